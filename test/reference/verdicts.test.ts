import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { paths } from '../support/paths.js';

const sharedFolder = new URL('../../../shared/', import.meta.url);

describe.skipIf(!existsSync(sharedFolder))('the verdicts of the Ruby gem', () => {
  it.each(paths)('are all given by the $name path', ({ runField }) => {
    const verdicts = JSON.parse(readFileSync(new URL('data/verdicts.json', sharedFolder), 'utf8'));
    const wrong = verdicts.filter(
      ([rule, arg, value, passes]) => runField(value, { [rule]: arg }).ok !== passes,
    );
    expect(verdicts.length).toBeGreaterThan(0);
    expect(wrong).toEqual([]);
  });
});
