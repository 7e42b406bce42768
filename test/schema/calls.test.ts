import { guard, safeValidate, schema, ValidationError, validate } from 'paramguard';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { describeBothPaths, summarize, thrownBy } from '../support/paths.js';

const rules = {
  amount: { required: true, type: 'integer', min: 1 },
  token: { required: true, format: /^tok_/ },
};
const good = { amount: 5, token: 'tok_1' };
const bad = { amount: 0, token: 'card' };

describe.each([
  ['validate', (data) => validate(data, rules)],
  ['validate with a schema for rules', (data) => validate(data, schema(rules))],
  ['the validate method', (data) => schema(rules).validate(data)],
])('%s', (_, call) => {
  it('returns the output', () => {
    expect(call(good)).toBe(good);
  });

  it('throws one error with every failure', () => {
    const error = thrownBy(() => call(bad));
    expect(error).toBeInstanceOf(ValidationError);
    expect(summarize(error)).toEqual(['amount min', 'token format']);
  });
});

describeBothPaths('a result', ({ run, prepare }) => {
  it('of good data has the output and no failures', () => {
    const result = run(good, rules);
    expect(result).toMatchObject({ ok: true, failures: [], truncated: false });
    expect(result.input).toBe(good);
    expect(result.output).toBe(good);
    expect([result.messages, result.fullMessages, result.error]).toEqual([{}, {}, undefined]);
  });

  it('of bad data has the failures and no output', () => {
    const result = run({ ...good, amount: 0 }, rules);
    expect([result.ok, result.truncated, result.output]).toEqual([false, false, undefined]);
    expect(result.input).toEqual({ ...good, amount: 0 });
    expect(result.messages).toEqual({ amount: ['must be at least 1'] });
    expect(result.fullMessages).toEqual({ amount: ['amount must be at least 1'] });
    expect(result.error).toBeInstanceOf(ValidationError);
    expect(result.error.failures).toEqual(result.failures);
    expect(result.error).toBe(result.error);
  });

  it('builds its error only when that is read', () => {
    const runPrepared = prepare(rules);
    // Every ValidationError calls its superclass, so a counting superclass sees each one made.
    const Base = Object.getPrototypeOf(ValidationError);
    const construct = vi.fn(Reflect.construct);
    Object.setPrototypeOf(ValidationError, new Proxy(Base, { construct }));
    onTestFinished(() => void Object.setPrototypeOf(ValidationError, Base));

    const result = runPrepared(bad);
    expect([result.failures, result.messages, result.fullMessages]).not.toContain(undefined);
    expect(construct).not.toHaveBeenCalled();
    expect(result.error.key).toBe('amount');
    expect(construct).toHaveBeenCalledOnce();
  });

  it('is not changed by later calls', () => {
    const runPrepared = prepare(rules);
    const first = runPrepared(bad);
    runPrepared({});
    runPrepared(good);
    expect(summarize(first)).toEqual(['amount min', 'token format']);
    expect(Object.keys(first.messages)).toEqual(['amount', 'token']);
  });

  it('is not disturbed by a call made from inside a check', () => {
    const runPrepared = prepare({
      a: { min: 1 },
      inner: { fields: { b: { check: () => runPrepared({ a: -1, c: -1 }).ok } } },
      c: { min: 1 },
    });
    const result = runPrepared({ a: 0, inner: { b: 1 }, c: 0 });
    expect(summarize(result)).toEqual(['a min', 'inner.b check', 'c min']);
  });
});

describeBothPaths('rules are plain data', ({ failures }) => {
  it('that can be spread together', () => {
    const combined = { ...rules, amount: { ...rules.amount, max: 2 }, note: { required: true } };
    expect(failures(good, combined)).toEqual(['amount max', 'note required']);
  });

  it('that can be stored as JSON', () => {
    const stored = JSON.parse('{ "tags": { "each": { "type": "string", "format": "^#" } } }');
    expect(failures({ tags: ['#a', 'b'] }, stored)).toEqual(['tags[1] format']);
  });
});

describe('the plain', () => {
  it('always sees the rules as they are now', () => {
    const changing = { n: { includedIn: [1] } };
    expect(safeValidate({ n: 2 }, changing).ok).toBe(false);
    changing.n.includedIn.push(2);
    expect(safeValidate({ n: 2 }, changing).ok).toBe(true);
    Object.assign(changing.n, { max: 1 });
    expect(summarize(safeValidate({ n: 2 }, changing))).toEqual(['n max']);
  });
});

describe('guard', () => {
  it.each([
    ['rules', { name: { trim: true } }],
    ['a schema', schema({ name: { trim: true } })],
  ])('with %s hands on the output, the other arguments and `this`', (_, nameRules) => {
    const greeter = {
      greeting: 'Hello',
      greet: guard(nameRules, function ({ name }, mark) {
        return `${this.greeting} ${name}${mark}`;
      }),
    };
    expect(greeter.greet({ name: ' Ada ' }, '!')).toBe('Hello Ada!');
  });

  it('throws on bad data without calling the function', () => {
    const charge = vi.fn();
    expect(() => guard(rules, charge)(bad)).toThrow(ValidationError);
    expect(charge).not.toHaveBeenCalled();
  });
});
