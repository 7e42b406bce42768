// Installs the package as users do, outside the checkout, and runs the programs in consumer/.
import { cpSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { compilers, typeErrors } from '../../scripts/compilers.js';
import { entryPoints, projectRoot } from '../../scripts/entry-points.js';
import { install, pack, run } from './run.js';

let temp: string;
beforeAll(() => {
  temp = mkdtempSync(join(tmpdir(), 'paramguard-'));
  return () => rmSync(temp, { recursive: true, force: true });
});

/** Commits the work tree to a new repository, so that uncommitted changes are tested too. */
async function gitUrl() {
  const repository = join(temp, 'repository');
  const listing = await run(projectRoot, 'git', 'ls-files', '-z', '-co', '--exclude-standard');
  for (const file of listing.split('\0')) {
    const source = join(projectRoot, file);
    if (file !== '' && existsSync(source)) cpSync(source, join(repository, file));
  }
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.org'];
  await run(repository, 'git', 'init');
  await run(repository, 'git', 'add', '.');
  await run(repository, 'git', ...identity, 'commit', '--no-gpg-sign', '-m', 'Snapshot');
  return `git+${pathToFileURL(repository)}`;
}

const consumerOutput = '5\namount must be at least 1\n';

describe.each([
  ['a tarball', () => pack(temp)],
  ['a git URL', gitUrl],
])('installed from %s', (_, source) => {
  let app: string;
  const node = (...args: string[]) => run(app, process.execPath, ...args);

  beforeAll(async () => {
    app = mkdtempSync(join(temp, 'app-'));
    cpSync(join(projectRoot, 'test/package/consumer'), app, { recursive: true });
    writeFileSync(join(app, 'package.json'), '{ "private": true }');
    await install(app, await source());
  });

  test.each(['import.mjs', 'require.cjs'])('%s validates', async (program) => {
    expect(await node(program)).toBe(consumerOutput);
  });

  test('import and require share one registry', async () => {
    expect(await node('both.cjs')).toBe('Not even\n');
  });

  test.each(['node', 'browser'] as const)('so they do in a bundle for %s', async (platform) => {
    const options = { absWorkingDir: app, entryPoints: ['both.cjs'], outfile: 'both.bundle.cjs' };
    await build({ ...options, bundle: true, platform });
    expect(await node('both.bundle.cjs')).toBe('Not even\n');
  });

  test('the recorder works where no test framework is installed', async () => {
    expect(existsSync(join(app, 'node_modules/vitest'))).toBe(false);
    expect(await node('recorder.mjs')).toBe('true\n');
  });

  test('every entry point leads to a file', async () => {
    for (const { specifier } of entryPoints()) {
      const file = await node('--print', `require.resolve(${JSON.stringify(specifier)})`);
      expect(existsSync(file.trim().replace(/\.js$/, '.d.ts')), specifier).toBe(true);
    }
  });

  test('a minified browser bundle keeps the built-in rules and messages', async () => {
    await build({
      absWorkingDir: app,
      entryPoints: ['import.mjs'],
      outfile: 'bundle.mjs',
      bundle: true,
      minify: true,
      format: 'esm',
      platform: 'browser',
    });
    expect(await node('bundle.mjs')).toBe(consumerOutput);
  });

  test.each(Object.keys(compilers))('its types work under TypeScript %s', async (version) => {
    expect(await typeErrors(version, '.', app)).toEqual([]);
  });

  test.each(Object.keys(compilers))('and with `module: node16` under %s', async (version) => {
    expect(await typeErrors(version, 'tsconfig.node16.json', app)).toEqual([]);
  });

  test('it ships the build and the licence, and no tests or tooling', () => {
    const shipped = readdirSync(join(app, 'node_modules/paramguard'));
    const expected = ['LICENSE', 'README.md', 'dist', 'docs', 'package.json'];
    expect(expected).toEqual(expect.arrayContaining(shipped));
    expect(shipped).toEqual(expect.arrayContaining(['LICENSE', 'dist']));
  });
});
