import { synchronous } from '../mistakes/synchronous.js';
import { deepEqual, equalsAny } from '../values/equality.js';
import { dig } from '../values/fields.js';
import type { Fields } from '../values/kinds.js';
import { pathOf } from '../values/paths.js';
import type { RuleSettings, Siblings } from './define.js';

/** Sibling values to compare, where a list means any of; or a function of the parent. */
export type Condition = Fields | ((parent: Fields) => unknown);

/** Whether a value is the expected one or among them, or is a list with such a member. */
export function meets(value: unknown, expected: unknown, maxDepth: number): boolean {
  const isExpected = (one: unknown) =>
    Array.isArray(expected)
      ? equalsAny(one, expected, maxDepth) === true
      : deepEqual(one, expected, maxDepth) === true;
  if (isExpected(value)) return true;
  return (
    Array.isArray(value) &&
    (value.some(isExpected) || deepEqual(value, expected, maxDepth) === true)
  );
}

/** The sibling of this name, or else what the name leads to as a path, such as `options.gift`. */
function namedIn(siblings: Siblings, name: string): unknown {
  const read = (key: string) =>
    siblings.prepared ? siblings.prepared(key) : siblings.sibling(key);
  const value = read(name);
  if (value !== undefined || !/[.[]/.test(name)) return value;
  const [first, ...rest] = pathOf(name);
  return rest.length === 0 ? undefined : dig(read(String(first)), ...rest);
}

export function isMet(
  condition: Condition,
  { maxDepth }: RuleSettings,
  siblings: Siblings,
): boolean {
  if (typeof condition === 'function') {
    const answer = siblings.ask ? siblings.ask(condition) : condition(siblings.data);
    return Boolean(synchronous(answer, 'a condition'));
  }
  return Object.keys(condition).every((name) =>
    meets(namedIn(siblings, name), condition[name], maxDepth),
  );
}
