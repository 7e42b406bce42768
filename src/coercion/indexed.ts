import { ownField } from '../values/fields.js';
import { type Fields, isPlainObject } from '../values/kinds.js';
import type { Path } from '../values/paths.js';
import { isIndex } from './form-keys.js';

// `qty[7]` may be a list's member or a record's entry, and only the field's rules can tell.
// So a form's groups of indexes are marked, and coercion gives them the type that the rules name.
const indexed = new WeakSet<object>();
/** Groups with both numbered and other keys: rows, but in no one order. */
const mixed = new WeakSet<object>();
/** Groups that hold another group under a name. */
const nesting = new WeakSet<object>();

/** Lists of what was sent under one name, as in `ids[]=1&ids[]=2`. */
const repeated = new WeakSet<object>();
/** Such lists that may be a table's columns, so that each position is a row. */
const columns = new WeakSet<object>();
/** For a group whose gaps were closed: the index that was sent for each position. */
const sentIndexes = new WeakMap<object, readonly string[]>();

export function markRepeated(list: unknown[]): unknown[] {
  repeated.add(list);
  return list;
}

export const isRepeated = (list: readonly unknown[]): boolean => repeated.has(list);

export const markColumn = (list: readonly unknown[]): void => void columns.add(list);

/** Whether a list starts with the hidden blank by which Rails sends a list that may be empty. */
export const hasHiddenBlank = (list: readonly unknown[]): boolean =>
  list[0] === '' && repeated.has(list) && !columns.has(list);

/** The list as it is, though other rules may have read it without that blank. */
export function withHiddenBlank(list: unknown[]): unknown[] {
  sentIndexes.delete(list);
  return list;
}

export function withoutHiddenBlank(list: readonly unknown[]): unknown[] {
  const members = list.slice(1);
  sentIndexes.set(
    list,
    members.map((_, index) => String(index + 1)),
  );
  return members;
}

/** Marks a group that holds another under a name, as `items` does in `items[a1][qty]`. */
export const markNesting = (group: Fields): void => void nesting.add(group);

/** Whether a group may be rows under ids. Taken for a single item, all would be unknown keys. */
export const holdsNamedRows = (value: unknown): boolean =>
  nesting.has(value as object) &&
  !indexed.has(value as object) &&
  Object.values(value as Fields).every(isPlainObject);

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
  if (!indexed.has(value as object)) return [value];
  const group = value as Fields;
  const keys = Object.keys(group);
  // A name can join rows that a framework's parser had already grouped.
  if (!keys.every(isIndex)) return undefined;
  const others = keys
    .filter((key) => Number(key) >= positions)
    // As text, since an index may be a timestamp too long for a number.
    .sort((a, b) => a.length - b.length || (a < b ? -1 : 1));
  const indexes = [...Array.from({ length: positions }, (_, index) => String(index)), ...others];
  sentIndexes.set(group, indexes);
  return indexes.map((index) => group[index]);
}

/** A path into a form's data, with each row under the index that its inputs have. */
export function pathAsSent(data: unknown, path: Path): Path {
  let holder = data;
  return path.map((step) => {
    if (typeof holder !== 'object' || holder === null) return step;
    const index = typeof step === 'number' ? sentIndexes.get(holder)?.[step] : undefined;
    holder = ownField(holder as Fields, index ?? step);
    if (index === undefined) return step;
    return Number.isSafeInteger(Number(index)) ? Number(index) : index;
  });
}

export const toObject = (value: unknown): unknown =>
  Array.isArray(value) && indexed.has(value) ? { ...value } : value;
