import { schema } from 'paramguard';
import { expect, it } from 'vitest';
import { describeBothPaths } from '../support/paths.js';
import { show } from '../support/tables.js';

const coerce = { coerce: true };
const TYPES = ['string', 'number', 'integer', 'bigint', 'boolean', 'array', 'object'];

describeBothPaths('coercion', ({ output, failures, failedRules, runField }) => {
  const read = (x, rules) => output({ x }, { x: rules }, coerce).x;

  it.each([
    [true, [true, 1, 'true', 'TRUE', 'Yes', 'oN', '1', ' true\r\n', 'ｙｅｓ', '１']],
    [false, [false, 0, 'false', 'False', 'NO', 'off', '0', '\u00a0false ']],
  ])('reads the words for %s', (expected, forms) => {
    for (const sent of forms) expect(read(sent, { type: 'boolean' }), show(sent)).toBe(expected);
  });

  it.each([
    ['a', 'a'],
    [' a ', ' a '],
    [0, '0'],
    [-1.5, '-1.5'],
    [9007199254740993n, '9007199254740993'],
    [false, 'false'],
  ])('reads %s as a string', (sent, text) => {
    expect(read(sent, { type: 'string' })).toBe(text);
  });

  it.each([
    ['boolean', ['j', 'ja', 'truely', '2', '-1', '01', 'null', 'constructor', 2, [], {}]],
    ['string', [{}, [], ['a'], ['a', 'b'], Number.NaN, 1 / 0, new Date(0), Symbol('a'), () => 1]],
    ['object', ['{}', 1, [], ['a']]],
  ])('reports what is no %s as it was sent', (type, values) => {
    for (const value of values) {
      expect(runField(value, { type }, coerce).failures, show(value)).toMatchObject([
        { rule: 'type', value },
      ]);
    }
  });

  it('reports a value as it was before trimming', () => {
    for (const value of [' x ', ' 1,5 ']) {
      const result = runField(value, { type: 'number', trim: true }, coerce);
      expect(result.failures).toMatchObject([{ value }]);
    }
  });

  it('makes a list of one from a single value, and splits nothing', () => {
    for (const sent of ['a,b', '[a]', 0, false, { 0: 'a' }]) {
      expect(read(sent, { type: 'array' })).toEqual([sent]);
    }
    expect(read('7', { each: { type: 'integer' } })).toEqual([7]);
  });

  it.each([...TYPES, undefined])('takes blank text as missing for type %s', (type) => {
    for (const x of ['', ' \t', '\u00a0']) {
      expect(output({ x }, { x: { type } }, coerce)).toStrictEqual({});
      expect(read(x, { type, nullable: true })).toBeNull();
      expect(failedRules(x, { type, required: true }, coerce)).toEqual(['required']);
    }
  });

  it('gives blank text the default, or keeps it as text under allowBlank', () => {
    expect(read('', { type: 'integer', default: 1 })).toBe(1);
    expect(read('0', { type: 'integer', default: 1 })).toBe(0);
    expect(read(' ', { type: 'string', allowBlank: true })).toBe(' ');
    expect(read('', { type: 'integer', allowBlank: true })).toBeUndefined();
  });

  it.each(TYPES)('never converts null to %s', (type) => {
    expect(read(null, { type, nullable: true })).toBeNull();
    expect(failedRules(null, { type, required: true }, coerce)).toEqual(['required']);
  });

  it('is off by default, and is set on a call, a schema or a field', () => {
    const n = { type: 'integer' };
    expect(failures({ n: '1' }, { n })).toEqual(['n type']);
    expect(output({ n: '1' }, { n }, coerce)).toEqual({ n: 1 });
    expect(output({ n: '1' }, schema({ n }, coerce))).toEqual({ n: 1 });
    expect(failures({ a: '1', n: '1' }, { a: { ...n, ...coerce }, n })).toEqual(['n type']);
    expect(failures({ n: '1' }, { n: { ...n, coerce: false } }, coerce)).toEqual(['n type']);
  });

  it('reaches any depth, and leaves the input alone', () => {
    const pair = { tuple: [{ type: 'number' }, { type: 'boolean' }] };
    const rules = { a: { coerce: true, each: { fields: { b: { values: pair } } } } };
    const data = { a: [{ b: { c: ['1.5', 'no'] } }] };
    expect(output(data, rules)).toEqual({ a: [{ b: { c: [1.5, false] } }] });
    expect(data.a[0].b.c).toEqual(['1.5', 'no']);
  });

  it('shows the converted value to rules and conditions', () => {
    const rules = {
      note: { requiredIf: { gift: true } },
      gift: { type: 'boolean' },
      qty: { type: 'integer', includedIn: [1, 2] },
    };
    expect(failures({ gift: 'on', qty: '2' }, rules, coerce)).toEqual(['note requiredIf']);
    expect(failures({ gift: 'false', qty: '3' }, rules, coerce)).toEqual(['qty includedIn']);
  });
});
