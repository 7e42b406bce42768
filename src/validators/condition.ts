import { synchronous } from '../mistakes/synchronous.js';
import { deepEqual, equalsAny } from '../values/equality.js';
import type { Fields } from '../values/kinds.js';
import type { RuleSettings, Siblings } from './define.js';

/** Sibling values to compare, where a list means any of; or a function of the parent. */
export type Condition = Fields | ((parent: Fields) => unknown);

export function isMet(
  condition: Condition,
  { maxDepth }: RuleSettings,
  siblings: Siblings,
): boolean {
  if (typeof condition === 'function') {
    return Boolean(synchronous(condition(siblings.data), 'a condition'));
  }
  return Object.keys(condition).every((name) => {
    const expected = condition[name];
    const value = siblings.sibling(name);
    if (Array.isArray(expected) && equalsAny(value, expected, maxDepth) === true) return true;
    return deepEqual(value, expected, maxDepth) === true;
  });
}
