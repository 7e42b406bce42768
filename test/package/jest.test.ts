// Installs the packed package beside Jest, in a CommonJS project, and runs jest-project/.
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { compilers, typeErrors } from '../../scripts/compilers.js';
import { projectRoot } from '../../scripts/entry-points.js';
import { install, pack, run } from './run.js';

describe.each([29, 30])('Jest %i', (version) => {
  const jest = ['jest', 'jest-environment-jsdom', '@types/jest'].map(
    (name) => `${name}@${version}`,
  );
  let app: string;
  beforeAll(async () => {
    app = mkdtempSync(join(tmpdir(), 'paramguard-'));
    cpSync(join(projectRoot, 'test/package/jest-project'), app, { recursive: true });
    writeFileSync(join(app, 'package.json'), '{ "private": true }');
    await install(app, await pack(app), ...jest, 'ts-jest@29', 'typescript@5.9', '@types/node@20');
    return () => rmSync(app, { recursive: true, force: true });
  });

  test.each([
    { testEnvironment: 'node', tsconfig: 'tsconfig.json', files: 'spec', passed: 11 },
    { testEnvironment: 'node', tsconfig: 'tsconfig.node16.json', files: 'spec', passed: 11 },
    { testEnvironment: 'jsdom', tsconfig: 'tsconfig.node16.json', files: 'anywhere', passed: 5 },
  ])('it runs in $testEnvironment with $tsconfig', async (setup) => {
    const { testEnvironment, tsconfig, files, passed } = setup;
    const config = { testEnvironment, transform: { '\\.ts$': ['ts-jest', { tsconfig }] } };
    const args = [files, '--runInBand', '--json', '--config', JSON.stringify(config)];
    const report = await run(app, process.execPath, 'node_modules/jest/bin/jest.js', ...args);
    expect(JSON.parse(report).numPassedTests).toBe(passed);
  });

  test.each(Object.keys(compilers))('its types work under TypeScript %s', async (compiler) => {
    expect(await typeErrors(compiler, 'tsconfig.node16.json', app)).toEqual([]);
  });
});
