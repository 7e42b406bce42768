import { addValidator } from 'paramguard';
import { expect, it, onTestFinished, vi } from 'vitest';
import { describeBothPaths } from '../support/paths.js';

describeBothPaths('preparing a field', ({ failures, failedRules, output, prepare }) => {
  it('takes its value from `get`, which is given the parent', () => {
    const rules = { user: { fields: { name: { get: (user) => user.user_name, minLength: 2 } } } };
    expect(output({ user: { user_name: 'Ada' } }, rules).user.name).toBe('Ada');
    expect(failures({ user: { user_name: 'A', name: 'Ada' } }, rules)).toEqual([
      'user.name minLength',
    ]);
  });

  it('does not let an unchecked value through when `get` finds nothing', () => {
    expect(
      output({ x: 'raw' }, { x: { get: () => undefined, type: 'integer' } }).x,
    ).toBeUndefined();
  });

  it('trims text before the rules see it, and leaves other values alone', () => {
    expect(output({ x: ' \ta\n' }, { x: { maxLength: 1, trim: true } })).toEqual({ x: 'a' });
    expect(failedRules(' a ', { minLength: 2, trim: true })).toEqual(['minLength']);
    expect(output({ x: [' a'] }, { x: { trim: true } })).toEqual({ x: [' a'] });
    expect(output({ x: ' a' }, { x: { trim: false } })).toEqual({ x: ' a' });
  });

  it('goes `get`, `trim`, `default`, whatever the order written', () => {
    const rules = { x: { default: 'none', trim: true, get: (data) => data.raw } };
    expect(output({ raw: ' a ' }, rules).x).toBe('a');
    expect(output({}, rules).x).toBe('none');
  });

  it.each([5, 0, false, '', null])('fills in the default %j', (value) => {
    expect(output({}, { x: { default: value } })).toStrictEqual({ x: value });
    expect(output({ x: undefined }, { x: { default: value } })).toStrictEqual({ x: value });
  });

  it.each([null, 0, false, ''])('does not replace %j with the default', (x) => {
    const makeDefault = vi.fn(() => 5);
    expect(output({ x }, { x: { default: makeDefault } })).toEqual({ x });
    expect(makeDefault).not.toHaveBeenCalled();
  });

  it('calls a default function for each validation', () => {
    let next = 0;
    const run = prepare({ id: { default: () => ++next } });
    expect([run({}).output, run({}).output]).toEqual([{ id: 1 }, { id: 2 }]);
  });

  it('checks a default like any other value', () => {
    expect(failedRules(undefined, { required: true, default: 1 })).toEqual([]);
    expect(failedRules(undefined, { min: 2, default: 1 })).toEqual(['min']);
    const rules = { page: { default: {}, fields: { size: { default: 20 } } } };
    expect(output({}, rules)).toEqual({ page: { size: 20 } });
    expect(rules.page.default).toEqual({});
  });
});

describeBothPaths('siblings', ({ failures }) => {
  const inBothOrders = (rules) => [rules, Object.fromEntries(Object.entries(rules).reverse())];

  it.each([
    ['trimmed', { a: ' same ' }, { trim: true }],
    ['defaulted', {}, { default: 'same' }],
    ['fetched', { raw: 'same' }, { get: (data) => data.raw }],
    ['not yet transformed', { a: 'same' }, { transform: () => 'other' }],
  ])('are seen %s, whatever the order of the fields', (_, data, a) => {
    onTestFinished(addValidator('likeA', (value, _arg, parent) => value === parent.a));
    const lookers = [{ sameAs: 'a' }, { likeA: true }, { check: (b, ctx) => b === ctx.data.a }];
    for (const rules of lookers.flatMap((b) => inBothOrders({ a, b }))) {
      expect(failures({ ...data, b: 'same' }, rules)).toEqual([]);
    }
  });

  it('are compared even when unrelated fields fail', () => {
    const rules = { name: { required: true }, b: { sameAs: 'a' }, c: { check: () => false } };
    expect(failures({ a: 1, b: 2, c: 3 }, rules)).toEqual(['name required', 'b sameAs', 'c check']);
  });
});
