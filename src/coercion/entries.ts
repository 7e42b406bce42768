import { writeField } from '../values/fields.js';
import { type Fields, isMap, isPlainObject, isSet, isThenable } from '../values/kinds.js';
import { isForm } from './forms.js';

export const tagOf = (value: object): unknown =>
  (value as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag];

export const isHeaders = (value: unknown): value is Headers =>
  typeof value === 'object' &&
  value !== null &&
  tagOf(value) === 'Headers' &&
  Symbol.iterator in value;

/** A promise, or a query that is yet to run. Plain data may have a field named `then`. */
export const isAwaitable = (value: unknown): boolean => !isPlainObject(value) && isThenable(value);

/** Whether an object keeps its content elsewhere than in fields, so that `fields` would see none. */
export const hidesContent = (value: object): boolean =>
  tagOf(value) !== undefined &&
  (isMap(value) || isSet(value) || isHeaders(value) || isForm(value) || isAwaitable(value));

const sources = new WeakMap<object, unknown>();

/** The `Map` or `Headers` that an object was read from, or else the object. */
export const sourceOfEntries = (data: unknown): unknown => sources.get(data as object) ?? data;

/**
 * The entries of a `Map` or `Headers` as fields; `undefined` for anything else, or if some would be
 * lost. A header is spelled as it is among `names`.
 */
export function readEntries(value: unknown, names: Iterable<string>): Fields | undefined {
  const areHeaders = isHeaders(value);
  if (!areHeaders && !isMap(value)) return undefined;
  const spellings = new Map(areHeaders ? [...names].map((name) => [name.toLowerCase(), name]) : []);
  const fields: Fields = {};
  for (const [key, entry] of value as Iterable<[unknown, unknown]>) {
    if (typeof key !== 'string' && typeof key !== 'number') return undefined;
    const name = spellings.get(String(key)) ?? String(key);
    const isRepeated = Object.hasOwn(fields, name);
    // Only Set-Cookie comes more than once.
    if (isRepeated && !areHeaders) return undefined;
    writeField(fields, name, isRepeated ? [fields[name], entry].flat() : entry);
  }
  sources.set(fields, value);
  return fields;
}
