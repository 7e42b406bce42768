import {
  createValidator,
  defineField,
  type Schema,
  schema,
  strictSchema,
  validate,
} from 'paramguard';
import { toJsonSchema } from 'paramguard/json-schema';
import { strictSchema as liteStrictSchema } from 'paramguard/lite';
import { describe, expect, test } from 'vitest';
import { isCompiled } from '../../support/project.js';

const failuresOf = (made: Schema, data: unknown, options?: object) =>
  made.safeValidate(data, options).failures.map(({ key, rule }) => `${key} ${rule}`);

test('it gives an ordinary schema, whose rules mean the same anywhere', () => {
  const user = strictSchema({
    email: 'email',
    age: 'integer?',
    tags: 'string[]',
    role: { includedIn: ['admin', 'member'], default: 'member' },
    address: { optional: true, fields: { city: 'string' } },
  });
  const text = { required: true, type: 'string' };
  expect(user.rules).toEqual({
    email: { ...text, isEmail: { strictDots: true } },
    age: { required: false, nullable: false, type: 'integer' },
    tags: { required: true, each: text },
    role: { required: false, nullable: false, includedIn: ['admin', 'member'], default: 'member' },
    address: { required: false, nullable: false, fields: { city: text } },
  });
  const stored = JSON.parse(JSON.stringify(user.rules));
  const data = { email: 'ada@example.com', tags: [] };
  expect(validate(data, stored)).toEqual({ ...data, role: 'member' });
  expect(strictSchema(stored).rules).toEqual(user.rules);
  expect(toJsonSchema(user).required).toEqual(['email', 'tags']);
});

test.skipIf(isCompiled)('is the same function in both entries', () => {
  expect(liteStrictSchema).toBe(strictSchema);
});

describe('missing values', () => {
  test.each([
    [{}, false, false],
    [{ optional: false }, false, false],
    [{ optional: true }, true, false],
    [{ nullable: true }, false, true],
    [{ optional: true, nullable: true }, true, true],
    [{ default: 'a' }, true, false],
    [{ default: undefined }, false, false],
    [{ default: null, nullable: true }, true, true],
    [{ requiredIf: { other: 1 } }, true, false],
    [{ requiredIf: { other: 2 } }, false, false],
    [{ absent: true }, true, true],
    [{ required: false }, true, false],
    [{ required: true, optional: true }, true, false],
    [{ omittable: true }, true, false],
    [{ presence: true }, false, false],
    [{ presence: true, optional: true }, true, false],
    [{ presence: 'optional' }, true, false],
    [{ accepted: true }, false, false],
    [{ accepted: true, optional: true }, true, false],
  ])('%j: left out %s, null %s', (rules, mayBeLeftOut, mayBeNull) => {
    const made = strictSchema({ value: { type: 'string', ...rules }, other: 'integer' });
    for (const one of [made, strictSchema(made.rules)]) {
      expect(failuresOf(one, { other: 2 })).toHaveLength(mayBeLeftOut ? 0 : 1);
      expect(failuresOf(one, { other: 2, value: null })).toHaveLength(mayBeNull ? 0 : 1);
    }
  });

  test('fields are required at every depth', () => {
    const inner = { id: 'integer' } as const;
    const made = strictSchema({
      object: { fields: inner },
      list: { each: { fields: inner } },
      pair: { tuple: [{ fields: inner }] },
      rows: { arrayOfHashes: inner },
      record: { keys: 'string', values: { fields: inner } },
      tagged: { variants: { by: 'kind', cases: { a: inner } } },
      either: { anyOf: ['string', { fields: inner }] },
      later: { fields: () => inner },
    });
    const data = { object: {}, list: [{}], pair: [{}], rows: [{}], record: { a: {} }, later: {} };
    expect(failuresOf(made, { ...data, tagged: { kind: 'a' }, either: {} })).toEqual([
      'object.id required',
      'list[0].id required',
      'pair[0].id required',
      'rows[0].id required',
      'record.a.id required',
      'tagged.id required',
      'either anyOf',
      'later.id required',
    ]);
  });

  test('a member may be optional too', () => {
    const made = strictSchema({ pair: { tuple: ['string', 'integer?'] } });
    expect(made.is({ pair: ['a'] })).toBe(true);
    expect(made.is({ pair: ['a', null] })).toBe(false);
  });

  test('a nested schema is required, and keeps its rules', () => {
    const loose = schema({ note: { type: 'string' } });
    const made = strictSchema({
      a: loose,
      b: { fields: loose },
      c: { optional: true, with: loose },
    });
    expect(failuresOf(made, {})).toEqual(['a required', 'b required']);
    expect(made.validate({ a: { note: null }, b: {} })).toEqual({ a: { note: null }, b: {} });
  });

  test('added rules leave it to the field whether it may be missing', () => {
    const made = strictSchema({
      address: {
        optional: true,
        fields: { zip: 'string?' },
        contexts: { us: { fields: { zip: { minLength: 5 }, state: 'string' } } },
      },
      draft: 'boolean?',
      title: { type: 'string', when: { if: { draft: true }, rules: { optional: true } } },
    });
    const us = { context: 'us' };
    expect(failuresOf(made, { draft: true }, us)).toEqual([]);
    expect(failuresOf(made, { address: {} }, us)).toEqual([
      'address.state required',
      'title required',
    ]);
  });

  test('$root', () => {
    expect(strictSchema({ $root: 'integer[]' }).validate([1])).toEqual([1]);
    expect(strictSchema({ $root: 'integer?' }).validate(undefined)).toBeUndefined();
    expect(strictSchema({ a: 'string?', $root: { check: () => true } }).validate(null)).toEqual({});
  });
});

test.each([
  ['string', 'a', 1],
  ['plainTime', '10:30', '25:00'],
  ['date?', undefined, null],
  ['email', 'a.b@example.com', 'a..b@example.com'],
  ['url', 'https://example.com', 'example'],
  ['uuid', '00000000-0000-0000-0000-000000000000', '0'],
  ['integer[]', [1], [null]],
  ['email[]?', undefined, [undefined]],
  ['number[][]', [[1.5]], [1.5]],
] as const)('the shorthand %s', (value, good, bad) => {
  const made = strictSchema({ value });
  expect([made.is({ value: good }), made.is({ value: bad })]).toEqual([true, false]);
});

test('unknown keys are stripped, unless an option or a field says otherwise', () => {
  const rules = { a: { fields: {} }, b: { fields: {}, unknown: 'keep' } } as const;
  const data = { a: { x: 1 }, b: { x: 1 }, x: 1 };
  expect(strictSchema(rules).validate(data)).toEqual({ a: {}, b: { x: 1 } });
  expect(strictSchema(rules, { unknown: undefined }).validate(data)).toEqual({
    a: {},
    b: { x: 1 },
  });
  expect(strictSchema(rules, { unknown: 'keep' }).validate(data)).toEqual(data);
  expect(strictSchema(schema({}, { unknown: 'reject' })).is(data)).toBe(false);
});

test('extend reads strictly, on derived schemas too', () => {
  const base = strictSchema({ a: 'string?', b: 'string?' });
  for (const from of [
    base,
    base.pick('a'),
    base.omit('a'),
    base.partial(),
    base.check(() => true),
  ]) {
    expect(failuresOf(from.extend({ c: 'integer' }).extend({ d: {} }), {})).toEqual([
      'c required',
      'd required',
    ]);
  }
  expect(base.extend(schema({ c: { type: 'string' } })).validate({ x: 1 })).toEqual({});
  expect(base.extend({ c: { sameAs: 'a' } }).is({ a: 'x', c: 'x' })).toBe(true);
});

test('recursion, by a function or by rules that hold themselves', () => {
  const rules = { name: 'string', child: { optional: true, fields: () => rules } } as const;
  const cyclic = { name: 'string', child: { optional: true, fields: {} } };
  cyclic.child.fields = cyclic;
  for (const made of [strictSchema(rules), strictSchema(cyclic)]) {
    expect(failuresOf(made, { name: 'a', child: { name: 'b', child: {} } })).toEqual([
      'child.child.name required',
    ]);
    expect(toJsonSchema(made).required).toEqual(['name']);
  }
});

test('it takes the keys that convert and fall back', () => {
  const plan = defineField({
    type: 'string',
    normalize: 'lowercase',
    check: [(text) => text !== ''],
  });
  const made = strictSchema({
    plan,
    ids: { each: 'integer', coerce: { split: ',' } },
    page: { type: 'integer', catch: 1 },
    size: { includedIn: { Small: 's', Large: 'l' }, default: 's' },
  });
  const output = made.validate({ plan: 'PRO', ids: '1,2', page: 'x' });
  expect(output).toEqual({ plan: 'pro', ids: [1, 2], page: 1, size: 's' });
});

test('it leaves the given rules as they were', () => {
  const rules = { a: { optional: true, each: 'string' } } as const;
  strictSchema(rules);
  expect(rules).toEqual({ a: { optional: true, each: 'string' } });
});

test("a validator's own rules apply, and one named optional stays with ordinary rules", () => {
  const own = createValidator();
  own.addValidator('isEven', (value) => Number(value) % 2 === 0);
  own.addValidator('optional', () => false);
  const made = own.strictSchema({ a: { isEven: true, optional: true } });
  expect([made.is({}), made.is({ a: 2 }), made.is({ a: 1 })]).toEqual([true, true, false]);
  expect(own.schema({ a: { optional: true } }).is({ a: 2 })).toBe(false);
});

describe('variants with rules that a function gives', () => {
  const loose = { n: { type: 'integer', nullable: true } };
  const tight = { n: 'integer' };
  const failed = (fields, one, data) =>
    strictSchema({ v: { fields, variants: { by: 'k', cases: { a: one } } } })
      .safeValidate({ v: { k: 'a', ...data } })
      .failures.map(({ key, rule }) => `${key} ${rule}`);

  test('refuses a null that only the shared fields allow', () => {
    expect(failed(loose, () => tight, { n: null })).toEqual(['v.n required']);
    expect(failed(() => loose, tight, { n: null })).toEqual(['v.n required']);
    expect(
      failed({ o: { fields: loose } }, { o: { fields: () => tight } }, { o: { n: null } }),
    ).toEqual(['v.o.n required']);
  });

  test.each([
    'integer',
    'integer?',
    { nullable: true },
    { absent: true },
    { presence: true },
    { accepted: true },
    { when: { if: {}, rules: { nullable: true } } },
  ])('treats %j as in a case that is written out', (n) => {
    for (const data of [{}, { n: null }, { n: 1 }]) {
      expect(failed({}, () => ({ n }), data)).toEqual(failed({}, { n }, data));
    }
  });

  test('recurses', () => {
    const link = () => ({ next: { ...node, optional: true } });
    const node = { fields: loose, variants: { by: 'k', cases: { a: link, b: () => tight } } };
    const data = { k: 'a', n: null, next: { k: 'a', n: null, next: { k: 'b', n: null } } };
    expect(strictSchema({ $root: node }).safeValidate(data).failures).toMatchObject([
      { key: 'next.next.n' },
    ]);
  });
});

test.each([
  [{ each: 'string' }, []],
  [{ type: 'integer' }, 5],
])('takes a default for whole data of %j', (rules, fallback) => {
  const whole = strictSchema({ $root: { ...rules, default: fallback } });
  expect(whole.validate(undefined)).toEqual(fallback);
});
