import { writeField } from './fields.js';
import type { Fields } from './kinds.js';

interface Viewed {
  /** The fields that JSON would leave out. */
  readonly hidden: readonly string[];
  /** What to send if rules name none of them. */
  readonly otherwise: Fields;
}

/** What stands in for an object with getters while its fields are checked, to be sent as JSON. */
export const views = new WeakMap<object, Viewed>();

/** A view as the object to send: a copy in which the hidden fields that rules name are its own. */
export function withNamedFields(view: Fields, isNamed: (name: string) => boolean): Fields {
  const { hidden, otherwise } = views.get(view) as Viewed;
  const names = hidden.filter(isNamed);
  if (names.length === 0) return otherwise;
  const copy = { ...view };
  for (const name of names) if (view[name] !== undefined) writeField(copy, name, view[name]);
  return copy;
}
