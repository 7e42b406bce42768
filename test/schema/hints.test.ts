import { validate } from 'paramguard';
import { expect, it } from 'vitest';
import { describeBothPaths, thrownBy } from '../support/paths.js';

it.each([
  [{ enum: ['a'] }, 'unknown rule "enum"; did you mean includedIn?'],
  [{ optional: true }, 'unknown rule "optional"; did you mean required: false?'],
  [{ city: { required: true } }, 'unknown rule "city" (a nested field goes under fields)'],
  [{ unique: {} }, `unknown rule "unique"; call addDatabaseRules from 'paramguard/postgres' first`],
])('says what to do about %j', (rules, hint) => {
  expect(() => validate({}, { x: rules })).toThrow(`x: ${hint}`);
});

describeBothPaths('a message that names a sibling', ({ run }) => {
  const data = { a: '2026-05-02', b: '2026-05-01' };
  const said = (a, b) => run(data, { a, b }).failures.map(({ message }) => message);

  it('uses its label, or else its name', () => {
    expect(said({ label: 'Start' }, { after: { field: 'a' } })).toEqual(['b must be after Start']);
    expect(said({ label: 'Start' }, { sameAs: 'a' })).toEqual(['b must match Start']);
    expect(said({}, { sameAs: 'a' })).toEqual(['b must match a']);
  });
});

it.each([
  ['is_int', 'isInteger'],
  ['isint', 'isInteger'],
  ['int', 'isInteger'],
  ['is_arr', 'isArray'],
  ['is_ref', 'isReference'],
  ['is_uri', 'isUrl'],
  ['is_required', 'required'],
  ['min_len', 'minLength'],
  ['is_in', 'includedIn'],
  ['is_str', "type: 'string'"],
  ['isBool', "type: 'boolean'"],
  ['is_date', "type: 'date'"],
  ['is_id', undefined],
  ['is_nil', undefined],
])('answers %s with %s', (name, ours) => {
  const { message } = thrownBy(() => validate({}, { x: { [name]: true } }));
  expect(message).toBe(`x: unknown rule "${name}"${ours ? `; did you mean ${ours}?` : ''}`);
});

const isOdd = () => true;

it.each([
  [[isOdd, () => true], '[isOdd,a function]'],
  [{ run: isOdd, other: undefined }, '{"run":isOdd,"other":undefined}'],
  [[/a/, Number.NaN, Infinity, 1n, new Date(Number.NaN)], '[/a/,NaN,Infinity,1n,Invalid Date]'],
  [new Set([isOdd]), 'Set(isOdd)'],
  [new Map([['a', 1]]), 'Map(["a",1])'],
  [Promise.resolve(), 'Promise {}'],
  [{ a: ['b', null] }, '{"a":["b",null]}'],
])('quotes the wrong argument %o as it was written', (transform, quoted) => {
  expect(() => validate({}, { x: { transform } })).toThrow(`not ${quoted}`);
});
