import type { Fields } from '../values/kinds.js';

// `qty[7]` may be a list's member or a record's entry, and only the field's rules can tell.
// So a form's groups of indexes are marked, and coercion gives them the type that the rules name.
const indexed = new WeakSet<object>();

export function markIndexed<Group extends object>(group: Group): Group {
  indexed.add(group);
  return group;
}

/** The group as an array if its indexes run from 0 without a gap; else the group itself. */
export function listIfDense(group: Fields): Fields | unknown[] {
  const isDense = Object.keys(group).every((key, index) => key === String(index));
  return isDense ? Object.values(group) : group;
}

/**
 * A value as a list. A form's gaps are closed, as when a row was removed from the page; but the
 * first `positions` of a tuple each have their own meaning, and stay where they are.
 */
export function toArray(value: unknown, positions: number): unknown[] {
  if (Array.isArray(value)) return value;
  if (!indexed.has(value as object)) return [value];
  const group = value as Fields;
  const others = Object.keys(group)
    .filter((key) => Number(key) >= positions)
    .sort((a, b) => Number(a) - Number(b));
  const fixed = Array.from({ length: positions }, (_, index) => group[index]);
  return [...fixed, ...others.map((key) => group[key])];
}

export const toObject = (value: unknown): unknown =>
  Array.isArray(value) && indexed.has(value) ? { ...value } : value;
