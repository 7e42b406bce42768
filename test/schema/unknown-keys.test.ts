import { expect, it } from 'vitest';
import { describeBothPaths } from '../support/paths.js';

describeBothPaths('unknown keys', ({ run, failures, output }) => {
  const fields = { a: {} };
  const rules = { one: { fields }, many: { each: { fields } }, record: { values: { fields } } };
  const item = { a: 1, b: 2 };
  const data = { one: item, many: [item], record: { key: item }, extra: 3 };

  it('are kept by default', () => {
    expect(output(data, rules)).toBe(data);
  });

  it('are stripped at every depth', () => {
    expect(output(data, rules, { unknown: 'strip' })).toStrictEqual({
      one: { a: 1 },
      many: [{ a: 1 }],
      record: { key: { a: 1 } },
    });
  });

  it('are rejected at every depth', () => {
    expect(failures(data, rules, { unknown: 'reject' }).sort()).toEqual([
      'extra unknown',
      'many[0].b unknown',
      'one.b unknown',
      'record.key.b unknown',
    ]);
  });

  it('are reported one by one, beside the failures of known fields', () => {
    const result = run({ a: 0, b: 1, c: 2 }, { a: { min: 1 } }, { unknown: 'reject' });
    expect(result.messages).toEqual({
      a: ['must be at least 1'],
      b: ['is not allowed'],
      c: ['is not allowed'],
    });
  });

  it("follow a field's own setting, for that field only", () => {
    const mixed = { one: { fields, unknown: 'keep' }, two: { fields } };
    expect(output({ one: item, two: item }, mixed, { unknown: 'strip' })).toEqual({
      one: item,
      two: { a: 1 },
    });
    expect(failures({ one: item, extra: 1 }, { one: { fields, unknown: 'reject' } })).toEqual([
      'one.b unknown',
    ]);
  });

  it('follow the setting of $root', () => {
    expect(failures(item, { ...fields, $root: { unknown: 'reject' } })).toEqual(['b unknown']);
  });

  it.each(['strip', 'reject'])('do not exist in an object without `fields`: %s', (unknown) => {
    const input = { meta: item };
    expect(output(input, { meta: { type: 'object' } }, { unknown })).toBe(input);
  });

  it.each(['constructor', 'toString', '__proto__', '$root'])('include one named %s', (key) => {
    const input = { a: 1, [key]: 2 };
    const withRoot = { ...fields, $root: {} };
    expect(run(input, withRoot, { unknown: 'reject' }).failures).toMatchObject([{ path: [key] }]);
    expect(Object.keys(output(input, withRoot, { unknown: 'strip' }))).toEqual(['a']);
  });

  it('are found when a known field is missing, so that the count of keys is the same', () => {
    expect(failures({ b: 1 }, fields, { unknown: 'reject' })).toEqual(['b unknown']);
    expect(output({ b: 1 }, fields, { unknown: 'strip' })).toStrictEqual({});
  });
});

describeBothPaths('keys beside other rules for the object', ({ output, failures }) => {
  const reject = { unknown: 'reject' };

  it('are known to `keys` where the fields have a $root', () => {
    const rules = { a: { fields: { b: {}, $root: { maxLength: 2 } }, keys: { maxLength: 1 } } };
    expect(output({ a: { z: 1 } }, rules, reject)).toEqual({ a: { z: 1 } });
  });

  it('fail once, and not as an alternative, if no alternative names them', () => {
    const rules = { a: { anyOf: [{}], fields: { b: {} } } };
    expect(failures({ a: { z: 1 } }, rules, reject)).toEqual(['a.z unknown']);
  });
});
