import { safeValidateAsync } from 'paramguard';
import { afterEach, expect, it, vi } from 'vitest';
import { Scheduler } from '../../src/schema/run/scheduler.js';

afterEach(() => vi.restoreAllMocks());

const upTo = (size) => Array.from({ length: size }, (_, at) => at);

it('wakes one waiting list for each vacancy', async () => {
  const waits = vi.spyOn(Scheduler.prototype, 'queueWalk');
  const started = [];
  const rules = { each: { check: async (id) => started.push(id) > 0 } };
  const data = Object.fromEntries(upTo(300).map((at) => [`list${at}`, [at, at, at]]));
  const names = Object.keys(data);
  const all = Object.fromEntries(names.map((name) => [name, rules]));
  expect((await safeValidateAsync(data, all, { concurrency: 1 })).ok).toBe(true);
  expect(waits.mock.calls.length).toBeLessThanOrEqual(900);
  expect(started).toHaveLength(900);
});

it.each([1, 7, 150])('reports the first %i failures, though they come last', async (most) => {
  const answers = [];
  const check = () => new Promise((resolve) => answers.push(resolve));
  const lists = upTo(20).map(() => upTo(10));
  const options = { concurrency: Infinity, maxFailures: most };
  const result = safeValidateAsync({ lists }, { lists: { each: { each: { check } } } }, options);
  for (const answer of answers.reverse()) answer(false);
  const { failures, truncated } = await result;
  expect(failures.map(({ path }) => path[1] * 10 + path[2])).toEqual(upTo(most));
  expect(truncated).toBe(true);
});
