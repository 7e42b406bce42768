import { isPlainObject } from '../values/kinds.js';

const MAX_DEPTH = 128;

/** Whether JSON holds the value without loss, so that it can stand in a JSON Schema. */
export function isJsonValue(value: unknown, depth = 0): boolean {
  if (Array.isArray(value) || isPlainObject(value)) {
    const members = Array.isArray(value) ? [...value] : Object.values(value);
    return depth < MAX_DEPTH && members.every((member) => isJsonValue(member, depth + 1));
  }
  return (
    value === null ||
    typeof value === 'string' ||
    typeof value === 'boolean' ||
    Number.isFinite(value)
  );
}
