import { addValidator, createValidator, RuleError, safeValidate, schema } from 'paramguard';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { summarize } from '../support/paths.js';

const OFTEN = 300;

/** Calls often enough for plain rules to be recognised and get code, and gives the last result. */
function often(call) {
  for (let turn = 1; turn < OFTEN; turn++) call();
  return call();
}

const order = () => ({
  qty: { type: 'integer', min: 1 },
  plan: { includedIn: ['free', 'pro'] },
  buyer: { fields: { name: { type: 'string', format: /^A/ } } },
  tags: { anyOf: [{ each: { type: 'string' } }] },
});
const data = { qty: 2, plan: 'pro', buyer: { name: 'Ada' }, tags: ['a'] };

describe('plain rules that are hot', () => {
  it.each([
    ['a changed bound', (rules) => Object.assign(rules.qty, { min: 3 }), ['qty min']],
    ['a changed type', (rules) => Object.assign(rules.qty, { type: 'string' }), ['qty type']],
    ['an added rule', (rules) => Object.assign(rules.qty, { max: 1 }), ['qty max']],
    [
      'an added field',
      (rules) => Object.assign(rules, { id: { required: true } }),
      ['id required'],
    ],
    ['a changed list', (rules) => rules.plan.includedIn.pop(), ['plan includedIn']],
    [
      'a nested change',
      (rules) => Object.assign(rules.buyer.fields.name, { format: /^B/ }),
      ['buyer.name format'],
    ],
    ['a replaced alternative', (rules) => rules.tags.anyOf.fill({ absent: true }), ['tags anyOf']],
  ])('show %s at once', (_, change, expected) => {
    const rules = order();
    expect(often(() => safeValidate(data, rules)).ok).toBe(true);
    change(rules);
    expect(summarize(safeValidate(data, rules))).toEqual(expected);
  });

  it('show a removed rule, one switched off, and a new order', () => {
    const rules = { a: { min: 5, multipleOf: 2, equals: 0 } };
    const failed = () => safeValidate({ a: 3 }, rules).failures.map(({ rule }) => rule);
    expect(often(failed)).toEqual(['min', 'multipleOf', 'equals']);
    delete rules.a.min;
    expect(often(failed)).toEqual(['multipleOf', 'equals']);
    rules.a.min = 5;
    expect(often(failed)).toEqual(['multipleOf', 'equals', 'min']);
    rules.a.equals = undefined;
    expect(failed()).toEqual(['multipleOf', 'min']);
  });

  it.each([
    ['a bad argument', (rules) => Object.assign(rules.qty, { min: 'one' })],
    ['inherited rules', (rules) => Object.assign(rules, { qty: Object.create(rules.qty) })],
    ['text for rules', (rules) => Object.assign(rules, { qty: 'integer' })],
  ])('refuse %s', (_, change) => {
    const rules = order();
    often(() => safeValidate(data, rules));
    change(rules);
    expect(() => safeValidate(data, rules)).toThrow(RuleError);
  });

  it('show a mistake only in a field that is reached', () => {
    const rules = { inner: { fields: { a: { mni: 1 } } } };
    expect(often(() => safeValidate({}, rules)).ok).toBe(true);
    expect(() => safeValidate({ inner: {} }, rules)).toThrow('inner.a: unknown rule "mni"');
  });

  it('use the callbacks, patterns and words of each call', () => {
    for (let turn = 0; turn < OFTEN; turn++) {
      const choices = [turn];
      const { failures } = safeValidate(
        { a: 'x', b: -1, c: `x${turn}` },
        {
          a: { check: () => `check ${turn}` },
          b: { includedIn: choices, label: `B${turn}` },
          c: { format: new RegExp(`^x${turn}$`) },
        },
      );
      expect(failures.map(({ message }) => message)).toEqual([
        `check ${turn}`,
        `B${turn} must be one of: ${turn}`,
      ]);
      expect(failures[1].arg).toBe(choices);
    }
  });

  it('keep their own callbacks when one of them validates by rules of the same structure', () => {
    const rulesAt = (depth) => ({
      a: { check: () => depth === 0 || safeValidate({ a: 1, b: 1 }, rulesAt(depth - 1)).ok },
      b: { max: depth + 1, transform: () => depth },
    });
    expect(often(() => safeValidate({ a: 1, b: 3 }, rulesAt(2))).output).toEqual({ a: 1, b: 2 });
  });

  it('report a rule once if a layer repeats its argument in this call', () => {
    const failed = (min) =>
      summarize(safeValidate({ a: 0 }, { a: { min: 2, when: { if: {}, rules: { min } } } }));
    expect(often(() => failed(2))).toEqual(['a min']);
    expect(failed(3)).toEqual(['a min', 'a min']);
  });

  it('give each failure a path of its own', () => {
    const rules = { a: { required: true }, b: { each: { type: 'string' } } };
    const prefixed = () =>
      safeValidate({ b: [1] }, rules).failures.map(({ path }) => path.unshift('body') && path);
    expect(often(prefixed)).toEqual([
      ['body', 'a'],
      ['body', 'b', 0],
    ]);
  });

  it('are told apart when many share their top-level names', () => {
    const routes = Array.from({ length: 30 }, (_, at) => ({
      body: { fields: { [`f${at}`]: { required: true } } },
    }));
    const keys = often(() =>
      routes.map((rules) => safeValidate({ body: {} }, rules).failures[0].key),
    );
    expect(keys).toEqual(routes.map((_, at) => `body.f${at}`));
  });

  it('run a default again if a layer gives it again', () => {
    const fallback = vi.fn(() => 1);
    often(() =>
      safeValidate(
        {},
        { a: { default: fallback, when: { if: {}, rules: { default: fallback } } } },
      ),
    );
    expect(fallback).toHaveBeenCalledTimes(2 * OFTEN);
  });

  it('follow a rule that is replaced later', () => {
    const rules = order();
    often(() => safeValidate(data, rules));
    onTestFinished(addValidator('min', () => false));
    expect(summarize(safeValidate(data, rules))).toEqual(['qty min']);
    expect(createValidator().safeValidate(data, rules).ok).toBe(true);
  });

  it('may have more cases and fields than a template takes whole', () => {
    const numbered = (count, make) =>
      Object.fromEntries(Array.from({ length: count }, (_, at) => [`n${at}`, make(at)]));
    const rules = {
      ...numbered(400, (at) => ({ fields: { size: { max: at } } })),
      event: { fields: { id: { min: 1 } }, variants: { by: 'is', cases: {} } },
    };
    rules.event.variants.cases = numbered(40, (at) => ({ size: { max: at } }));
    const sent = { n399: { size: 400 }, event: { is: 'n30', id: 0, size: 31 } };
    const expected = ['n399.size max', 'event.id min', 'event.size max'];
    expect(summarize(often(() => safeValidate(sent, rules)))).toEqual(expected);
    expect(summarize(schema(rules).safeValidate(sent))).toEqual(expected);
    rules.event.variants.cases.n30.size.max = 31;
    rules.n399.fields.size.max = 400;
    expect(summarize(safeValidate(sent, rules))).toEqual(['event.id min']);
  });

  it('may come from getters without end', () => {
    const endless = () => ({
      id: { min: 1 },
      get next() {
        return { fields: endless() };
      },
    });
    const result = often(() => safeValidate({ next: { next: { id: 0 } } }, endless()));
    expect(summarize(result)).toEqual(['next.next.id min']);
  });
});

describe.each([
  ['plain rules', (rules) => (value) => safeValidate(value, rules)],
  ['a schema', (rules) => schema(rules).safeValidate],
])('a `fields` function in %s', (_, prepare) => {
  const tree = { id: 2, kids: [{ id: 2, kids: [{ id: 2 }] }, { id: 2 }] };

  it('is asked at each value, and what it gives is read anew in each call', () => {
    const ask = vi.fn(() => given);
    const node = { id: { min: 1 }, kids: { each: { fields: ask } } };
    let given: object = node;
    const check = prepare(node);
    for (let round = 0; round < 3; round++) often(() => check(tree));
    expect(ask).toHaveBeenCalledTimes(3 * 3 * OFTEN);

    node.id.max = 1;
    expect(summarize(check(tree))).toContain('kids[0].kids[0].id max');
    delete node.id.max;
    given = { id: { equals: 1 } };
    expect(summarize(check(tree))).toEqual(['kids[0].id equals', 'kids[1].id equals']);
  });

  it('can make new rules with new bounds at each level', () => {
    const level = (max) => ({ id: { max }, kids: { each: { fields: () => level(max - 1) } } });
    const check = prepare(level(3));
    expect(summarize(often(() => check(tree)))).toEqual(['kids[0].kids[0].id max']);
  });
});
