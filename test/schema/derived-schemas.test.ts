import { createValidator, RuleError, schema, strictSchema } from 'paramguard';
import { describe, expect, it } from 'vitest';
import { summarize, thrownBy } from '../support/paths.js';
import { isCompiled } from '../support/project.js';

const failuresOf = (made, data) => summarize(made.safeValidate(data));
const fields = { a: { type: 'integer' }, b: { type: 'integer' } };
const rooted = ($root) => schema({ ...fields, $root });

function refusalOf(derive) {
  const error = thrownBy(derive);
  expect(error).toBeInstanceOf(RuleError);
  return error.message;
}

describe('pick', () => {
  it('carries the settings under $root', () => {
    const root = {
      label: 'Pair',
      unknown: 'reject',
      coerce: true,
      sensitive: true,
      required: true,
    };
    const picked = rooted(root).pick('a');
    expect(picked.validate({ a: '1' })).toEqual({ a: 1 });
    expect(failuresOf(picked, { b: 1 })).toEqual(['b unknown']);
    expect(picked.safeValidate({ a: 'x' }).failures).toMatchObject([{ value: undefined }]);
    expect(picked.safeValidate(undefined).error.message).toBe('Pair is required');
  });

  it('carries layers of settings, and checks with needs', () => {
    const picked = rooted({ contexts: { api: { unknown: 'reject' } }, anyOf: undefined })
      .check(({ a }) => a > 0, { needs: ['a'] })
      .check(() => false, { needs: ['b'] })
      .pick('a');
    expect(failuresOf(picked, { a: 0 })).toEqual(['$root check']);
    expect(summarize(picked.safeValidate({ a: 1, b: 1 }, { context: 'api' }))).toEqual([
      'b unknown',
    ]);
  });

  it('of nothing is still for an object', () => {
    expect(rooted({ unknown: 'strip' }).pick().validate({ a: 1 })).toEqual({});
  });

  it.each([
    ['check', { check: () => false }],
    ['anyOf', { anyOf: [{ fields: { c: { required: true } } }] }],
    ['variants', { variants: { by: 'k', cases: { x: {} } } }],
    ['with', { with: schema({ c: { required: true } }) }],
    ['with', schema({ c: { required: true } })],
    ['fields', { fields: { c: { required: true } } }],
    ['values', { values: { min: 5 } }],
    ['transform', { transform: () => 'other' }],
    ['check', { when: { if: () => true, rules: { check: () => false } } }],
  ])('refuses %s under $root, unless that is picked or omitted', (key, root) => {
    const base = rooted(root);
    expect(refusalOf(() => base.pick('a'))).toBe(
      `pick cannot tell which fields ${key} under $root is for; pick '$root' too to keep it, or omit('$root') first to drop it`,
    );
    const outcomeOf = (made) => made.safeValidate({ a: 1 }).output;
    expect(outcomeOf(base.pick('a', '$root'))).toEqual(outcomeOf(base));
    expect(outcomeOf(base.omit('$root').pick('a'))).toEqual({ a: 1 });
  });
});

describe('extend', () => {
  it('adds up the checks under $root, and runs a shared one once', () => {
    const [first, second] = [() => 'first', () => 'second'];
    const both = rooted({ check: first })
      .check(() => 'third')
      .extend({ $root: { check: [first, second] } });
    const messages = both.safeValidate({}).failures.map(({ message }) => message);
    expect(messages.sort()).toEqual(['first', 'second', 'third']);
  });

  it('keeps a union, and replaces settings', () => {
    const variants = { by: 'k', cases: { x: { n: { required: true } } } };
    const base = rooted({ variants, unknown: 'reject', coerce: true });
    for (const more of [{ $root: { unknown: 'strip' } }, schema({ $root: { unknown: 'strip' } })]) {
      expect(failuresOf(base.extend(more), { k: 'x', z: 1 })).toEqual(['n required']);
      expect(base.extend(more).validate({ k: 'x', n: 1, a: '1', z: 1 })).toEqual({
        k: 'x',
        n: 1,
        a: 1,
      });
    }
  });

  it('keeps a schema that stands as $root', () => {
    const made = rooted(schema({ c: { required: true } })).extend({ $root: { label: 'All' } });
    expect(failuresOf(made, {})).toEqual(['c required']);
  });

  it('refuses two different rules under one key', () => {
    const union = (name) => ({ anyOf: [{ fields: { [name]: { required: true } } }] });
    const base = rooted(union('a'));
    expect(refusalOf(() => base.extend({ $root: union('b') }))).toBe(
      "extend cannot join two of anyOf under $root; omit('$root') first to replace it",
    );
    expect(failuresOf(base.extend(base), {})).toEqual(['$root anyOf']);
    expect(
      base
        .omit('$root')
        .extend({ $root: union('b') })
        .is({ b: 1 }),
    ).toBe(true);
  });
});

describe('a sibling that a remaining field names', () => {
  it.each([
    ['sameAs', { sameAs: 'a' }],
    ['requiredIf', { requiredIf: { a: 1 } }],
    ['requiredIf', { requiredIf: { 'a.gift': true } }],
    ['when', { when: [{ if: { a: 1 }, rules: {} }] }],
    ['min', { min: { field: 'a' } }],
    ['after', { after: { field: 'a' } }],
    ['sameAs', { contexts: { signUp: { sameAs: 'a' } } }],
    ['sameAs', { anyOf: [{ sameAs: 'a' }] }],
  ])('cannot be dropped: %s in %j', (rule, b) => {
    const base = schema({ a: {}, b, c: {} });
    const problem = `drops "a", which ${rule} of b names; keep both, or first replace b with extend`;
    expect(refusalOf(() => base.pick('b'))).toBe(`pick ${problem}`);
    expect(refusalOf(() => base.omit('a'))).toBe(`omit ${problem}`);
    expect(Object.keys(base.omit('c').rules)).toEqual(['a', 'b']);
    expect(Object.keys(base.omit('a', 'b').rules)).toEqual(['c']);
    expect(Object.keys(base.extend({ b: {} }).omit('a').rules)).toEqual(['b', 'c']);
  });

  it('counts under $root too', () => {
    const cases = { x: schema({ c: { sameAs: 'a' } }) };
    expect(refusalOf(() => rooted({ variants: { by: 'k', cases } }).omit('a'))).toContain('of c');
    const base = schema({ b: { sameAs: 'a' }, $root: { fields: { a: {} } } });
    expect(refusalOf(() => base.omit('$root'))).toContain('drops "a"');
  });

  it("is not one further in, one that never had rules, or a word for a program's own rule", () => {
    const base = schema({ a: {}, b: { fields: { c: { sameAs: 'a' } }, sameAs: 'z' } });
    expect(Object.keys(base.omit('a').rules)).toEqual(['b']);
    const own = createValidator();
    own.addValidator('after', () => true);
    expect(
      own
        .schema({ a: {}, b: { after: { field: 'a' } } })
        .omit('a')
        .is({}),
    ).toBe(true);
  });
});

describe('partial', () => {
  it('reaches the fields under $root, and not those added later', () => {
    const patch = strictSchema({
      $root: {
        fields: { plan: { default: 'free' } },
        variants: { by: 'k', cases: { x: { n: 'integer' } } },
      },
    }).partial();
    expect(patch.validate({ k: 'x' })).toEqual({ k: 'x' });
    expect(failuresOf(patch.extend({ id: 'integer' }), { k: 'x' })).toEqual(['id required']);
  });

  it.skipIf(isCompiled)('follows what a function gives as that changes', () => {
    const given = { n: { required: true, min: 1 } };
    const patch = schema({ $root: { fields: () => given } }).partial();
    expect([patch.is({}), patch.is({ n: 1 })]).toEqual([true, true]);
    given.n.min = 2;
    expect(failuresOf(patch, { n: 1 })).toEqual(['n min']);
  });
});
