import fc from 'fast-check';
import { expect, test } from 'vitest';
import { search, trace } from '../../src/testing/search.js';
import { assertProperty } from '../support/properties.js';

const EXTENTS = ['anywhere', 'start', 'end', 'all'];
const matches = (step, event) => step.accepts.includes(event);

/** Whether these positions are a match, straight from the definitions. */
const isMatch = (steps, events, extent, positions) =>
  positions.length === steps.length &&
  positions.every((at, i) => matches(steps[i], events[at])) &&
  positions.every((at, i) => {
    if (i === 0) return true;
    return steps[i].later ? at > positions[i - 1] : at === positions[i - 1] + 1;
  }) &&
  (extent !== 'start' || positions[0] === 0) &&
  (extent !== 'end' || positions.at(-1) === events.length - 1) &&
  (extent !== 'all' || positions.length === events.length);

const subsets = (count) =>
  Array.from({ length: 2 ** count }, (_, bits) =>
    [...Array(count).keys()].filter((position) => bits & (1 << position)),
  );

test('agrees with trying every choice of events, and traces a true match', () => {
  const step = fc.record({ later: fc.boolean(), accepts: fc.constantFrom('a', 'b', 'ab', 'abc') });
  const cases = fc.tuple(
    fc.array(step, { minLength: 1, maxLength: 4 }),
    fc.array(fc.constantFrom('a', 'b', 'c'), { maxLength: 8 }),
  );
  const outcomes = new Set();
  const agrees = ([steps, events]) => {
    const choices = subsets(events.length);
    for (const extent of EXTENTS) {
      const { found, reached } = search(steps, events, extent, matches);
      expect(found).toBe(choices.some((choice) => isMatch(steps, events, extent, choice)));
      if (found) expect(isMatch(steps, events, extent, trace(reached, events.length))).toBe(true);
      outcomes.add(`${extent} ${found}`);
    }
  };
  assertProperty(cases, agrees, 1500);
  expect(outcomes.size).toBe(8);
});

test.each(EXTENTS)('%s: 10,000 events cost at most steps × events comparisons', (extent) => {
  // Every step fits everywhere but the last, so plain backtracking would try every combination.
  const steps = [...'a'.repeat(19), 'b'].map((accepts, i) => ({ accepts, later: i % 3 !== 0 }));
  const events = Array(10_000).fill('a');
  let comparisons = 0;
  const counting = (step, event) => {
    if (++comparisons > steps.length * events.length) throw new Error('Too many comparisons');
    return matches(step, event);
  };
  const { found, reached } = search(steps, events, extent, counting);
  expect([found, reached.length]).toEqual([false, 19]);
});
