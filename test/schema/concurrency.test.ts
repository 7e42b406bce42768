import { getEventListeners } from 'node:events';
import { schema } from 'paramguard';
import { expect, it, vi } from 'vitest';
import { deferredCheck, idle, watchRejections } from '../support/deferred.js';
import { describeBothAsyncPaths, summarize } from '../support/paths.js';
import { cyclicObject } from '../support/values.js';

const upTo = (count) => Array.from({ length: count }, (_, index) => index);
const objectOf = (count, make) => Object.fromEntries(upTo(count).map((n) => [`f${n}`, make(n)]));

/** The numbers below 40, each under `field`, in every kind of container. */
const layouts = Object.entries({
  fields: (field) => [objectOf(40, (n) => n), objectOf(40, () => field)],
  each: (field) => [{ x: upTo(40) }, { x: { each: field } }],
  values: (field) => [{ x: objectOf(40, (n) => n) }, { x: { values: field } }],
  'nested lists': (field) => [
    { x: upTo(8).map((row) => upTo(5).map((n) => row * 5 + n)) },
    { x: { each: { each: field } } },
  ],
  'nested schemas': (field) => [
    { x: upTo(40).map((n) => ({ n })) },
    { x: { each: { with: schema({ n: field }) } } },
  ],
});

describeBothAsyncPaths('concurrency', ({ run }, syncPath) => {
  for (const [name, layout] of layouts) {
    it.each([
      [undefined, 16],
      [1, 1],
      [3, 3],
      [Infinity, 40],
    ])(
      `of %s keeps %i checks of ${name} going, and their failures in order`,
      async (concurrency, cap) => {
        const { check, calls } = deferredCheck();
        const result = run(...layout({ check }), { concurrency });
        for (let left = 40; left > 0; left--) {
          await idle();
          expect(calls).toHaveLength(Math.min(cap, left));
          const newest = calls.pop();
          newest.resolve(newest.value % 3 === 0);
        }
        const expected = syncPath.run(...layout({ check: (n) => n % 3 === 0 }));
        expect((await result).failures).toEqual(expected.failures);
      },
    );

    it(`starts no more checks of ${name} once abortEarly has its failure`, async () => {
      const check = vi.fn((n) => (n === 0 ? Promise.resolve(false) : idle()));
      const result = await run(...layout({ check }), { abortEarly: true, concurrency: 2 });
      expect(result.failures.map(({ value }) => value)).toEqual([0]);
      expect(check.mock.calls.length).toBeLessThanOrEqual(3);
    });

    it(`rejects when one check of ${name} throws, while the others are pending`, async () => {
      const unhandled = watchRejections();
      const { check, calls } = deferredCheck();
      const error = new Error('first');
      const result = run(...layout({ check }), { concurrency: 3 });
      calls[1].reject(error);
      await expect(result).rejects.toBe(error);
      const started = calls.length;
      for (const call of calls) call.reject(new Error('later'));
      expect(await unhandled()).toEqual([]);
      expect(calls).toHaveLength(started);
    });

    it(`starts no more checks of ${name} once the signal aborts`, async () => {
      const unhandled = watchRejections();
      const { check, calls } = deferredCheck();
      const controller = new AbortController();
      const { signal } = controller;
      const result = run(...layout({ check }), { signal, concurrency: 2 });
      expect(calls[0].ctx.signal).toBe(signal);
      controller.abort('enough');
      await expect(result).rejects.toBe('enough');
      calls[0].resolve(true);
      calls[1].reject(new Error('aborted'));
      expect(await unhandled()).toEqual([]);
      expect(calls).toHaveLength(2);
    });
  }

  it('keeps an earlier failure that arrives after the limit was reached', async () => {
    const { check, calls } = deferredCheck();
    const rules = { a: { check }, b: { each: { min: 9 } } };
    const result = run({ a: 1, b: upTo(5) }, rules, { maxFailures: 2 });
    await idle();
    calls[0].resolve(false);
    expect(summarize(await result)).toEqual(['a check', 'b[0] min']);
    expect((await result).truncated).toBe(true);
  });

  it('handles pending checks when a later one throws at once', async () => {
    const unhandled = watchRejections();
    const { check, calls } = deferredCheck();
    const rules = { a: { each: { check } }, b: { check: () => JSON.parse('{') } };
    await expect(run({ a: upTo(3), b: 1 }, rules)).rejects.toThrow(SyntaxError);
    for (const call of calls) call.reject(new Error('later'));
    expect(await unhandled()).toEqual([]);
    expect(calls).toHaveLength(3);
  });

  it('enters the same list side by side however often the data holds it', async () => {
    const { check, calls } = deferredCheck();
    run({ x: new Array(8).fill([1, 2]) }, { x: { each: { each: { check } } } });
    await idle();
    expect(calls).toHaveLength(16);
  });
});

describeBothAsyncPaths('signal', ({ run }) => {
  it('that has aborted already runs nothing', async () => {
    const check = vi.fn();
    const result = run({ x: 1 }, { x: { check } }, { signal: AbortSignal.abort() });
    await expect(result).rejects.toMatchObject({ name: 'AbortError' });
    expect(check).not.toHaveBeenCalled();
  });

  it('is heeded when a check aborts it before the first wait', async () => {
    const controller = new AbortController();
    const check = vi.fn(() => controller.abort('enough'));
    const result = run({ x: upTo(5) }, { x: { each: { check } } }, { signal: controller.signal });
    await expect(result).rejects.toBe('enough');
    expect(check).toHaveBeenCalledOnce();
  });

  it('keeps no listener after the call', async () => {
    const { signal } = new AbortController();
    await run({ x: 1 }, { x: { check: async () => true } }, { signal });
    await run({ x: 1 }, { x: { check: () => Promise.reject(1) } }, { signal }).catch(() => {});
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });
});

describeBothAsyncPaths('cyclic data that branches after a wait', ({ run }) => {
  it.each([1, 16, Infinity])('ends with one failure, under concurrency %s', async (concurrency) => {
    let count = 0;
    const check = async () => {
      if (++count > 20_000) throw new Error('The branches multiplied');
      return false;
    };
    const branch = { anyOf: [{ check }, { fields: () => tree }] };
    const tree = { left: branch, right: branch };
    const { failures } = await run(cyclicObject(), tree, { concurrency });
    expect(failures.map(({ rule, path }) => [rule, path])).toEqual([
      ['maxDepth', new Array(128).fill('left')],
    ]);
  });
});
