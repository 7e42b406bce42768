import { expect, it, vi } from 'vitest';
import { describeBothPaths } from '../support/paths.js';
import { cyclicObject, nested } from '../support/values.js';

describeBothPaths('maxFailures', ({ runField }) => {
  const zeros = (count) => new Array(count).fill(0);

  it.each([
    [100, undefined, 100, false],
    [101, undefined, 100, true],
    [2, { maxFailures: 2 }, 2, false],
    [3, { maxFailures: 2 }, 2, true],
    [150, { maxFailures: 200 }, 150, false],
    [3, { abortEarly: true }, 1, false],
  ])('of %i failures under %j keeps %i, truncated: %s', (count, options, kept, truncated) => {
    const result = runField(zeros(count), { each: { min: 1 } }, options);
    expect(result.failures).toHaveLength(kept);
    expect([result.truncated, result.error.truncated]).toEqual([truncated, truncated]);
  });

  it('stops the walk', () => {
    const check = vi.fn(() => false);
    runField(zeros(50), { each: { check } }, { maxFailures: 2 });
    expect(check).toHaveBeenCalledTimes(3);
  });

  it('bounds the messages of one check', () => {
    const result = runField(1, { check: () => ['a', 'b', 'c'] }, { maxFailures: 2 });
    expect([result.messages, result.truncated]).toEqual([{ x: ['a', 'b'] }, true]);
  });
});

describeBothPaths('maxDepth', ({ run }) => {
  const chain = { child: { fields: () => chain } };
  const failedRules = (...call) => run(...call).failures.map(({ rule }) => rule);

  it.each([
    [120, undefined, []],
    [135, undefined, ['maxDepth']],
    [50_000, undefined, ['maxDepth']],
    [135, { maxDepth: 200 }, []],
    [10, { maxDepth: 5 }, ['maxDepth']],
  ])('on data %i deep under %j fails %j', (depth, options, expected) => {
    expect(failedRules(nested(depth), chain, options)).toEqual(expected);
  });

  it('ends cyclic data that branches with one failure', () => {
    const tree = { left: { fields: () => tree }, right: { fields: () => tree } };
    expect(failedRules(cyclicObject(), tree)).toEqual(['maxDepth']);
  });

  it('is not retried by each alternative of anyOf', () => {
    const branch = { anyOf: [{ fields: () => tree }, { fields: () => tree }] };
    const tree = { left: branch, right: branch };
    expect(failedRules(cyclicObject(), tree)).toEqual(['maxDepth']);
  });

  it('does not count depth that no rule looks at', () => {
    expect(failedRules(nested(500), { child: { type: 'object' } })).toEqual([]);
  });
});
