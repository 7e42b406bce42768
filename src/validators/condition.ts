import { synchronous } from '../mistakes/synchronous.js';
import { searchable } from '../values/choice-index.js';
import type { Choices } from '../values/enums.js';
import { deepEqual, equalsAny } from '../values/equality.js';
import { digPath } from '../values/fields.js';
import type { Fields } from '../values/kinds.js';
import { pathOf } from '../values/paths.js';
import type { RuleSettings, Siblings } from './define.js';

/** Sibling values to compare, where a list means any of; or a function of the parent. */
export type Condition = Fields | ((parent: Fields) => unknown);

/** Whether a value is the expected one or among them, or is a list with such a member. */
export function meets(value: unknown, expected: unknown, maxDepth: number, holder?: object) {
  const isList = Array.isArray(expected);
  const isExpected = (one: unknown) =>
    isList
      ? equalsAny(one, holder ? (searchable(expected, holder) as Choices) : expected, maxDepth) ===
        true
      : deepEqual(one, expected, maxDepth) === true;
  if (isExpected(value)) return true;
  if (!Array.isArray(value)) return false;
  return (
    value.some(isExpected) ||
    (isList && value.length === expected.length && deepEqual(value, expected, maxDepth) === true)
  );
}

/** The sibling of this name, or else what the name leads to as a path, such as `options.gift`. */
function namedIn(siblings: Siblings, name: string): unknown {
  const read = (key: string) =>
    siblings.prepared ? siblings.prepared(key) : siblings.sibling(key);
  const value = read(name);
  if (value !== undefined || !/[.[]/.test(name)) return value;
  const [first, ...rest] = pathOf(name);
  return rest.length === 0 ? undefined : digPath(read(String(first)), rest);
}

/** `holder` keeps the index of a long list, as in {@link searchable}. */
export function isMet(
  condition: Condition,
  { maxDepth }: RuleSettings,
  siblings: Siblings,
  holder?: object,
): boolean {
  if (typeof condition === 'function') {
    const answer = siblings.ask ? siblings.ask(condition) : condition(siblings.data);
    return Boolean(synchronous(answer, 'a condition'));
  }
  return Object.keys(condition).every((name) =>
    meets(namedIn(siblings, name), condition[name], maxDepth, holder),
  );
}
