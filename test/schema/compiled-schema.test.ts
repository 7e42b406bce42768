import { RuleError, safeValidate, schema } from 'paramguard';
import { describe, expect, it } from 'vitest';
import { summarize } from '../support/paths.js';

const userRules = () => ({
  name: { required: true, type: 'string' },
  age: { required: true, min: 18 },
  role: { default: 'member' },
});
const failuresOf = (compiled, data) => summarize(compiled.safeValidate(data));

describe('a schema', () => {
  it('tells good data from bad with `is`', () => {
    const user = schema(userRules());
    expect(user.is({ name: 'Ada', age: 36, role: 'admin' })).toBe(true);
    expect([{ name: 'Ada' }, null, 'Ada'].map((data) => user.is(data))).not.toContain(true);
  });

  it('shows its rules, which can be spread into others', () => {
    const { rules } = schema(userRules());
    expect(rules).toEqual(userRules());
    expect(summarize(safeValidate({}, { ...rules, age: {} }))).toEqual(['name required']);
  });

  it('keeps a snapshot, and leaves the given rules free to change', () => {
    const rules = { a: { includedIn: [1] }, b: { fields: { c: { inRange: [1, 2] } } } };
    const compiled = schema(rules);
    rules.a.includedIn.push(9);
    rules.b.fields.c.inRange[1] = 9;
    Object.assign(rules, { d: { required: true } });
    expect(failuresOf(compiled, { a: 9, b: { c: 9 } })).toEqual(['a includedIn', 'b.c inRange']);
  });

  it('is accepted by `schema` itself', () => {
    expect(failuresOf(schema(schema(userRules())), { age: 18 })).toEqual(['name required']);
  });

  it('keeps its options when used as rules', () => {
    const strict = schema({ a: {} }, { unknown: 'reject' });
    expect(summarize(safeValidate({ b: 1 }, strict))).toEqual(['b unknown']);
    expect(safeValidate({ b: 1 }, strict, { unknown: 'keep' }).ok).toBe(true);
  });
});

describe('deriving a schema', () => {
  const user = () => schema(userRules());

  it('with `extend` adds fields and overrides those of the same name', () => {
    const extended = user().extend({ age: { min: 21 }, email: { required: true } });
    expect(failuresOf(extended, { age: 18 })).toEqual([
      'name required',
      'age min',
      'email required',
    ]);
  });

  it('with `extend` takes another schema', () => {
    const extended = user().extend(schema({ email: { required: true } }));
    expect(failuresOf(extended, { name: 'Ada', age: 18 })).toEqual(['email required']);
  });

  it('with `pick` keeps the named fields', () => {
    expect(Object.keys(user().pick('name', 'role').rules)).toEqual(['name', 'role']);
    expect(failuresOf(user().pick('name'), {})).toEqual(['name required']);
  });

  it('with `omit` drops the named fields', () => {
    expect(Object.keys(user().omit('name', 'role').rules)).toEqual(['age']);
    expect(failuresOf(user().omit('name'), { age: 1 })).toEqual(['age min']);
  });

  it.each(['pick', 'omit'])('with `%s` refuses a name that is not a field', (method) => {
    expect(() => user()[method]('nmae')).toThrow(RuleError);
  });

  it('with `partial` lets fields be left out, and gives them no defaults', () => {
    const patch = user().partial();
    expect(patch.validate({})).toStrictEqual({});
    expect(failuresOf(patch, { name: null, age: 1 })).toEqual(['name required', 'age min']);
    expect(patch.rules.name).toMatchObject({ omittable: true });
  });

  it('with `partial` leaves fields added afterwards required', () => {
    const patch = user()
      .partial()
      .extend({ id: { required: true } });
    expect(failuresOf(patch, {})).toEqual(['id required']);
  });

  it.each([
    ['extend', (base) => base.extend({ email: {} })],
    ['pick', (base) => base.pick('name')],
    ['omit', (base) => base.omit('name')],
    ['partial', (base) => base.partial()],
  ])('with `%s` keeps the options and leaves the original alone', (_, derive) => {
    const base = schema(userRules(), { unknown: 'reject' });
    expect(failuresOf(derive(base), { extra: 1 })).toContain('extra unknown');
    expect(base.rules).toEqual(userRules());
  });
});
