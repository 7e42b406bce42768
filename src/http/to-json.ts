import { writeField } from '../values/fields.js';
import { type Fields, isDate } from '../values/kinds.js';

/** A list, a plain object or an entity, but not bytes, a date or a collection. */
const hasFields = (value: unknown): value is Fields =>
  Array.isArray(value) || Object.prototype.toString.call(value) === '[object Object]';

/**
 * Data with each model replaced by what its `toJSON` gives, which is what the client would get.
 * Dates stay, for the rules on dates. Only what holds a model is copied.
 */
export function withModelsAsJson(value: unknown, seen = new Map<object, unknown>()): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (seen.has(value)) return seen.get(value);
  const { toJSON } = value as Fields;
  const data: unknown = typeof toJSON === 'function' && !isDate(value) ? toJSON.call(value) : value;
  seen.set(value, data);
  if (!hasFields(data)) return data;

  let copy: Fields | undefined;
  for (const [key, member] of Object.entries(data)) {
    const replaced = withModelsAsJson(member, seen);
    if (Object.is(replaced, member)) continue;
    copy ??= (Array.isArray(data) ? [...data] : { ...data }) as Fields;
    writeField(copy, key, replaced);
  }
  if (copy) seen.set(value, copy);
  return copy ?? data;
}
