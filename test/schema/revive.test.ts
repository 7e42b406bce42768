import fc from 'fast-check';
import { safeValidate, schema, strictSchema, validate } from 'paramguard';
import { describe, expect, test, vi } from 'vitest';

const revive = true;
const TEXT = '2026-05-27T17:04:05+02:00';
const DATED = { at: { type: 'date' } };

/** Each way to put some rules on a value, with how the value is wrapped there. */
const spellings = (rules) => ({
  inline: [rules, (v) => v],
  fields: [{ fields: { a: rules } }, (a) => ({ a })],
  'a fields function': [{ fields: () => ({ a: rules }) }, (a) => ({ a })],
  'a schema': [schema({ a: rules }, { unknown: 'reject' }), (a) => ({ a })],
  'a root': [{ with: schema({ $root: rules }) }, (v) => v],
  each: [{ each: rules }, (v) => [v]],
  tuple: [{ tuple: [{ type: 'string' }, rules] }, (v) => ['x', v]],
  values: [{ values: rules }, (a) => ({ a })],
  anyOf: [{ anyOf: [{ type: 'boolean' }, rules] }, (v) => v],
  variants: [{ variants: { by: 'k', cases: { x: { a: rules } } } }, (a) => ({ k: 'x', a })],
  when: [{ when: { if: () => true, rules } }, (v) => v],
  'beside a when': [{ ...rules, when: { if: () => true, rules: { required: true } } }, (v) => v],
  contexts: [{ contexts: { default: rules } }, (v) => v],
});

describe.each([
  ["type: 'date'", { type: 'date' }, TEXT, new Date(TEXT), 'tomorrow'],
  ['isA: Date', { isA: Date }, TEXT, new Date(TEXT), '2026-05-27'],
  ["type: 'bigint'", { type: 'bigint' }, -5, -5n, '5'],
  ['isA: BigInt', { isA: BigInt }, 5, 5n, 2 ** 53],
])('%s', (_, rules, sent, read, refused) => {
  test.each(Object.entries(spellings(rules)))('is read under %s', (_, [v, wrap]) => {
    for (const all of [{ v }, schema({ v })]) {
      const data = { v: wrap(sent) };
      expect(validate(data, all, { revive })).toEqual({ v: wrap(read) });
      expect(data).toEqual({ v: wrap(sent) });
      expect(validate({ v: wrap(read) }, all, { revive })).toEqual({ v: wrap(read) });
      expect(safeValidate({ v: wrap(refused) }, all, { revive }).ok).toBe(false);
      expect(safeValidate(data, all).ok).toBe(false);
    }
  });
});

test('any instant, at any offset, comes back as it was', () => {
  const dates = fc.date({
    min: new Date('0000-01-02'),
    max: new Date('9999-12-30'),
    noInvalidDate: true,
  });
  const event = strictSchema({ at: 'date' }, { revive });
  const property = fc.property(dates, fc.integer({ min: -1439, max: 1439 }), (at, minutes) => {
    const size = new Date(Math.abs(minutes) * 60_000).toISOString().slice(11, 16);
    const wall = new Date(at.getTime() + minutes * 60_000).toISOString();
    const text = wall.replace('Z', `${minutes < 0 ? '-' : '+'}${size}`);
    expect(event.validate({ at: text }, { timeZone: 'Asia/Tokyo' })).toEqual({ at });
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test.each([
  ['date', 'tomorrow', 'must be a date and time such as 2026-05-27T10:00:00Z'],
  ['date', '2026-05-27T10:00:00', 'must be a date and time such as 2026-05-27T10:00:00Z'],
  ['date', '2026-02-30T10:00:00Z', 'must be a date that exists in the calendar'],
  ['date', '2016-12-31T23:59:60Z', 'must be a date with a time from 00:00:00 to 23:59:59'],
  ['date', 1779876000000, 'must be a date'],
  ['date', '', 'must be a date'],
  ['bigint', 2 ** 53, 'has too many digits to be stored exactly'],
  ['bigint', 1.5, 'must be a big integer'],
  ['number', '5', 'must be a number'],
  ['string', 5, 'must be a string'],
  ['array', 'a', 'must be an array'],
  ['plainDate', TEXT, 'must be a date as YYYY-MM-DD'],
])('a %s refuses %j', (type, value, reason) => {
  const { failures } = schema({ v: { type } }, { revive }).safeValidate({ v: value });
  expect(failures).toMatchObject([{ rule: 'type', arg: type, value, reason }]);
});

test('other rules see the value that was read', () => {
  const stay = strictSchema(
    {
      from: 'date',
      to: { type: 'date', after: { field: 'from' } },
      seen: { each: 'date', distinct: true },
      id: { type: 'bigint', includedIn: [1n] },
    },
    { revive },
  );
  const seen = [TEXT, '2026-05-27t15:04:05z'];
  const { failures } = stay.safeValidate({ from: TEXT, to: TEXT, seen, id: 1 });
  expect(failures.map(({ rule }) => rule)).toEqual(['after', 'distinct']);
});

test('a tag is read as its case types it', () => {
  const variants = { by: 'v', cases: { 1: { v: { type: 'bigint' } } } };
  expect(schema({ $root: { variants } }, { revive }).validate({ v: 1 })).toEqual({ v: 1n });
});

test('allowBlank, catch and coerce keep their meaning', () => {
  const rules = {
    blank: { type: 'date', allowBlank: true },
    caught: { type: 'date', catch: new Date(0) },
    coerced: { type: 'bigint', coerce: true },
  };
  const data = { blank: '', caught: 'soon', coerced: '9007199254740993' };
  expect(schema(rules, { revive }).validate(data)).toEqual({
    blank: '',
    caught: new Date(0),
    coerced: 9007199254740993n,
  });
});

test("a nested schema's option holds inside it, unless the call sets it", () => {
  const outer = schema({ inner: strictSchema({ at: 'date' }, { revive }), at: { type: 'date' } });
  const data = { inner: { at: TEXT }, at: TEXT };
  expect(Object.keys(outer.safeValidate(data).messages)).toEqual(['at']);
  expect(outer.safeValidate(data, { revive: false }).failures).toHaveLength(2);
});

test('is does not take text for the Date that it narrows to', () => {
  const event = strictSchema({ at: 'date' }, { revive });
  expect([event.is({ at: TEXT }), event.is({ at: new Date() })]).toEqual([false, true]);
});

test.each([
  ['a nested schema', ({ schema }) => schema({ event: schema(DATED, { revive }) })],
  [
    'a schema that a fields function makes',
    ({ schema }) => schema({ event: { fields: () => schema(DATED, { revive }) } }),
  ],
  [
    'configure',
    ({ schema, configure }) => {
      const made = schema({ event: { fields: DATED } });
      configure({ revive });
      return made;
    },
  ],
])('nor does it if revive comes from %s', async (_, make) => {
  // A copy of the library in which nothing has asked for `revive` yet.
  vi.resetModules();
  const outer = make(await import('paramguard'));
  expect([TEXT, new Date()].map((at) => outer.is({ event: { at } }))).toEqual([false, true]);
  expect(outer.validate({ event: { at: TEXT } })).toEqual({ event: { at: new Date(TEXT) } });
});

test('a Standard Schema issue names the option, if that is all that is wrong', () => {
  const rules = { at: 'date', id: { anyOf: ['bigint', 'boolean'] }, other: 'date' };
  const data = { at: TEXT, id: 5, other: 'soon' };
  const hinted = (options) =>
    strictSchema(rules, options)
      ['~standard'].validate(data)
      .issues.map(({ message }) => message.includes('revive: true'));
  expect(hinted()).toEqual([true, true, false]);
  expect(hinted({ revive })).toEqual([false]);
});
