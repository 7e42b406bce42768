import type { Phrase } from '../messages/types.js';
import { argument, isCount } from '../mistakes/arguments.js';
import { isMap, isPlainObject, isSet } from '../values/kinds.js';
import { SHORTCUTS } from '../values/shortcuts.js';
import { defineRule, type QuickTest, type RuleCore } from './define.js';
import type { JsonSchemaFragment } from './types.js';

const HIGH_SURROGATE = /[\ud800-\udbff]/;

function countCodePoints(text: string): number {
  // Past a few characters a search beats the loop, and most text has no pair.
  if (SHORTCUTS && text.length > 6 && !HIGH_SURROGATE.test(text)) return text.length;
  let count = text.length;
  for (let index = 0; index < text.length; index++) {
    if ((text.codePointAt(index) as number) > 0xffff) count--;
  }
  return count;
}

/** Code points of text, or members of a collection. `NaN`, which fails every bound, otherwise. */
function lengthOf(value: unknown): number {
  if (typeof value === 'string') return countCodePoints(value);
  if (Array.isArray(value)) return value.length;
  if (isPlainObject(value)) return Object.keys(value).length;
  return isSet(value) || isMap(value) ? value.size : Number.NaN;
}

function hasCountedLength(value: unknown, least: number, most: number): boolean {
  const length = lengthOf(value);
  return length >= least && length <= most;
}

// A code point takes one or two units, so most text is settled without counting.
const hasTextLength = (text: string, least: number, most: number): boolean =>
  (text.length <= most && text.length >= 2 * least - 1) || hasCountedLength(text, least, most);

function hasLength(value: unknown, least: number, most: number): boolean {
  if (!SHORTCUTS) return hasCountedLength(value, least, most);
  if (typeof value === 'string') return hasTextLength(value, least, most);
  if (!Array.isArray(value)) return hasCountedLength(value, least, most);
  const { length } = value;
  return length >= least && length <= most;
}

/** Once `type` has seen to it that the value is text or an array, its `length` can be read at once. */
const forTextOrArray =
  (
    forText: (text: string, count: number) => boolean,
    forArray: (list: unknown[], count: number) => boolean,
  ) =>
  (_: number, type?: string) =>
    (type === 'string' ? forText : type === 'array' ? forArray : undefined) as
      | QuickTest<number>
      | undefined;

const isLongest = argument(isCount.expects, (arg) => isCount(arg) || arg === Infinity);

const isCountRange = argument(
  'a pair [shortest, longest] of whole numbers',
  (arg) =>
    Array.isArray(arg) &&
    arg.length === 2 &&
    isCount(arg[0]) &&
    isLongest(arg[1]) &&
    arg[0] <= arg[1],
);

const textOrItems = (forText: Phrase, forItems: Phrase) => (_: unknown, value: unknown) =>
  typeof value === 'object' && value !== null ? forItems : forText;

const KEYWORD_SUFFIXES = { string: 'Length', array: 'Items', object: 'Properties' };

function lengthKeywords(type: string | undefined, bounds: { min?: number; max?: number }) {
  const forms = Object.entries(KEYWORD_SUFFIXES).map(([jsonType, suffix]) => {
    const form: JsonSchemaFragment = { type: jsonType };
    for (const [end, count] of Object.entries(bounds)) {
      if (count !== Infinity) form[end + suffix] = count;
    }
    return form;
  });
  return forms.find((form) => form.type === type) ?? { anyOf: forms };
}

export const minLengthCore: RuleCore<number> = {
  isAboutContent: true,
  test: (value, min: number) => hasLength(value, min, Infinity),
  phrase: textOrItems('minLength', 'minItems'),
};

export const minLength = defineRule({
  ...minLengthCore,
  accepts: isCount,
  specialize: forTextOrArray(
    (text, min) => text.length >= 2 * min - 1 || countCodePoints(text) >= min,
    (list, min) => list.length >= min,
  ),
  jsonSchema: (min, type) => lengthKeywords(type, { min }),
});

export const maxLengthCore: RuleCore<number> = {
  isAboutContent: true,
  test: (value, max: number) => hasLength(value, 0, max),
  phrase: textOrItems('maxLength', 'maxItems'),
};

export const maxLength = defineRule({
  ...maxLengthCore,
  accepts: isLongest,
  specialize: forTextOrArray(
    (text, max) => text.length <= max || countCodePoints(text) <= max,
    (list, max) => list.length <= max,
  ),
  jsonSchema: (max, type) => lengthKeywords(type, { max }),
});

const closedRange = textOrItems('lengthRange', 'itemsRange');
const openRange = textOrItems('lengthFrom', 'itemsFrom');

export const lengthRangeCore: RuleCore<[number, number]> = {
  isAboutContent: true,
  test: (value, range: [number, number]) => hasLength(value, range[0], range[1]),
  phrase: (range, value) => (range[1] === Infinity ? openRange : closedRange)(range, value),
};

export const lengthRange = defineRule({
  ...lengthRangeCore,
  accepts: isCountRange,
  jsonSchema: ([min, max], type) => lengthKeywords(type, { min, max }),
});

export const lengthEqualsCore: RuleCore<number> = {
  isAboutContent: true,
  test: (value, length: number) => hasLength(value, length, length),
  phrase: textOrItems('lengthEquals', 'itemsEquals'),
};

export const lengthEquals = defineRule({
  ...lengthEqualsCore,
  accepts: isCount,
  jsonSchema: (length, type) => lengthKeywords(type, { min: length, max: length }),
});

const textLength = (
  phrase: Phrase,
  fits: (length: number, count: number) => boolean,
): RuleCore<number> => ({
  isAboutContent: true,
  test: (value, count) => typeof value === 'string' && fits(countCodePoints(value), count),
  phrase,
});

// For a field of `type: 'string'`.
export const textMinLength = textLength('minLength', (length, min) => length >= min);
export const textMaxLength = textLength('maxLength', (length, max) => length <= max);
export const textLengthEquals = textLength('lengthEquals', (length, count) => length === count);
