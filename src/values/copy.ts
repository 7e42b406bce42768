import { writeField } from './fields.js';
import { type Fields, isDate, isMap, isPlainObject, isSet } from './kinds.js';

/** A deep copy of arrays, plain objects, sets, maps and dates. Anything else is shared. */
export function copyData(value: unknown, copies?: Map<object, unknown>): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (isDate(value)) return new Date(value);
  const made = copies ?? new Map<object, unknown>();
  if (made.has(value)) return made.get(value);
  if (isSet(value)) {
    const copy = new Set<unknown>();
    made.set(value, copy);
    for (const member of value) copy.add(copyData(member, made));
    return copy;
  }
  if (isMap(value) && value.constructor?.name === 'Map') {
    const copy = new Map<unknown, unknown>();
    made.set(value, copy);
    for (const [key, member] of value) copy.set(key, copyData(member, made));
    return copy;
  }
  if (!Array.isArray(value) && !isPlainObject(value)) return value;
  const copy = (Array.isArray(value) ? new Array(value.length) : {}) as Fields;
  made.set(value, copy);
  for (const [key, member] of Object.entries(value)) writeField(copy, key, copyData(member, made));
  return copy;
}
