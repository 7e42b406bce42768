import { isForm, UnreadableForm } from '../coercion/forms.js';
import { ValidationError } from '../schema/errors/validation-error.js';
import { writeField } from '../values/fields.js';
import { type Fields, isPlainObject } from '../values/kinds.js';
import { BodyError } from './body-error.js';
import { refuseMislabelled } from './parse-body.js';
import { isDense, isEmptyPart, withMarkedGroups } from './parsed-groups.js';

export type Entry = [key: string, value: unknown];

/** Reads as a form. The parser's fields stay on it for listeners, who are given a call's input. */
class ParsedForm {
  readonly #entries: readonly Entry[];

  constructor(parsed: Fields, entries: readonly Entry[]) {
    this.#entries = entries;
    for (const key of Object.keys(parsed)) writeField(this as Fields, key, parsed[key]);
  }

  get [Symbol.toStringTag]() {
    return 'ParsedForm';
  }

  [Symbol.iterator]() {
    return this.#entries.values();
  }
}

/**
 * Turns what a framework's parser made of a form into a form again, so that it is read like any
 * other. One parser leaves `items[0][qty]` flat, another nests it, and both may leave `a.b`. `files`
 * are those that the parser kept apart.
 */
export function formOf(parsed: unknown, files: readonly Entry[] = []): unknown {
  if (typeof parsed === 'string') {
    refuseMislabelled(parsed);
    return new URLSearchParams(`?${parsed}`);
  }
  if (!isPlainObject(parsed) || isForm(parsed)) return parsed;
  for (const key of Object.keys(parsed)) refuseMislabelled(key);
  const entries = entriesOf(parsed);
  appendFiles(entries, files);
  return new ParsedForm(parsed, entries);
}

/** A form of a parser's fields, and of entries that are still as they were sent. */
export const formOfFields = (parsed: Fields, sent: readonly Entry[]): unknown =>
  new ParsedForm(parsed, [...entriesOf(parsed), ...sent]);

function entriesOf(parsed: Fields): Entry[] {
  const entries: Entry[] = [];
  const tables = new Map<string, Column[]>();
  // Groups go first, so that `donor.name` can join what the parser made of `donor[phone]`.
  const groupsFirst = Object.entries(parsed).sort(
    ([, first], [, second]) => Number(isPlainObject(second)) - Number(isPlainObject(first)),
  );
  for (const [key, value] of groupsFirst) {
    const values = valuesUnder(key, value);
    const rowsAt = key.search(/\[\][[.]/);
    if (rowsAt < 0) {
      for (const member of values) entries.push([key, member]);
      continue;
    }
    const name = key.slice(0, rowsAt);
    if (!tables.has(name)) tables.set(name, []);
    tables.get(name)?.push({ key, values });
  }
  for (const [name, columns] of tables) appendRows(entries, name, columns);
  return entries;
}

/**
 * A file that multer holds in memory is a plain object, which the form's reader would take for a
 * group of fields when its key comes again. So the files under one key go in as one list.
 */
function appendFiles(entries: Entry[], files: readonly Entry[]): void {
  if (files.length === 0) return;
  const withText = new Set(entries.map(([key]) => key));
  const byKey = new Map<string, unknown[]>();
  for (const [key, file] of files) {
    // In these the reader makes the list.
    if (withText.has(key) || key.includes('[]')) entries.push([key, file]);
    else if (byKey.has(key)) byKey.get(key)?.push(file);
    else byKey.set(key, [file]);
  }
  for (const [key, all] of byKey) entries.push([key, all.length > 1 ? all : all[0]]);
}

// A JSON part can hold a long list under a long name, and the name is read once for each member.
const MAX_REPEATED_KEY_TEXT = 2 ** 24;
const NO_FILE = new Uint8Array(0);

/** The values that were sent under one key. */
function valuesUnder(key: string, value: unknown): unknown[] {
  // A value and a group under one key, which the form's reader reports as a conflict.
  if (isMulterClash(value)) return [{}, value['']];
  const values = isRepeated(key, value) ? value : [value];
  if (key.length * values.length > MAX_REPEATED_KEY_TEXT) {
    throw new BodyError(413, 'The form has too many values under one name');
  }
  return values.map((member) => (isEmptyPart(member) ? NO_FILE : withMarkedGroups(member)));
}

/** Whether a list stands for a key that was sent several times, or is itself the key's value. */
function isRepeated(key: string, value: unknown): value is unknown[] {
  if (!Array.isArray(value) || value.length === 0 || !isDense(value)) return false;
  if (key.includes('[]')) return true;
  return value.length > 1 && !value.some((item) => isPlainObject(item) || Array.isArray(item));
}

/** Multer reads `a=1&a[b]=2` as `{ a: { '': '1', b: '2' } }`, in an object without a prototype. */
const isMulterClash = (value: unknown): value is Fields =>
  isPlainObject(value) && Object.getPrototypeOf(value) === null && '' in value;

interface Column {
  readonly key: string;
  readonly values: readonly unknown[];
}

/** The parser has grouped `items[][qty]` by key, so only complete rows can be put back together. */
function appendRows(entries: Entry[], name: string, columns: readonly Column[]): void {
  const rows = columns[0]?.values.length ?? 0;
  if (columns.some(({ values }) => values.length !== rows)) {
    const message = `${name} must have numbered rows, or the same fields in every row`;
    const error = new ValidationError(message, { key: name, rule: 'type' });
    return void entries.push([name, new UnreadableForm([], error)]);
  }
  for (let row = 0; row < rows; row++) {
    for (const { key, values } of columns) entries.push([key, values[row]]);
  }
}
