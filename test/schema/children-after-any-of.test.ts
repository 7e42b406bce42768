import { expect, it } from 'vitest';
import { describeBothPaths } from '../support/paths.js';

describeBothPaths('rules for children that follow anyOf', ({ failedRules, runField }) => {
  it.each([
    [[1], { each: { trim: true } }, 'type'],
    [[1], { tuple: [{}] }, 'type'],
    [[{}], { arrayOfHashes: {} }, 'arrayOfHashes'],
    [{ a: 1 }, { fields: { a: {} } }, 'type'],
    [{ a: 1 }, { values: {} }, 'type'],
  ])('fail once %j is no longer a container, under %j', (value, children, rule) => {
    for (const output of [5, 'text', null, undefined]) {
      const anyOf = [{ transform: () => output }];
      expect(failedRules(value, { anyOf, ...children })).toEqual([rule]);
    }
  });

  it('check its output', () => {
    const rules = { anyOf: [{ transform: (list) => [...list, ' b '] }], each: { trim: true } };
    expect(runField(['a'], rules).output).toEqual({ x: ['a', 'b'] });
  });
});
