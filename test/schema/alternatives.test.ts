import { schema } from 'paramguard';
import { expect, it, vi } from 'vitest';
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

describeBothPaths('under coercion, anyOf', ({ runField }) => {
  const of = (...types) => ({ anyOf: types.map((type) => ({ type })) });
  const within = (key, ...types) => ({
    anyOf: types.map((type) => (key === 'each' ? { each: { type } } : { fields: { a: { type } } })),
  });

  it.each([
    [42, of('string', 'number'), 42],
    [true, of('string', 'array', 'boolean'), true],
    [42, of('string', 'bigint'), '42'],
    ['42', of('number', 'string'), 42],
    [42, { anyOf: [{ type: 'string' }, { type: 'number', min: 50 }] }, '42'],
    [42, { anyOf: [schema({ $root: of('string', 'boolean') }), { type: 'number' }] }, 42],
    [[1, 2], within('each', 'string', 'number'), [1, 2]],
    [{ a: 1 }, within('fields', 'string', 'number'), { a: 1 }],
    [{ a: '1' }, within('fields', 'number', 'string'), { a: 1 }],
  ])('leaves what is not text as it is, if that fits: %j under %j', (value, rules, expected) => {
    expect(runField(value, rules, { coerce: true }).output.x).toEqual(expected);
  });

  it('revives only what fits no alternative as it is', () => {
    const instant = '2026-03-03T10:00:00Z';
    const revived = (value, rules) => runField(value, rules, { revive: true }).output.x;
    expect(revived(instant, of('date', 'string'))).toBe(instant);
    expect(revived(5, of('bigint', 'number'))).toBe(5);
    expect(revived(instant, of('date', 'number'))).toEqual(new Date(instant));
  });
});

describeBothPaths('one object at two places in an anyOf', ({ runField }) => {
  it('is checked at each', () => {
    const check = vi.fn((_, { path }) => path[1] === 'a');
    const part = { fields: { id: { check } } };
    const one = { id: 1 };
    const anyOf = [{ fields: { a: part, b: part } }, { fields: { c: { required: true } } }];
    const [failure] = runField({ a: one, b: one }, { anyOf }).failures;
    expect(failure.causes[0].key).toBe('x.b.id');
    expect(check).toHaveBeenCalledTimes(2);
  });
});

describeBothPaths(
  'an alternative that transforms an object without naming its keys',
  ({ output }) => {
    const strip = { unknown: 'strip' };
    const copied = { type: 'object', transform: (value) => ({ ...value, isCopy: true }) };
    const user = { name: 'a', admin: true };

    it('loses to one that names some', () => {
      const rules = { user: { anyOf: [{ fields: { name: {} } }, copied] } };
      expect(output({ user }, rules, strip)).toEqual({ user: { name: 'a' } });
    });

    it('ties with another that names none, so the first wins', () => {
      const outputOf = (anyOf) => output({ user }, { user: { anyOf } }, strip).user;
      expect(outputOf([{ type: 'object' }, copied])).toEqual(user);
      expect(outputOf([copied, { type: 'object' }])).toEqual({ ...user, isCopy: true });
    });
  },
);

describeBothPaths('many shapes whose inner alternatives come from functions', ({ output }) => {
  it('keep a key that only the last names, deep inside', () => {
    const naming = (key) => ({ fields: () => ({ data: { fields: { [key]: {} } } }) });
    const anyOf = Array.from({ length: 30 }, (_, at) => ({
      fields: { body: { anyOf: [naming('common'), naming(`own${at}`)] } },
    }));
    const event = { body: { data: { own29: 1 } } };
    expect(output({ event }, { event: { anyOf } }, { unknown: 'strip' })).toEqual({ event });
  });
});
