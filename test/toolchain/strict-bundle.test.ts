import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { projectRoot } from '../../scripts/entry-points.js';

test.each([
  ['schema', false],
  ['strictSchema', true],
])('a bundle of %s carries the strict reader: %s', async (name, isCarried) => {
  const { metafile } = await build({
    stdin: { contents: `export { ${name} } from './src/lite.ts';`, resolveDir: projectRoot },
    bundle: true,
    format: 'esm',
    metafile: true,
    write: false,
  });
  const files = Object.values(metafile.outputs).flatMap(({ inputs }) => Object.entries(inputs));
  const strict = files.filter(
    ([file, { bytesInOutput }]) => file.includes('src/schema/strict/') && bytesInOutput > 0,
  );
  expect(strict.length > 0).toBe(isCarried);
});
