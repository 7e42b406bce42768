import { schema } from 'paramguard';
import { describe, expect, test, vi } from 'vitest';
import { badOrder, goodOrder, order, orderIssues, orderOutput } from './schemas.js';

describe.each([true, false])('with codegen: %s', (codegen) => {
  const standard = (rules, options = {}) => schema(rules, { ...options, codegen })['~standard'];

  test('answers synchronously, with a value or with issues of message and path only', () => {
    const { validate, version, vendor } = standard(order.rules);
    expect([version, vendor]).toEqual([1, 'paramguard']);
    expect(validate(goodOrder)).toStrictEqual({ value: orderOutput });
    expect(validate(badOrder)).toStrictEqual({ issues: orderIssues });
  });

  test('an issue about the whole input has an empty path', () => {
    expect(standard(order.rules).validate('text')).toStrictEqual({
      issues: [{ message: 'input must be an object', path: [] }],
    });
  });

  test('answers with a promise only when an async rule runs', async () => {
    const { validate } = standard({ name: { type: 'string', check: async () => 'Taken' } });
    expect(validate({})).toStrictEqual({ value: {} });
    expect(validate({ name: 1 }).issues).toHaveLength(1);
    const pending = validate({ name: 'ada' });
    expect(pending).toBeInstanceOf(Promise);
    expect(await pending).toStrictEqual({ issues: [{ message: 'Taken', path: ['name'] }] });
  });

  test.each([
    ['passes', () => true, true],
    ['fails', () => false, false],
    ['passes later', async () => true, true],
    ['fails later', async () => false, false],
  ])('runs user code once when the last check %s', async (_, verdict, passes) => {
    const spies = {
      get: vi.fn(() => undefined),
      default: vi.fn(() => 1),
      check: vi.fn(() => true),
      transform: vi.fn((value) => value),
    };
    const last = vi.fn(verdict);
    const result = await standard({ a: spies, b: { check: last } }).validate({ b: 1 });
    expect(result.issues === undefined).toBe(passes);
    for (const spy of [...Object.values(spies), last]) expect(spy).toHaveBeenCalledOnce();
  });

  test("uses the schema's options", () => {
    const options = { coerce: true, unknown: 'strip', processOutput: (data) => [data] };
    const { validate } = standard({ id: { type: 'integer' } }, options);
    expect(validate({ id: '7', extra: 1 })).toStrictEqual({ value: [{ id: 7 }] });
  });

  test("an error from the user's code is not turned into an issue", async () => {
    const error = new Error('offline');
    const { validate } = standard({ id: { check: () => Promise.reject(error) } });
    await expect(validate({ id: 1 })).rejects.toBe(error);
  });
});
