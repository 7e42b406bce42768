import { inspect } from 'node:util';
import { expect, it } from 'vitest';
import { describeBothPaths } from './paths.js';

/** Any value on one line, for a test's title or an assertion's message. */
export const show = (value) =>
  inspect(value, { breakLength: Number.POSITIVE_INFINITY, compact: true, depth: 4 });

/**
 * Tests one rule on both paths. A row is `{ arg, passes, fails }`, and a failing value must give
 * exactly one failure, under the rule's name.
 */
export function describeRule(rule, rows) {
  describeBothPaths(rule, ({ failedRules }) => {
    for (const { arg = true, passes = [], fails = [] } of rows) {
      for (const value of passes) {
        it(`${show(arg)} passes ${show(value)}`, () => {
          expect(failedRules(value, { [rule]: arg })).toEqual([]);
        });
      }
      for (const value of fails) {
        it(`${show(arg)} fails ${show(value)}`, () => {
          expect(failedRules(value, { [rule]: arg })).toEqual([rule]);
        });
      }
    }
  });
}
