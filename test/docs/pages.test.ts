// Every ```ts block of README.md and docs/ is a whole program. All are type-checked, strictly, and
// each runs in a process of its own, where it must end by itself and without an error.
//
// A block states its output in one of two ways:
// - `console.log(x); // => text`. The `// =>` comments, in order, must add up to all that the block
//   prints. One may stand on a line of its own. Line breaks and runs of spaces do not count.
// - "It prints:" and then a ```text block, which must match exactly.
//
// A block that imports from 'vitest' is a test file. It runs under vitest, and must pass.
// A ```ts fragment block is not run. It must appear in src/ as written, indentation aside.
// The blocks share one compiler run, so a `declare module` in one is seen by all.
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transform } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { typeErrors } from '../../scripts/compilers.js';
import { projectRoot } from '../../scripts/entry-points.js';
import { runNode, scratchPackage } from '../toolchain/scratch.js';
import { containsFragment, extractBlocks, outputComparisons } from './blocks.js';

const vitest = join(projectRoot, 'node_modules/vitest/vitest.mjs');
const read = (file: string) => readFileSync(join(projectRoot, file), 'utf8');

function filesIn(folder: string, extension: string) {
  if (!existsSync(join(projectRoot, folder))) return [];
  return readdirSync(join(projectRoot, folder), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith(extension))
    .map((file) => `${folder}/${file}`);
}

const blocks = ['README.md', ...filesIn('docs', '.md')].flatMap((page) =>
  extractBlocks(read(page)).map((block) => ({
    ...block,
    place: `${page}:${block.line}`,
    name: `${page.replace(/\W/g, '-')}-${block.line}`,
    // Padded, so that the line numbers in type errors are those of the page.
    source: '\n'.repeat(block.line) + block.code,
  })),
);
const programs = blocks.filter((block) => !block.isFragment);

describe('programs', () => {
  let folder: string;
  beforeAll(async () => {
    folder = await scratchPackage();
    // Without one of its own, vitest would find the project's.
    writeFileSync(join(folder, 'vitest.config.js'), 'export default {};');
    return () => rmSync(folder, { recursive: true });
  });

  test.concurrent('all type-check', async () => {
    for (const { name, source } of programs) writeFileSync(join(folder, `${name}.ts`), source);
    const config = {
      extends: join(projectRoot, 'test/tsconfig.json'),
      compilerOptions: { moduleDetection: 'force' },
      include: ['*.ts'],
    };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
    expect(await typeErrors(7, '.', folder)).toEqual([]);
  });

  for (const block of programs) {
    test.concurrent(`${block.place} runs as shown`, async () => {
      const { code } = await transform(block.source, { loader: 'ts', target: 'node20' });
      const isTestFile = block.code.includes("from 'vitest'");
      const file = `${block.name}${isTestFile ? '.test' : ''}.js`;
      writeFileSync(join(folder, file), code);
      const args = isTestFile ? [vitest, 'run', file] : [file];
      const { status, stdout, stderr } = await runNode(args, folder);
      expect(status, stderr).toBe(0);
      for (const { actual, expected } of outputComparisons(block, stdout)) {
        expect(actual).toBe(expected);
      }
    });
  }
});

for (const { place, code } of blocks.filter((block) => block.isFragment)) {
  test(`${place} quotes the source`, () => {
    expect(filesIn('src', '.ts').some((file) => containsFragment(read(file), code))).toBe(true);
  });
}
