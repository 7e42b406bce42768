import { addValidator, RuleError, safeValidate, schema, validators } from 'paramguard';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { describeBothPaths, summarize } from '../support/paths.js';

function addForThisTest(name, test, options) {
  onTestFinished(addValidator(name, test, options));
}

describeBothPaths('a custom validator', ({ run, runField, failedRules, prepare }) => {
  it('can build on a built-in', () => {
    addForThisTest('dollars', (value) => validators.format(value, /^\$\d+\.\d\d$/));
    expect(failedRules('$1.50', { dollars: true })).toEqual([]);
    expect(failedRules('1.50', { dollars: true })).toEqual(['dollars']);
  });

  it('gets the value, its argument, the parent and a context, once', () => {
    const test = vi.fn((_value, _arg, _data, ctx) => [ctx.key, [...ctx.path], ctx.root]);
    addForThisTest('spied', test);
    const data = { order: { qty: 2, unit: 'kg' } };
    run(data, { order: { fields: { qty: { spied: 'arg' } } } });
    expect(test).toHaveBeenCalledExactlyOnceWith(2, 'arg', data.order, expect.anything());
    expect(test).toHaveReturnedWith(['order.qty', ['order', 'qty'], data]);
  });

  it.each([true, 1, 'a message', [], {}])('passes on the truthy return %j', (answer) => {
    addForThisTest('answers', () => answer);
    expect(failedRules(1, { answers: true })).toEqual([]);
  });

  it.each([false, 0, '', null, undefined])('fails on the falsy return %j', (answer) => {
    addForThisTest('answers', () => answer);
    expect(runField(1, { answers: 7 }).failures).toMatchObject([
      { rule: 'answers', arg: 7, value: 1, reason: 'is invalid', message: 'x is invalid' },
    ]);
  });

  it('runs among the built-ins, in the order written, and behind the type', () => {
    addForThisTest('never', () => false);
    expect(failedRules(1, { min: 2, never: true, max: 0 })).toEqual(['min', 'never', 'max']);
    expect(failedRules(1, { never: true, type: 'string' })).toEqual(['type']);
  });

  it.each([undefined, null])('runs on %s only with runOnMissing', (value) => {
    addForThisTest('never', () => false);
    addForThisTest('neverEver', () => false, { runOnMissing: true });
    const rules = { never: true, neverEver: true };
    expect(failedRules(value, rules)).toEqual(['neverEver']);
    expect(failedRules(value, { ...rules, type: 'string' })).toEqual(['neverEver']);
    expect(failedRules(value, { ...rules, required: true })).toEqual(['required', 'neverEver']);
  });

  it('is switched off by undefined and false, but not by other falsy arguments', () => {
    addForThisTest('never', () => false);
    const failed = [undefined, false, 0, ''].map((never) => !runField(1, { never }).ok);
    expect(failed).toEqual([false, false, true, true]);
  });

  it('is an unknown rule again once undone', () => {
    addValidator('fleeting', () => true)();
    expect(() => runField(1, { fleeting: true })).toThrow(RuleError);
  });

  it.each([
    ['min', { min: 5 }, 1],
    ['format', { format: /a/ }, 'b'],
    ['type', { type: 'string' }, 1],
    ['required', { required: true }, undefined],
  ])('replaces the built-in %s for rules already in use, until undone', (name, rules, x) => {
    const runPrepared = prepare({ x: rules });
    expect(summarize(runPrepared({ x }))).toEqual([`x ${name}`]);
    const undo = addValidator(name, () => true, { runOnMissing: name === 'required' });
    try {
      expect(summarize(runPrepared({ x }))).toEqual([]);
    } finally {
      undo();
    }
    expect(summarize(runPrepared({ x }))).toEqual([`x ${name}`]);
  });

  it('can make a built-in stricter, at any depth of a schema compiled earlier', () => {
    const runPrepared = prepare({ list: { each: { fields: schema({ n: { min: 1 } }) } } });
    const data = { list: [{ n: '5' }] };
    expect(runPrepared(data).ok).toBe(true);
    const builtIn = validators.min;
    addForThisTest('min', (value, arg) => typeof value === 'number' && builtIn(value, arg));
    expect(summarize(runPrepared(data))).toEqual(['list[0].n min']);
  });
});

describe('addValidator', () => {
  it.each(['fields', 'each', 'check', 'with', 'default', 'transform', 'message'])(
    'refuses the structural key %s',
    (name) => {
      expect(() => addValidator(name, () => true)).toThrow(RuleError);
    },
  );

  it('refuses a test that is not a function', () => {
    expect(() => addValidator('broken', 'yes')).toThrow(RuleError);
  });

  it('brings back the validator before it when undone', () => {
    addForThisTest('layered', () => false);
    const undo = addValidator('layered', () => true);
    expect(safeValidate({ x: 1 }, { x: { layered: true } }).ok).toBe(true);
    undo();
    expect(safeValidate({ x: 1 }, { x: { layered: true } }).ok).toBe(false);
  });
});

describe('validators', () => {
  it('shows the built-ins and what was added', () => {
    addForThisTest('even', (value) => value % 2 === 0);
    expect(Object.keys(validators)).toEqual(expect.arrayContaining(['required', 'min', 'even']));
    expect([validators.min(2, 1), validators.min(0, 1)]).toEqual([true, false]);
    expect([validators.even(2), validators.even(3)]).toEqual([true, false]);
  });

  it('is read-only', () => {
    expect(() => Object.assign(validators, { min: () => true })).toThrow();
    expect(() => Object.assign(validators, { added: () => true })).toThrow();
    expect(() => delete validators.min).toThrow();
    expect(validators.min(0, 1)).toBe(false);
  });
});
