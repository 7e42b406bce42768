import { schema } from 'paramguard';
import { expect, it } from 'vitest';
import { describeBothPaths } from '../support/paths.js';

describeBothPaths('anyOf', ({ failedRules, failures, output }) => {
  const anyOf = [
    { type: 'integer', min: 1 },
    { type: 'string', format: /^id_/ },
  ];

  it.each([1, 'id_1', undefined, null])('passes %j', (value) => {
    expect(failedRules(value, { anyOf })).toEqual([]);
  });

  it.each([0, 'a', true])('fails %j once', (value) => {
    expect(failedRules(value, { anyOf })).toEqual(['anyOf']);
  });

  it('uses the output of the first alternative that passes', () => {
    const x = { anyOf: [{ type: 'integer' }, { trim: true }, { transform: () => 'third' }] };
    expect(output({ x: ' a ' }, { x })).toEqual({ x: 'a' });
  });

  it('keeps nothing from an alternative that failed', () => {
    const x = { anyOf: [{ fields: { a: { default: 1 }, b: { required: true } } }, { fields: {} }] };
    const data = { x: {} };
    expect(output(data, { x })).toBe(data);
    expect(data).toEqual({ x: {} });
  });

  it.each([{ abortEarly: true }, { maxFailures: 1 }])(
    'does not count failed alternatives against %j',
    (options) => {
      const rules = { x: { anyOf: [{ min: 1, minLength: 9 }, ...anyOf] }, y: { required: true } };
      expect(failures({ x: 'id_1' }, rules, options)).toEqual(['y required']);
    },
  );
});

describeBothPaths('variants', ({ failures, output }) => {
  const cases = {
    card: { number: { required: true, type: 'string' }, cvc: { lengthEquals: 3 } },
    bank: { iban: { required: true, trim: true } },
  };
  const rules = { pay: { variants: { by: 'kind', cases } } };

  it.each([
    [{ kind: 'card', number: '4242' }, []],
    [{ kind: 'bank', iban: 'DE1', cvc: 'no rule here' }, []],
    [undefined, []],
    [{ kind: 'card', cvc: '1' }, ['pay.number required', 'pay.cvc lengthEquals']],
    [{ kind: 'bank' }, ['pay.iban required']],
    [{ kind: 'cash' }, ['pay.kind variants']],
    [{}, ['pay.kind variants']],
    [{ kind: ['card'] }, ['pay.kind variants']],
    [{ kind: 'constructor' }, ['pay.kind variants']],
    [{ kind: '__proto__' }, ['pay.kind variants']],
    ['card', ['pay type']],
  ])('on %j gives %j', (pay, expected) => {
    expect(failures({ pay }, rules)).toEqual(expected);
  });

  it('counts the tag as a known key, and the fields of other cases as unknown', () => {
    const data = { pay: { kind: 'bank', iban: ' DE1 ', cvc: '123' } };
    expect(output(data, rules, { unknown: 'strip' })).toEqual({
      pay: { kind: 'bank', iban: 'DE1' },
    });
    expect(failures(data, rules, { unknown: 'reject' })).toEqual(['pay.cvc unknown']);
  });

  it('adds the case to the fields that all cases share', () => {
    const pay = { ...rules.pay, fields: { amount: { min: 1 } }, unknown: 'reject' };
    expect(failures({ pay: { kind: 'bank', amount: 0 } }, { pay }).sort()).toEqual([
      'pay.amount min',
      'pay.iban required',
    ]);
  });

  it('works on $root, and takes a schema as a case', () => {
    const $root = { variants: { by: 'kind', cases: { bank: schema(cases.bank) } } };
    expect(failures({ kind: 'bank' }, { $root })).toEqual(['iban required']);
  });
});
