// Reads the parts of rules that may still be malformed: `snapshot` reports those, not these.
import { type Fields, isPlainObject, listOf } from '../../values/kinds.js';
import { ROOT_KEY } from '../../values/paths.js';
import { sourceOf } from '../source.js';

/** Whether these are rules as written, and not a schema of any library. */
export const isWritten = (rules: unknown): rules is Fields =>
  isPlainObject(rules) && !('~standard' in rules);

export const membersOf = (list: unknown): readonly unknown[] => (Array.isArray(list) ? list : []);

const valuesOf = (object: unknown): unknown[] =>
  isPlainObject(object) ? Object.values(object) : [];

export const whensOf = ({ when }: Fields): Fields[] => listOf(when).filter(isPlainObject);

/** The rules that `when` and `contexts` may add to a field. */
export const layersOf = (field: Fields): Fields[] =>
  [
    ...whensOf(field).flatMap((when) => [when.rules, when.otherwise]),
    ...valuesOf(field.contexts),
  ].filter(isWritten);

export const casesOf = ({ variants }: Fields): unknown[] =>
  isPlainObject(variants) ? valuesOf(variants.cases) : [];

/** The names of an object's fields; `undefined` if it may have any, or they are not yet known. */
export type Names = readonly string[] | undefined;

export const joined = (...lists: Names[]): Names =>
  lists.includes(undefined) ? undefined : (lists as string[][]).flat();

/** The names in rules by field name, or in a schema. */
export function namesInShape(shape: unknown): Names {
  if (typeof shape === 'function') return undefined;
  const rules = sourceOf(shape)?.rules ?? shape;
  if (!isPlainObject(rules)) return [];
  const root = rules[ROOT_KEY];
  const names = Object.keys(rules).filter((name) => name !== ROOT_KEY);
  return isWritten(root) ? joined(names, namesInField(root)) : names;
}

/** The names that all of a field's `variants` share: the tag, and those under `fields`. */
export function sharedNames({ fields, variants, keys, values }: Fields): Names {
  if (keys !== undefined || values !== undefined) return undefined;
  return joined(namesInShape(fields), isPlainObject(variants) ? [String(variants.by)] : []);
}

/** Every name that a field's rules may give to the fields inside it. */
export const namesInField = (field: Fields): Names =>
  joined(
    sharedNames(field),
    ...casesOf(field).map(namesInShape),
    ...layersOf(field).map(namesInField),
  );
