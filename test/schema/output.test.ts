import { expect, it } from 'vitest';
import { describeBothPaths } from '../support/paths.js';
import { deepFreeze } from '../support/values.js';

describeBothPaths('the output', ({ output }) => {
  const name = { trim: true };
  const rules = {
    owner: { fields: { name } },
    pets: { each: { fields: { name } } },
    pair: { tuple: [name, {}] },
    notes: { values: name },
    role: { default: 'member', transform: (role) => role },
    score: { transform: (score) => score },
  };
  const tidy = deepFreeze({
    owner: { name: 'Ada' },
    pets: [{ name: 'Rex' }, { name: 'Tom' }],
    pair: ['a', {}],
    notes: { a: 'a' },
    role: 'admin',
    score: Number.NaN,
  });

  it.each(['keep', 'strip', 'reject'])('is the input when nothing changes, under %s', (unknown) => {
    expect(output(tidy, rules, { unknown })).toBe(tidy);
  });

  it('copies only what changed', () => {
    const input = deepFreeze({ ...tidy, pets: [tidy.pets[0], { name: ' Tom ' }], extra: {} });
    const result = output(input, rules);
    expect(result).toEqual({ ...tidy, extra: {} });
    expect(Object.keys(result).filter((key) => !Object.is(result[key], input[key]))).toEqual([
      'pets',
    ]);
    expect(result.pets[0]).toBe(input.pets[0]);
  });

  it('copies only what lost a key', () => {
    const input = deepFreeze({ ...tidy, owner: { name: 'Ada', extra: 1 } });
    const result = output(input, rules, { unknown: 'strip' });
    expect(result).toEqual(tidy);
    expect(result.pets).toBe(input.pets);
  });
});
