import { argument, either, isAnything, isText, isTrue } from '../mistakes/arguments.js';
import { choicesIn, isEnum } from '../values/enums.js';
import { deepEqual, equalsAny, SeenValues } from '../values/equality.js';
import { readField } from '../values/fields.js';
import { isMissing, isObject, isSet } from '../values/kinds.js';
import { suspectsAmong } from '../values/suspects.js';
import { isFieldBound } from './date-bounds.js';
import { defineRule } from './define.js';
import { isJsonValue } from './json-value.js';

const isChoices = argument(
  'an array, a Set or an enum object',
  // Whoever writes `{ field }` means a sibling, as in a bound, and not an enum of one member.
  (arg) => Array.isArray(arg) || isSet(arg) || (isEnum(arg) && !isFieldBound(arg)),
);

function enumOf(choices: unknown) {
  const members = [...new Set(choicesIn(choices))];
  if (!isJsonValue(members)) return undefined;
  // JSON Schema refuses an empty `enum`.
  return members.length === 0 ? { not: {} } : { enum: members };
}

/** A test for choices that only an identical value equals, or `undefined` if some have content. */
function amongSimple(choices: unknown[]) {
  const areSimple = choices.every((choice) => typeof choice !== 'object' && !Number.isNaN(choice));
  if (!areSimple || choices.length === 0) return undefined;
  if (choices.length > 6) {
    const all = new Set(choices);
    return (value: unknown) => all.has(value);
  }
  // V8 folds these comparisons into the caller, where a search is a call.
  const [a, b = a, c = a, d = a, e = a, f = a] = choices;
  return choices.length <= 3
    ? (value: unknown) => value === a || value === b || value === c
    : (value: unknown) =>
        value === a || value === b || value === c || value === d || value === e || value === f;
}

export const includedIn = defineRule({
  isAboutContent: true,
  choicesIn,
  accepts: isChoices,
  test: (value, choices, { maxDepth }) => equalsAny(value, choicesIn(choices), maxDepth),
  specialize: (choices) => amongSimple([...choicesIn(choices)]),
  jsonSchema: enumOf,
});

export const notIncludedIn = defineRule({
  isAboutContent: true,
  choicesIn,
  accepts: isChoices,
  test(value, choices, { maxDepth }) {
    const verdict = equalsAny(value, choicesIn(choices), maxDepth);
    return typeof verdict === 'boolean' ? !verdict : verdict;
  },
  specialize(choices) {
    const isAmong = amongSimple([...choicesIn(choices)]);
    return isAmong && ((value) => !isAmong(value));
  },
  jsonSchema(choices) {
    const excluded = enumOf(choices);
    return excluded && { not: excluded };
  },
});

export const equals = defineRule({
  isAboutContent: true,
  choicesIn: (expected) => [expected],
  accepts: isAnything,
  test: (value, expected, { maxDepth }) => deepEqual(value, expected, maxDepth),
  jsonSchema: (expected) => enumOf([expected]),
});

export const sameAs = defineRule({
  repeatsSibling: true,
  accepts: isText,
  readsSiblings: true,
  siblingIn: (name: string) => name,
  test: (value, name, { maxDepth }, siblings) => deepEqual(value, siblings.sibling(name), maxDepth),
});

function comparedIn(members: unknown[] | Set<unknown>, by: true | string): unknown[] {
  if (by === true) return Array.isArray(members) ? members : [...members];
  const keys: unknown[] = [];
  for (const member of members) {
    const key = isObject(member) ? readField(member, by) : undefined;
    // Members that lack the key do not share it.
    if (!isMissing(key)) keys.push(key);
  }
  return keys;
}

export const distinct = defineRule({
  isAboutContent: true,
  comparesMembers: true,
  accepts: either(isTrue, isText),
  test(value, by: true | string, { maxDepth }) {
    if (!Array.isArray(value) && !isSet(value)) return false;
    const seen = new SeenValues(maxDepth);
    for (const compared of suspectsAmong(comparedIn(value, by), maxDepth)) {
      const verdict = seen.add(compared);
      if (verdict !== true) return verdict;
    }
    return true;
  },
  phrase(by, value) {
    if (!Array.isArray(value) && !isSet(value)) return 'array';
    return by === true ? 'distinct' : 'distinctBy';
  },
  jsonSchema: (by) => (by === true ? { type: 'array', uniqueItems: true } : undefined),
});
