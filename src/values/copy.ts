import { writeField } from './fields.js';
import { type Fields, isDate, isMap, isPlainObject, isSet } from './kinds.js';

type Container = Set<unknown> | Map<unknown, unknown> | Fields;

function emptyLike(value: object): Container | undefined {
  if (isSet(value)) return new Set();
  if (isMap(value) && value.constructor?.name === 'Map') return new Map();
  if (Array.isArray(value)) return new Array(value.length) as unknown as Fields;
  return isPlainObject(value) ? {} : undefined;
}

/** A deep copy of arrays, plain objects, sets, maps and dates. Anything else is shared. */
export function copyData(data: unknown): unknown {
  if (typeof data !== 'object' || data === null) return data;
  const copies = new Map<object, Container>();
  const copyOf = (value: unknown): unknown => {
    if (typeof value !== 'object' || value === null) return value;
    if (isDate(value)) return new Date(value);
    const copy = copies.get(value) ?? emptyLike(value);
    if (copy) copies.set(value, copy);
    return copy ?? value;
  };
  const whole = copyOf(data);
  // The map grows as it is read, since data can be deeper than the stack.
  for (const [value, copy] of copies) {
    if (copy instanceof Set) for (const member of value as Set<unknown>) copy.add(copyOf(member));
    else if (copy instanceof Map) {
      for (const [key, member] of value as Map<unknown, unknown>) copy.set(key, copyOf(member));
    } else for (const [key, member] of Object.entries(value)) writeField(copy, key, copyOf(member));
  }
  return whole;
}
