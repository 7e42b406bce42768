import { type Fields, isDate, isMap, isPlainObject, isSet, timeOf } from './kinds.js';

/** What an object holds, as a flat list that deeply equal objects share: its kind, then its parts. */
export type Content = (number | string)[];

/** Gives deeply equal values the same number, from 0 up. */
type Numbering = (value: unknown) => number;
type Pair = [key: number, part: number | string];

// Longer text is numbered, so that text which many objects share is read only once.
const MAX_TEXT_PART = 64;

/** Short text and counts stand for themselves, which saves a look-up in a table of every value. */
function partFor(value: unknown, number: Numbering): number | string {
  if (typeof value === 'string' && value.length <= MAX_TEXT_PART) return value;
  const isCount = typeof value === 'number' && value === value >>> 0;
  // Negative, to keep clear of the numbering.
  return isCount ? -1 - value : number(value);
}

function contentOfFields(kind: number | string, entries: [string, unknown][], number: Numbering) {
  const pairs = entries.map((entry): Pair => [number(entry[0]), partFor(entry[1], number)]);
  // Objects of one list mostly have their keys in one order, which is that of their numbers.
  const isSorted = pairs.every((pair, at) => at === 0 || (pairs[at - 1] as Pair)[0] < pair[0]);
  if (!isSorted) pairs.sort((a, b) => a[0] - b[0]);
  const content: Content = [kind];
  for (const pair of pairs) content.push(pair[0], pair[1]);
  return content;
}

/** `undefined` if the content is hidden, and only identity can tell. */
export function contentOf(value: object, number: Numbering): Content | undefined {
  if (Array.isArray(value)) {
    const content: Content = ['array'];
    for (const member of value) content.push(partFor(member, number));
    return content;
  }
  if (isPlainObject(value)) return contentOfFields('plain', Object.entries(value), number);
  if (isDate(value)) return ['date', number(timeOf(value))];
  if (isSet(value)) return ['set', ...[...Set.prototype.values.call(value)].map(number).sort()];
  if (isMap(value)) {
    const entries = [...Map.prototype.entries.call(value)];
    return ['map', ...entries.map(([key, member]) => `${number(key)}:${number(member)}`).sort()];
  }
  const entries = Object.entries(value as Fields);
  if (entries.length === 0) return undefined;
  return contentOfFields(number(value.constructor), entries, number);
}

function mix(hash: number, part: number): number {
  const product = Math.imul(hash ^ part, 0x2c1b3c6d);
  return product ^ (product >>> 15);
}

/** Small enough for V8 to store without boxing. Different contents may share it. */
export function hashOf(content: Content): number {
  let hash = 1;
  for (const part of content) {
    if (typeof part === 'number') hash = mix(hash, part);
    else for (let at = 0; at < part.length; at++) hash = mix(hash, part.charCodeAt(at));
  }
  return hash >> 2;
}
