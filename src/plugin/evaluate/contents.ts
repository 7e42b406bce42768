import { isOurSchema } from '../../schema/source.js';

/** Whether a value is an object whose contents matter. Schemas, patterns and functions are fixed. */
export const isData = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !(value instanceof RegExp) && !isOurSchema(value);

/** What an object holds, by key where it has keys. No getter is run. */
export function entriesIn(object: object): [key: string | undefined, value: unknown][] {
  if (object instanceof Set || object instanceof Map || Array.isArray(object)) {
    const values = object instanceof Map ? [...object].flat() : [...object];
    return values.map((value) => [undefined, value]);
  }
  return Object.entries(Object.getOwnPropertyDescriptors(object)).map(([key, { value }]) => [
    key,
    value,
  ]);
}

/** A value and all that it holds, at any depth. */
export function everythingIn(value: unknown): Set<unknown> {
  const found = new Set([value]);
  for (const one of found) {
    if (isData(one)) for (const [, member] of entriesIn(one)) found.add(member);
  }
  return found;
}

/** Freezing does not protect what a set, a map or a date holds. */
const isFixed = (object: object) =>
  Object.isFrozen(object) &&
  !(object instanceof Set || object instanceof Map || object instanceof Date);

export const isChangeable = (value: unknown) =>
  isData(value) &&
  (!isFixed(value) || [...everythingIn(value)].some((one) => isData(one) && !isFixed(one)));
