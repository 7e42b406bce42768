import { isNumbered } from '../coercion/form-keys.js';
import { isEmptyUpload } from '../coercion/forms.js';
import { markNesting, markNumbered, markRepeated } from '../coercion/indexed.js';
import { writeField } from '../values/fields.js';
import { type Fields, isPlainObject } from '../values/kinds.js';

/** Whether a list has no gap. Multer leaves holes, and stores a huge index as a property. */
export function isDense(list: readonly unknown[]): boolean {
  const keys = Object.keys(list);
  return keys.length === list.length && keys.every((key, index) => key === String(index));
}

/** What @fastify/multipart makes of a part under `attachFieldsToBody: true`. It holds the body. */
const isFastifyPart = (value: unknown): value is Fields =>
  isPlainObject(value) && isPlainObject(value.fields) && 'fieldname' in value && 'type' in value;

/** Such a part for a file input that was left empty. */
export const isEmptyPart = (value: unknown): boolean =>
  isFastifyPart(value) && !value.filename && isEmptyUpload(value._buf);

const isGroup = (value: unknown): value is Fields =>
  Array.isArray(value) || (isPlainObject(value) && !isFastifyPart(value));

/**
 * A copy of what a parser has nested, with its groups of indexes marked as a form's are. Unmarked,
 * `{ 500: a, 501: b }` would be coerced to a list of one. Not recursive: the client picks the depth.
 */
export function withMarkedGroups(parsed: unknown): unknown {
  if (!isGroup(parsed)) return parsed;
  const top: Fields = { parsed };
  const copies = new Map<unknown, unknown>();
  const places: [holder: Fields, key: string][] = [[top, 'parsed']];
  for (const [holder, key] of places) {
    const group = holder[key] as Fields;
    // Middleware may have added an object that holds itself.
    if (!copies.has(group)) {
      const copy = markedCopy(group) as Fields;
      copies.set(group, copy);
      for (const name of Object.keys(copy)) if (isGroup(copy[name])) places.push([copy, name]);
    }
    writeField(holder, key, copies.get(group));
  }
  return top.parsed;
}

function markedCopy(group: Fields): Fields | unknown[] {
  if (Array.isArray(group) && isDense(group)) {
    return markRepeated(group.filter((item) => !isEmptyPart(item)));
  }
  const copy: Fields = {};
  const keys = Object.keys(group);
  for (const key of keys) writeField(copy, key, group[key]);
  if (keys.some(isNumbered)) return markNumbered(copy);
  if (keys.some((key) => isGroup(copy[key]))) markNesting(copy);
  return copy;
}
