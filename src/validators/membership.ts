import { argument, either, isAnything, isText, isTrue } from '../mistakes/arguments.js';
import { choicesIn, isEnum } from '../values/enums.js';
import { deepEqual, equalsAny, isAmong, SeenValues } from '../values/equality.js';
import { readField } from '../values/fields.js';
import { isMissing, isObject, isSet } from '../values/kinds.js';
import { suspectsAmong } from '../values/suspects.js';
import { isFieldBound } from './date-bounds.js';
import { defineRule, type RuleCore } from './define.js';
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

export const includedInCore: RuleCore<unknown> = {
  isAboutContent: true,
  choicesIn,
  test: (value, choices, { maxDepth }) => equalsAny(value, choicesIn(choices), maxDepth),
  phrase: 'includedIn',
};

export const includedIn = defineRule({
  ...includedInCore,
  accepts: isChoices,
  specialize: (choices) => amongSimple([...choicesIn(choices)]),
  jsonSchema: enumOf,
});

export const notIncludedInCore: RuleCore<unknown> = {
  isAboutContent: true,
  choicesIn,
  test(value, choices, { maxDepth }) {
    const verdict = equalsAny(value, choicesIn(choices), maxDepth);
    return typeof verdict === 'boolean' ? !verdict : verdict;
  },
  phrase: 'notIncludedIn',
};

export const notIncludedIn = defineRule({
  ...notIncludedInCore,
  accepts: isChoices,
  specialize(choices) {
    const isChosen = amongSimple([...choicesIn(choices)]);
    return isChosen && ((value) => !isChosen(value));
  },
  jsonSchema(choices) {
    const excluded = enumOf(choices);
    return excluded && { not: excluded };
  },
});

export const equalsCore: RuleCore<unknown> = {
  isAboutContent: true,
  choicesIn: (expected) => [expected],
  test: (value, expected, { maxDepth }) => deepEqual(value, expected, maxDepth),
  phrase: 'equals',
};

export const equals = defineRule({
  ...equalsCore,
  accepts: isAnything,
  jsonSchema: (expected) => enumOf([expected]),
});

export const sameAsCore: RuleCore<string> = {
  repeatsSibling: true,
  readsSiblings: true,
  siblingIn: (name: string) => name,
  test: (value, name, { maxDepth }, siblings) => deepEqual(value, siblings.sibling(name), maxDepth),
  phrase: 'sameAs',
};

export const sameAs = defineRule({
  ...sameAsCore,
  accepts: isText,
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

export const distinctCore: RuleCore<true | string> = {
  isAboutContent: true,
  comparesMembers: true,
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
};

export const distinct = defineRule({
  ...distinctCore,
  accepts: either(isTrue, isText),
  jsonSchema: (by) => (by === true ? { type: 'array', uniqueItems: true } : undefined),
});

// For arguments without objects, which need no deep equality.
export const simpleIncludedIn: RuleCore<unknown> = {
  isAboutContent: true,
  choicesIn,
  test: (value, choices) => isAmong(value, choicesIn(choices)),
  phrase: 'includedIn',
};

export const simpleNotIncludedIn: RuleCore<unknown> = {
  isAboutContent: true,
  choicesIn,
  test: (value, choices) => !isAmong(value, choicesIn(choices)),
  phrase: 'notIncludedIn',
};

export const simpleEquals: RuleCore<unknown> = {
  isAboutContent: true,
  choicesIn: (expected) => [expected],
  test: (value, expected) => [expected].includes(value),
  phrase: 'equals',
};

/** For a field whose `type` allows no objects. */
export const simpleSameAs: RuleCore<string> = {
  repeatsSibling: true,
  readsSiblings: true,
  siblingIn: (name) => name,
  test: (value, name, _, siblings) => [siblings.sibling(name)].includes(value),
  phrase: 'sameAs',
};
