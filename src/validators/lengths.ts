import type { Phrase } from '../messages/types.js';
import { argument, isCount } from '../values/arguments.js';
import { isMap, isPlainObject, isSet } from '../values/kinds.js';
import { defineRule } from './define.js';
import type { JsonSchemaFragment } from './types.js';

function countCodePoints(text: string): number {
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

function hasLength(value: unknown, least: number, most: number): boolean {
  // A code point takes one or two units, so most text is settled without counting.
  if (typeof value === 'string' && value.length <= most && value.length >= 2 * least) return true;
  const length = lengthOf(value);
  return length >= least && length <= most;
}

const isShortEnough = (text: unknown, max: number): boolean =>
  (text as string).length <= max || hasLength(text, 0, max);

const isCountRange = argument(
  'a pair [shortest, longest] of whole numbers',
  (arg) => Array.isArray(arg) && arg.length === 2 && arg.every(isCount) && arg[0] <= arg[1],
);

const textOrItems = (forText: Phrase, forItems: Phrase) => (_: unknown, value: unknown) =>
  typeof value === 'object' && value !== null ? forItems : forText;

const KEYWORD_SUFFIXES = { string: 'Length', array: 'Items', object: 'Properties' };

function lengthKeywords(type: string | undefined, bounds: { min?: number; max?: number }) {
  const forms = Object.entries(KEYWORD_SUFFIXES).map(([jsonType, suffix]) => {
    const form: JsonSchemaFragment = { type: jsonType };
    for (const [end, count] of Object.entries(bounds)) form[end + suffix] = count;
    return form;
  });
  return forms.find((form) => form.type === type) ?? { anyOf: forms };
}

export const minLength = defineRule({
  accepts: isCount,
  test: (value, min: number) => hasLength(value, min, Infinity),
  phrase: textOrItems('minLength', 'minItems'),
  jsonSchema: (min, type) => lengthKeywords(type, { min }),
});

export const maxLength = defineRule({
  accepts: isCount,
  test: (value, max: number) => hasLength(value, 0, max),
  specialize: (_, type) => (type === 'string' ? isShortEnough : undefined),
  phrase: textOrItems('maxLength', 'maxItems'),
  jsonSchema: (max, type) => lengthKeywords(type, { max }),
});

export const lengthRange = defineRule({
  accepts: isCountRange,
  test: (value, range: [number, number]) => hasLength(value, range[0], range[1]),
  phrase: textOrItems('lengthRange', 'itemsRange'),
  jsonSchema: ([min, max], type) => lengthKeywords(type, { min, max }),
});

export const lengthEquals = defineRule({
  accepts: isCount,
  test: (value, length: number) => hasLength(value, length, length),
  phrase: textOrItems('lengthEquals', 'itemsEquals'),
  jsonSchema: (length, type) => lengthKeywords(type, { min: length, max: length }),
});
