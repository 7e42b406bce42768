import { writeField } from './fields.js';
import type { Fields } from './kinds.js';

/** Objects that are checked in order to be sent as JSON, with the fields that JSON would leave out. */
export const hiddenFields = new WeakMap<object, readonly string[]>();

/** A copy in which the hidden fields that rules name are its own; the view itself if there is none. */
export function withNamedFields(view: Fields, isNamed: (name: string) => boolean): Fields {
  const names = hiddenFields.get(view)?.filter(isNamed);
  if (!names?.length) return view;
  const copy = { ...view };
  for (const name of names) if (view[name] !== undefined) writeField(copy, name, view[name]);
  return copy;
}
