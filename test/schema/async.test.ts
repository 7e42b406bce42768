import {
  createValidator,
  guard,
  RuleError,
  schema,
  ValidationError,
  validateAsync,
} from 'paramguard';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { watchRejections } from '../support/deferred.js';
import { describeBothAsyncPaths } from '../support/paths.js';

const no = async () => false;
const standard = (validate) => ({ '~standard': { version: 1, vendor: 'test', validate } });

/** Every place for user code, as rules that hand `code` the field `x`. */
function placesFor(code) {
  const api = createValidator();
  api.addValidator('declared', code, { async: true });
  api.addValidator('undeclared', code);
  const foreign = standard((value) =>
    code().then((ok) => (ok ? { value } : { issues: [{ message: 'No' }] })),
  );
  const awaited = [
    [{ check: code }, 'check'],
    [{ declared: true }, 'declared'],
    [{ undeclared: true }, 'undeclared'],
    [{ with: foreign }, 'with'],
    [{ with: schema({ $root: { check: code } }) }, 'check'],
    [{ anyOf: [{ type: 'string' }, { check: code }] }, 'anyOf'],
    [{ when: { if: {}, rules: { check: code } } }, 'check'],
    [{ contexts: { default: { check: code } } }, 'check'],
  ];
  const neverAwaited = [
    { x: { when: { if: code, rules: { min: 0 } } } },
    { y: { requiredIf: code } },
    { x: { get: code } },
    { y: { default: code } },
    { x: { check: () => [code(), code()] } },
  ];
  return { api, awaited, neverAwaited };
}

describeBothAsyncPaths('async user code', (path, syncPath) => {
  it('fails with async () => false', async () => {
    const { api, awaited } = placesFor(no);
    for (const [x, rule] of awaited) {
      expect(await path.on(api).failures({ x: 1 }, { x })).toEqual([`x ${rule}`]);
    }
  });

  it('passes with async () => true', async () => {
    const { api, awaited } = placesFor(async () => true);
    for (const [x] of awaited) expect(await path.on(api).failures({ x: 1 }, { x })).toEqual([]);
  });

  it.each([
    ['is false', no],
    ['rejects', () => Promise.reject(new Error('down'))],
  ])('that %s is a RuleError where nothing waits, and is handled', async (_, code) => {
    const unhandled = watchRejections();
    const { api, awaited, neverAwaited } = placesFor(code);
    for (const [x] of [...awaited, [{ transform: code }]]) {
      expect(() => syncPath.on(api).run({ x: 1 }, { x })).toThrow(/^.*x.*validateAsync/);
    }
    for (const rules of neverAwaited) {
      expect(() => syncPath.run({ x: 1 }, rules)).toThrow(RuleError);
      await expect(path.run({ x: 1 }, rules)).rejects.toThrow(RuleError);
    }
    expect(await unhandled()).toEqual([]);
  });

  it('rejects the call with its own error', async () => {
    const error = new Error('down');
    const { api, awaited } = placesFor(() => Promise.reject(error));
    for (const [x] of awaited) await expect(path.on(api).run({ x: 1 }, { x })).rejects.toBe(error);
  });

  it('can fail by a message, by addFailure or by a ValidationError', async () => {
    const rules = {
      a: { check: async () => 'Taken' },
      b: { check: (_, ctx) => Promise.resolve().then(() => ctx.addFailure('Late', 'inner')) },
      c: { check: () => Promise.reject(new ValidationError('Thrown')) },
    };
    const { messages } = await path.run({ a: 1, b: {}, c: 1 }, rules);
    expect(messages).toEqual({ a: ['Taken'], b: { inner: ['Late'] }, c: ['Thrown'] });
  });

  it('may return any thenable', async () => {
    const check = () => ({ then: (resolve) => resolve(false) });
    expect(await path.failures({ x: 1 }, { x: { check } })).toEqual(['x check']);
  });

  it('is spared a value that is missing or has failed', async () => {
    const code = vi.fn(no);
    const { api } = placesFor(code);
    const field = { declared: true, check: code, min: 1 };
    expect(await path.on(api).failures({ a: 0 }, { a: field, b: field })).toEqual(['a min']);
    expect(code).not.toHaveBeenCalled();
  });

  it("transforms, before the parent's check and without changing the input", async () => {
    const check = vi.fn();
    const data = Object.freeze({ x: Object.freeze([1, 2]) });
    const { output } = await path.run(data, { x: { each: { transform: async (n) => -n }, check } });
    expect(output).toEqual({ x: [-1, -2] });
    expect(check.mock.calls.map(([value]) => value)).toEqual([[-1, -2]]);
  });

  it("uses the output and the paths of another library's async schema", async () => {
    const user = z.object({
      name: z
        .string()
        .trim()
        .refine(async (name) => name !== 'ada', 'Taken'),
    });
    const run = (name) => path.run({ x: { name } }, { x: { with: user } });
    expect((await run(' bob ')).output).toEqual({ x: { name: 'bob' } });
    expect((await run('ada')).messages).toEqual({ x: { name: ['Taken'] } });
  });

  it('does not hold a failed alternative against the children it shares with the next', async () => {
    const later = async () => true;
    const shared = { fields: { n: { check: later, transform: (n) => n + 1 } } };
    const anyOf = [{ fields: { a: { check: no }, b: shared } }, { fields: { b: shared } }];
    const result = await path.run(
      { x: { a: 1, b: { n: 1 } } },
      { x: { anyOf } },
      { concurrency: 1 },
    );
    expect(result.output).toEqual({ x: { a: 1, b: { n: 2 } } });
  });
});

describe('validateAsync', () => {
  const rules = { x: { check: async (x) => x === 1 } };

  it.each([(data) => validateAsync(data, rules), schema(rules).validateAsync])(
    'gives the output, or rejects',
    async (call) => {
      expect(await call({ x: 1 })).toEqual({ x: 1 });
      await expect(call({ x: 2 })).rejects.toThrow(ValidationError);
    },
  );

  it('rejects, and does not throw, for a mistake in the rules', async () => {
    await expect(validateAsync({}, { x: { nonsense: true } })).rejects.toThrow(RuleError);
  });
});

describe('guard with async rules', () => {
  const rules = { x: { check: async (x) => x > 0, transform: async (x) => x * 2 } };

  it('waits before it calls an async function', async () => {
    const seen = [];
    const guarded = guard(rules, async ({ x }, more) => seen.push(x, more));
    await expect(guarded({ x: 0 }, 'a')).rejects.toThrow(ValidationError);
    await guarded({ x: 1 }, 'b');
    expect(seen).toEqual([2, 'b']);
  });

  it('never calls a function that is not async', () => {
    const fn = vi.fn();
    expect(() => guard(rules, fn)({ x: 0 })).toThrow(RuleError);
    expect(fn).not.toHaveBeenCalled();
  });
});
