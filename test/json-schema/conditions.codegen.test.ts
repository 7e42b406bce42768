import { safeValidate, schema } from 'paramguard';
import { toJsonSchema } from 'paramguard/json-schema';
import { describe, expect, test } from 'vitest';
import { compile, TARGETS } from './ajv.js';

/** Every object with one of the listed values, or none, under each key. */
const objectsOf = (choices) =>
  Object.entries(choices).reduce(
    (objects, [key, values]) =>
      objects.flatMap((one) => [one, ...values.map((value) => ({ ...one, [key]: value }))]),
    [{}],
  );

const LISTS = objectsOf({
  ways: ['other', 'post', null, [], ['post'], ['post', 'other'], [['other']], ['other', 'fax']],
  note: ['x'],
});
const PATHS = objectsOf({
  options: [null, 'x', [], {}, { gift: true }, { gift: false }, { gift: null }, { gift: [true] }],
  'options.gift': [true, false],
  note: ['x'],
});
const UPDATES = objectsOf({ kind: ['a', 'b', null], size: [1, 2, null], note: ['x', 1, null] });
const SHARED = objectsOf({ id: [1], a: [1, 'x'], b: [1], other: [1] }).map((item) => ({ item }));

const onGift = (gift) => ({ requiredIf: { 'options.gift': gift } });
const either = (condition) => ({
  when: { if: condition, rules: { type: 'string' }, otherwise: { type: 'number' } },
});
const kind = { required: true, type: 'string' };
const alternatives = [{ fields: { a: { required: true, type: 'number' } }, unknown: 'keep' }, {}];

const EXACT = [
  ['a list', { ways: { each: {} }, note: { requiredIf: { ways: 'other' } } }, LISTS],
  ['an undeclared list', { note: { requiredIf: { ways: ['other', 'fax'] } } }, LISTS],
  [
    'a list by default',
    { ways: { default: ['other'] }, note: { requiredIf: { ways: 'other' } } },
    LISTS,
  ],
  ['a path', { note: onGift(true) }, PATHS],
  ['a path to nothing', { note: onGift(undefined) }, PATHS],
  [
    'a path to a default',
    { options: { fields: { gift: { default: true } } }, note: onGift(true) },
    PATHS,
  ],
  ['a name with a dot', { 'options.gift': { type: 'boolean' }, note: onGift(true) }, PATHS],
  ['an update', { kind, note: either({ kind: 'a' }) }, UPDATES, { partial: true }],
  [
    'an update of two siblings',
    { kind, size: { type: 'number' }, note: either({ kind: 'a', size: 1 }) },
    UPDATES,
    { partial: true },
  ],
  [
    'an update that drops null',
    { kind, note: either({ kind: 'a', size: 1 }) },
    UPDATES,
    { partial: true, nullAsMissing: true },
  ],
  [
    'alternatives beside a closed schema',
    {
      item: {
        anyOf: [{ fields: { b: { required: true } } }, ...alternatives],
        with: schema({ id: {} }),
      },
    },
    SHARED,
    { unknown: 'reject' },
  ],
];

describe.each(TARGETS)('on %s, ajv agrees with the rules about', (target) => {
  test.each(EXACT)('%s', (...[, rules, samples, options]) => {
    const passes = compile(toJsonSchema(rules, { ...options, target }), target);
    const isOk = (data) => safeValidate(data, rules, options).ok;
    expect(samples.filter((data) => passes(data) !== isOk(data))).toEqual([]);
    expect(new Set(samples.map(isOk)).size).toBe(2);
  });
});

test.each([
  [{ ways: { each: { trim: true } }, note: { requiredIf: { ways: 'other' } } }, 'ways'],
  [{ way: { anyOf: [{ trim: true }] }, note: { requiredIf: { way: 'other' } } }, 'way'],
  [{ way: { type: 'string', catch: 'other' }, note: { requiredIf: { way: 'other' } } }, 'way'],
  [{ options: { default: {} }, note: onGift(true) }, 'options.gift'],
  [{ note: { requiredIf: { 'ways.0': 'other' } } }, 'ways.0'],
])('a condition on what cannot be followed has no exact form: %j', (rules, name) => {
  expect(() => toJsonSchema(rules)).toThrow(`note: requiredIf on ${name} has no exact form`);
});

test('alternatives that add keys to a closed object further in have no exact form', () => {
  const item = {
    fields: { inner: { fields: { id: {} } } },
    anyOf: [{ fields: { inner: { fields: { a: {} } } } }, {}],
  };
  expect(safeValidate({ item: { inner: { a: 1 } } }, { item }, { unknown: 'reject' }).ok).toBe(
    true,
  );
  expect(() => toJsonSchema({ item }, { unknown: 'reject' })).toThrow('no exact form');
});

test('a tag that may be caught has no exact form', () => {
  const variants = { by: 'kind', cases: { a: {} } };
  const rules = { item: { fields: { kind: { catch: 'a' } }, variants } };
  expect(safeValidate({ item: { kind: 'z' } }, rules).ok).toBe(true);
  expect(() => toJsonSchema(rules)).toThrow('variants by kind has no exact form');
});

test('a sibling that cannot be a list is compared as it is', () => {
  const rules = { way: { includedIn: ['post', 'other'] }, note: { requiredIf: { way: 'other' } } };
  expect(toJsonSchema(rules).if).toEqual({
    properties: { way: { enum: ['other'] } },
    required: ['way'],
  });
});
