// Installs the packed package beside vitest, outside the checkout, and runs vitest-project/.
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { compilers, typeErrors } from '../../scripts/compilers.js';
import { projectRoot } from '../../scripts/entry-points.js';
import { install, pack, run } from './run.js';

const readJson = (...path: string[]) => JSON.parse(readFileSync(join(...path), 'utf8'));

// Set VITEST_VERSION to check another release in the peer range.
const version =
  process.env.VITEST_VERSION ?? readJson(projectRoot, 'node_modules/vitest/package.json').version;

let app: string;
beforeAll(async () => {
  app = mkdtempSync(join(tmpdir(), 'paramguard-'));
  cpSync(join(projectRoot, 'test/package/vitest-project'), app, { recursive: true });
  writeFileSync(join(app, 'package.json'), '{ "private": true, "type": "module" }');
  await install(app, await pack(app), `vitest@${version}`);
  return () => rmSync(app, { recursive: true, force: true });
});

const toReport = ['--reporter=json', '--outputFile=report.json'];
const vitest = (file: string) =>
  run(app, process.execPath, 'node_modules/vitest/vitest.mjs', 'run', file, ...toReport);

test('the matchers pass', async () => {
  await vitest('passing');
  expect(readJson(app, 'report.json').numPassedTests).toBe(1);
});

test('a wrong event and a forgotten await fail, and say why', async () => {
  await expect(vitest('failing')).rejects.toThrow();
  expect(readJson(app, 'report.json').testResults[0].assertionResults).toMatchObject([
    {
      status: 'failed',
      failureMessages: [expect.stringContaining('the first is event #1 "paid"')],
    },
    { status: 'failed', failureMessages: [expect.stringContaining('was not awaited')] },
  ]);
});

test.each(Object.keys(compilers))('their types work under TypeScript %s', async (compiler) => {
  expect(await typeErrors(compiler, '.', app)).toEqual([]);
});
