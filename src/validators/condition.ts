import { synchronous } from '../mistakes/synchronous.js';
import { searchable } from '../values/choice-index.js';
import type { Choices } from '../values/enums.js';
import { equalsAny, isAmong } from '../values/equality.js';
import { digPath } from '../values/fields.js';
import type { Fields } from '../values/kinds.js';
import { pathOf } from '../values/paths.js';
import type { RuleSettings, Siblings } from './define.js';

/** Sibling values to compare, where a list means any of; or a function of the parent. */
export type Condition = Fields | ((parent: Fields) => unknown);

/** Whether a value is the expected one or among them, or is a list with such a member. */
function meetsBy(
  among: typeof equalsAny,
  value: unknown,
  expected: unknown,
  maxDepth: number,
  holder?: object,
) {
  const isList = Array.isArray(expected);
  const choices = isList
    ? ((holder ? searchable(expected, holder) : expected) as Choices)
    : [expected];
  const isExpected = (one: unknown) => among(one, choices, maxDepth) === true;
  if (isExpected(value)) return true;
  if (!Array.isArray(value)) return false;
  return (
    value.some(isExpected) ||
    (isList && value.length === expected.length && among(value, [expected], maxDepth) === true)
  );
}

export const meets = (value: unknown, expected: unknown, maxDepth: number): boolean =>
  meetsBy(equalsAny, value, expected, maxDepth);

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
const metBy =
  (among: typeof equalsAny) =>
  (
    condition: Condition,
    { maxDepth }: RuleSettings,
    siblings: Siblings,
    holder?: object,
  ): boolean => {
    if (typeof condition === 'function') {
      const answer = siblings.ask ? siblings.ask(condition) : condition(siblings.data);
      return Boolean(synchronous(answer, 'a condition'));
    }
    return Object.keys(condition).every((name) =>
      meetsBy(among, namedIn(siblings, name), condition[name], maxDepth, holder),
    );
  };

export const isMet = metBy(equalsAny);

/** The same for a condition that compares no objects, without the code for deep equality. */
export const isMetSimply = metBy(isAmong);
