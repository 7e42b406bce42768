import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { paths } from '../support/paths.js';

const folder = new URL('../../../shared/data/formats/', import.meta.url);

describe.skipIf(!existsSync(folder)).each([
  ['date', 'isIsoDate'],
  ['date-time', 'isIsoDateTime'],
  ['uuid', 'isUuid'],
])('the %s strings of the JSON Schema Test Suite', (format, rule) => {
  it.each(paths)('get the same verdicts on the $name path', ({ runField }) => {
    const cases = JSON.parse(readFileSync(new URL(`${format}.json`, folder), 'utf8'))
      .flatMap(({ tests }) => tests)
      .filter(({ data }) => typeof data === 'string');
    const wrong = cases.filter(({ data, valid }) => runField(data, { [rule]: true }).ok !== valid);
    expect(cases.length).toBeGreaterThan(0);
    expect(wrong).toEqual([]);
  });
});
