import { RuleError, schema } from 'paramguard';
import { expect, it } from 'vitest';
import { describeBothPaths } from '../support/paths.js';

const short = { type: 'string', maxLength: 3 };
const secret = { sensitive: true };

describeBothPaths('a value that other rules call sensitive', ({ run, runField }) => {
  const pin = { pin: 'hunter2' };

  it.each([
    ['fields, then values', pin, { fields: { pin: secret }, values: short }],
    ['values, then fields', pin, { values: secret, fields: { pin: short } }],
    ['fields, then with', pin, { fields: { pin: secret }, with: schema({ pin: short }) }],
    ['with, then fields', pin, { with: schema({ pin: secret }), fields: { pin: short } }],
    ['anyOf, then values', pin, { anyOf: [{ fields: { pin: secret } }], values: short }],
    ['tuple, then each', ['hunter2'], { tuple: [secret], each: short }],
    [
      'rules further down',
      { card: pin },
      { fields: { card: { fields: { pin: secret } } }, values: { fields: { pin: short } } },
    ],
  ])('stays hidden under %s', (_, value, rules) => {
    expect(runField(value, rules).failures).toMatchObject([
      { rule: 'maxLength', value: undefined },
    ]);
  });

  it('stays hidden under $root', () => {
    const { failures } = run(pin, { pin: secret, $root: { values: short } });
    expect(failures).toMatchObject([{ key: 'pin', value: undefined }]);
  });

  it('stays hidden as an unknown key of another case', () => {
    const variants = { by: 'kind', cases: { card: { pin: secret }, cash: {} } };
    const { failures } = runField({ ...pin, kind: 'cash' }, { variants }, { unknown: 'reject' });
    expect(failures).toMatchObject([{ key: 'x.pin', rule: 'unknown', value: undefined }]);
  });

  it('does not hide its siblings from the rules that declare it', () => {
    const rules = { fields: { pin: secret, name: short }, values: { type: 'string' } };
    expect(runField({ ...pin, name: 'Robin' }, rules).failures).toMatchObject([{ value: 'Robin' }]);
  });
});

describeBothPaths('anyOf', ({ failedRules }) => {
  it('checks both keys and values when they share their rules', () => {
    const rules = { anyOf: [{ keys: short, values: short }] };
    expect(failedRules({ a: 'too long' }, rules)).toEqual(['anyOf']);
    expect(failedRules({ a: 'b' }, rules)).toEqual([]);
  });

  it('tells an open shape from the same shape closed', () => {
    const fields = { a: {} };
    const rules = { anyOf: [{ fields, values: short }, { fields }] };
    expect(failedRules({ b: 'too long' }, rules, { unknown: 'reject' })).toEqual(['anyOf']);
  });

  it.each([
    ['the same settings', () => ({ unknown: 'strip' })],
    ['different settings', (tag) => ({ unknown: tag === 1 ? 'strip' : 'reject' })],
    ['fields and variants', () => ({ variants: { by: 'tag', cases: { 2: {} } } })],
  ])('recurses in linear time with %s', (_, extraFor) => {
    let visits = 0;
    const node = { anyOf: [] };
    for (const tag of [1, 2]) {
      const counted = { check: () => ++visits > 0 };
      const fields = { next: node, tag: { equals: tag }, counted };
      node.anyOf.push({ ...extraFor(tag), fields });
    }
    let data: unknown;
    for (let depth = 0; depth < 10; depth++) data = { next: data, tag: 2, counted: 1 };
    expect(failedRules(data, node)).toEqual([]);
    expect(visits).toBeLessThanOrEqual(40);
  });
});

describeBothPaths('rules inherited from a prototype', ({ run }) => {
  const shape = Object.create({ a: { required: true } });

  it.each([
    ['a field', { a: Object.create({ required: true }) }],
    ['the whole', shape],
  ])('are a mistake for %s, and are not skipped', (_, rules) => {
    expect(() => run({}, rules)).toThrow(RuleError);
  });

  it('are a mistake under fields', () => {
    expect(() => run({ b: {} }, { b: { fields: shape } })).toThrow(RuleError);
  });
});

describeBothPaths('2,000 fields', ({ prepare }) => {
  it('find their siblings and their unknown keys', () => {
    const names = Array.from({ length: 2000 }, (_, index) => `f${index}`);
    const run = prepare(Object.fromEntries(names.map((name) => [name, { sameAs: 'f1500' }])));
    const data = Object.fromEntries(names.map((name) => [name, 'a']));
    expect(run(data, { unknown: 'reject' }).ok).toBe(true);
    const { failures } = run({ ...data, f7: 'b', extra: 1 }, { unknown: 'reject' });
    expect(failures.map(({ key, rule }) => `${key} ${rule}`)).toEqual([
      'f7 sameAs',
      'extra unknown',
    ]);
  });
});
