import { type Fields, isDate, isMap, isPlainObject, isSet, timeOf } from './kinds.js';

/** What an object holds, as a flat list that deeply equal objects share: its kind, then its parts. */
export type Content = (number | string)[];

/** The same while some parts are still the values themselves. */
export type Parts = unknown[];

const Kind = { array: 0, plain: 1, instance: 2, date: 3, set: 4, map: 5 } as const;

function withFields(parts: Parts, object: object): Parts {
  for (const key of Object.keys(object)) parts.push(key, (object as Fields)[key]);
  return parts;
}

/** Reads each member once. `undefined` if the content is hidden, and only identity can tell. */
export function partsOf(value: object): Parts | undefined {
  if (Array.isArray(value)) return [Kind.array, ...value];
  if (isPlainObject(value)) return withFields([Kind.plain], value);
  if (isDate(value)) return [Kind.date, timeOf(value)];
  if (isSet(value)) return [Kind.set, ...Set.prototype.values.call(value)];
  if (isMap(value)) return [Kind.map, ...[...Map.prototype.entries.call(value)].flat()];
  const parts = withFields([Kind.instance], value);
  if (parts.length === 1) return undefined;
  // Under a key that no field can have.
  parts.push(undefined, value.constructor);
  return parts;
}

// Longer text is numbered, so that text which many objects share is read only once.
const MAX_TEXT_PART = 64;

/**
 * Short text and counts stand for themselves, which saves a look-up in a table of every value.
 * Gives `undefined` for any other part, and for those that are sorted by their numbers.
 */
export function ownPart(parts: Parts, at: number): number | string | undefined {
  const kind = parts[0] as number;
  if (kind !== Kind.array && (kind > Kind.instance || at % 2 === 1)) return undefined;
  const value = parts[at];
  if (typeof value === 'string') return value.length <= MAX_TEXT_PART ? value : undefined;
  // Negative, to keep clear of the numbering.
  return typeof value === 'number' && value === value >>> 0 ? -1 - value : undefined;
}

/** Puts numbered parts in one order, where theirs does not count. */
export function inOrder(content: Content): Content {
  const numbers = content as number[];
  const kind = numbers[0] as number;
  if (kind === Kind.array) return content;
  const step = kind === Kind.set ? 1 : 2;
  // Only the keys of a `Map` can be equal, and its values are numbered too.
  const compare = (a: number, b: number) =>
    (numbers[a] as number) - (numbers[b] as number) ||
    (numbers[a + step - 1] as number) - (numbers[b + step - 1] as number);
  // Objects of one list mostly have their keys in one order, which is that of their numbers.
  let at = 1 + step;
  while (at < content.length && compare(at - step, at) <= 0) at += step;
  if (at >= content.length) return content;
  const starts = Array.from({ length: (content.length - 1) / step }, (_, at) => 1 + at * step);
  return [kind, ...starts.sort(compare).flatMap((at) => content.slice(at, at + step))];
}

export function mix(hash: number, part: number): number {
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
