import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { entryPoints, projectRoot } from '../../scripts/entry-points.js';

const read = (file: string) => readFileSync(join(projectRoot, file), 'utf8');

test('exports map to source files, and a pattern to each file of its folder', () => {
  const root = mkdtempSync(join(tmpdir(), 'paramguard-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  mkdirSync(join(root, 'src/locales'), { recursive: true });
  for (const file of ['pt-BR.ts', 'de.ts', 'notes.md']) {
    writeFileSync(join(root, 'src/locales', file), '');
  }
  const exports = {
    '.': { types: './dist/index.d.ts', default: './dist/index.js' },
    './http': './dist/http/index.js',
    './locales/*': { default: './dist/locales/*.js' },
    './package.json': './package.json',
  };
  writeFileSync(join(root, 'package.json'), JSON.stringify({ name: 'lib', exports }));

  expect(entryPoints(root)).toEqual([
    { specifier: 'lib', source: join(root, 'src/index.ts') },
    { specifier: 'lib/http', source: join(root, 'src/http/index.ts') },
    { specifier: 'lib/locales/de', source: join(root, 'src/locales/de.ts') },
    { specifier: 'lib/locales/pt-BR', source: join(root, 'src/locales/pt-BR.ts') },
  ]);
});

test.each(entryPoints())('test/tsconfig.json finds the source of $specifier', (entry) => {
  const paths: Record<string, string[]> = JSON.parse(read('test/tsconfig.json')).compilerOptions
    .paths;
  // As in the compiler: an exact name wins, then the longest prefix, then the first file found.
  const [pattern] =
    entry.specifier in paths
      ? [entry.specifier]
      : Object.keys(paths)
          .filter((key) => key.endsWith('*') && entry.specifier.startsWith(key.slice(0, -1)))
          .sort((a, b) => b.length - a.length);
  const found = paths[pattern]
    .map((path) => path.replace('*', entry.specifier.slice(pattern.length - 1)))
    .map((path) => join(projectRoot, 'test', path))
    .find((path) => existsSync(path));
  expect(found).toBe(entry.source);
});

test('the lockfile ties nobody to one registry', () => {
  expect(read('package-lock.json')).not.toContain('"resolved"');
});

const { exports, typesVersions } = JSON.parse(read('package.json'));
const subpaths = Object.keys(exports).filter((path) => !/vitest|plugin|package\.json/.test(path));

test.each(subpaths)('%s has the conditions of every other entry, in their order', (subpath) => {
  const stem = exports[subpath].default.slice('./dist/'.length, -'.js'.length);
  const expected = JSON.stringify(exports['./lite']).replaceAll('/lite.', `/${stem}.`);
  expect(JSON.stringify(exports[subpath])).toBe(expected);
  if (subpath !== '.')
    expect(typesVersions['*'][subpath.slice(2)]).toEqual([`./dist/${stem}.d.ts`]);
});
