// The `exports` of package.json are the one list of entry points. The build and the tests read it here.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const projectRoot = fileURLToPath(new URL('..', import.meta.url));

/**
 * Lists every importable name with its source file: `./dist/x.js` is built from `src/x.ts`.
 * A `*` in a file name stands for each source file of that folder.
 *
 * @returns {{ specifier: string, source: string }[]}
 */
export function entryPoints(root = projectRoot) {
  const { name, exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  return Object.entries(exports).flatMap(([subpath, target]) => {
    const output = typeof target === 'string' ? target : target?.default;
    const stem = output?.match(/^\.\/dist\/(.+)\.js$/)?.[1];
    if (stem === undefined) return [];
    const entry = { specifier: name + subpath.slice(1), source: join(root, 'src', `${stem}.ts`) };
    return stem.includes('*') ? expand(entry) : [entry];
  });
}

function expand({ specifier, source }) {
  const folder = dirname(source);
  if (!existsSync(folder)) return [{ specifier, source }];
  const [prefix, suffix] = basename(source).split('*');
  return readdirSync(folder)
    .filter((file) => file.startsWith(prefix) && file.endsWith(suffix) && !file.endsWith('.d.ts'))
    .sort()
    .map((file) => ({
      specifier: specifier.replace('*', file.slice(prefix.length, -suffix.length)),
      source: join(folder, file),
    }));
}
