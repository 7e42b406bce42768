// Node can `require` ESM, and so loads one copy for both ways in. Jest has a loader that cannot.
import { join } from 'node:path';
import { transform } from 'esbuild';

/** The folder beneath `dist/` whose files are CommonJS. */
export const COMMONJS = 'cjs';

/**
 * Converts a build file by file. esbuild shares chunks between entries only in ESM, and without
 * them each entry would have registries of its own.
 */
export async function asCommonJs(files, options = {}) {
  const converted = files.map(async ({ path, text }) => {
    const { code } = await transform(text, {
      format: 'cjs',
      target: 'es2022',
      charset: 'utf8',
      ...options,
    });
    return { path: join(COMMONJS, path), text: `'use strict';\n${code}` };
  });
  const manifest = { path: join(COMMONJS, 'package.json'), text: '{ "type": "commonjs" }\n' };
  return [...(await Promise.all(converted)), manifest];
}
