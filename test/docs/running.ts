import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transform } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { projectRoot } from '../../scripts/entry-points.js';
import { runNode, scratchPackage } from '../toolchain/scratch.js';
import { type Block, outputComparisons } from './blocks.js';
import type { blocksIn } from './pages.js';

const vitest = join(projectRoot, 'node_modules/vitest/vitest.mjs');

/** PGlite takes as long to start as thirty other examples take to run. */
export const startsDatabase = ({ code }: Block) => code.includes('new PGlite(');

/** Declares a test for each program, which runs it and compares its output with the page. */
export function testRunning(programs: ReturnType<typeof blocksIn>) {
  let folder: string;
  beforeAll(async () => {
    folder = await scratchPackage();
    // Without one of its own, vitest would find the project's.
    writeFileSync(join(folder, 'vitest.config.js'), 'export default {};');
    return () => rmSync(folder, { recursive: true });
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
}
