import { type Fields, isPlainObject } from '../values/kinds.js';
import { isIndex } from './form-keys.js';

// `qty[7]` may be a list's member or a record's entry, and only the field's rules can tell.
// So a form's groups of indexes are marked, and coercion gives them the type that the rules name.
const indexed = new WeakSet<object>();
/** Groups with both numbered and other keys: rows, but in no one order. */
const mixed = new WeakSet<object>();
/** Groups that hold another group under a name. */
const nesting = new WeakSet<object>();

/** Marks a group that holds another under a name, as `items` does in `items[a1][qty]`. */
export const markNesting = (group: Fields): void => void nesting.add(group);

/** Rows under ids have no order. Taken for a single item, all would be stripped as unknown keys. */
const holdsNamedRows = (value: unknown): boolean =>
  nesting.has(value as object) && Object.values(value as Fields).every(isPlainObject);

/** Marks a group that has a numbered key. Gives an array if its indexes run from 0 without a gap. */
export function markNumbered(group: Fields): Fields | unknown[] {
  const members = Object.values(group);
  if (members.every((_, index) => Object.hasOwn(group, index))) {
    indexed.add(members);
    return members;
  }
  (Object.keys(group).every(isIndex) ? indexed : mixed).add(group);
  return group;
}

/**
 * A value as a list. A form's gaps are closed, as when a row was removed from the page; but the
 * first `positions` of a tuple each have their own meaning, and stay where they are.
 */
export function toArray(value: unknown, positions: number): unknown[] | undefined {
  if (Array.isArray(value)) return value;
  if (mixed.has(value as object)) return undefined;
  if (!indexed.has(value as object)) return holdsNamedRows(value) ? undefined : [value];
  const group = value as Fields;
  const keys = Object.keys(group);
  // A name can join rows that a framework's parser had already grouped.
  if (!keys.every(isIndex)) return undefined;
  const others = keys
    .filter((key) => Number(key) >= positions)
    // As text, since an index may be a timestamp too long for a number.
    .sort((a, b) => a.length - b.length || (a < b ? -1 : 1));
  const fixed = Array.from({ length: positions }, (_, index) => group[index]);
  return [...fixed, ...others.map((key) => group[key])];
}

export const toObject = (value: unknown): unknown =>
  Array.isArray(value) && indexed.has(value) ? { ...value } : value;
