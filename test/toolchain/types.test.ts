// Runs the type tests, test/**/*.test-d.ts, under each supported compiler.
import { readdirSync } from 'node:fs';
import { join, sep } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { compilers, typeErrors } from '../../scripts/compilers.js';
import { projectRoot } from '../../scripts/entry-points.js';

const files = readdirSync(join(projectRoot, 'test'), { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.test-d.ts'))
  .map((file) => `test/${file.replaceAll(sep, '/')}`);

describe.each(Object.keys(compilers))('TypeScript %s', (version) => {
  let errors: string[];
  beforeAll(async () => {
    errors = await typeErrors(version, 'test');
  });

  test.each(files)('%s', (file) => {
    expect(errors.filter((error) => error.startsWith(file))).toEqual([]);
  });

  test('the source that the type tests import', () => {
    expect(errors.filter((error) => !files.some((file) => error.startsWith(file)))).toEqual([]);
  });
});
