// Node can `require` ESM, and so loads one copy for both ways in. Jest has a loader that cannot.
import { join } from 'node:path';
import { transform } from 'esbuild';

/** The folder beneath `dist/` whose files are CommonJS. */
export const COMMONJS = 'cjs';

/** Jest 29 cannot resolve chrono-node's subpaths. Its main entry has the same English parser. */
const withWholeChrono = (text) => text.replaceAll('from "chrono-node/en"', 'from "chrono-node"');

/**
 * Converts a build file by file. esbuild shares chunks between entries only in ESM, and without
 * them each entry would have registries of its own.
 */
export async function asCommonJs(files) {
  const converted = files.map(async ({ path, text }) => {
    const { code } = await transform(withWholeChrono(text), {
      format: 'cjs',
      target: 'es2022',
      charset: 'utf8',
    });
    return { path: join(COMMONJS, path), text: `'use strict';\n${code}` };
  });
  const manifest = { path: join(COMMONJS, 'package.json'), text: '{ "type": "commonjs" }\n' };
  return [...(await Promise.all(converted)), manifest];
}
