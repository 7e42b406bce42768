import type { Phrase } from '../messages/types.js';
import { argument, isCount } from '../mistakes/arguments.js';
import { isMap, isPlainObject, isSet } from '../values/kinds.js';
import { defineRule, type QuickTest } from './define.js';
import type { JsonSchemaFragment } from './types.js';

const HIGH_SURROGATE = /[\ud800-\udbff]/;

function countCodePoints(text: string): number {
  // Past a few characters a search beats the loop, and most text has no pair.
  if (text.length > 6 && !HIGH_SURROGATE.test(text)) return text.length;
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

export const minLength = defineRule({
  isAboutContent: true,
  accepts: isCount,
  test: (value, min: number) => hasLength(value, min, Infinity),
  specialize: forTextOrArray(
    (text, min) => text.length >= 2 * min - 1 || countCodePoints(text) >= min,
    (list, min) => list.length >= min,
  ),
  phrase: textOrItems('minLength', 'minItems'),
  jsonSchema: (min, type) => lengthKeywords(type, { min }),
});

export const maxLength = defineRule({
  isAboutContent: true,
  accepts: isLongest,
  test: (value, max: number) => hasLength(value, 0, max),
  specialize: forTextOrArray(
    (text, max) => text.length <= max || countCodePoints(text) <= max,
    (list, max) => list.length <= max,
  ),
  phrase: textOrItems('maxLength', 'maxItems'),
  jsonSchema: (max, type) => lengthKeywords(type, { max }),
});

const closedRange = textOrItems('lengthRange', 'itemsRange');
const openRange = textOrItems('lengthFrom', 'itemsFrom');

export const lengthRange = defineRule({
  isAboutContent: true,
  accepts: isCountRange,
  test: (value, range: [number, number]) => hasLength(value, range[0], range[1]),
  phrase: (range, value) => (range[1] === Infinity ? openRange : closedRange)(range, value),
  jsonSchema: ([min, max], type) => lengthKeywords(type, { min, max }),
});

export const lengthEquals = defineRule({
  isAboutContent: true,
  accepts: isCount,
  test: (value, length: number) => hasLength(value, length, length),
  phrase: textOrItems('lengthEquals', 'itemsEquals'),
  jsonSchema: (length, type) => lengthKeywords(type, { min: length, max: length }),
});
