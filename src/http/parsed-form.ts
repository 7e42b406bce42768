import { isForm } from '../coercion/forms.js';
import { ValidationError } from '../schema/errors/validation-error.js';
import { isObject, listOf } from '../values/kinds.js';

/**
 * A form that a framework has parsed, ready for the engine. Simple parsers leave keys such as
 * `items[0][qty]` flat, so those become a form again. Nested data stays as it is.
 */
export function formOf(parsed: unknown): unknown {
  if (typeof parsed === 'string') return new URLSearchParams(`?${parsed}`);
  if (!isObject(parsed) || isForm(parsed)) return parsed;
  const entries = Object.entries(parsed);
  const isFlat = entries.every(([, value]) =>
    listOf(value).every((member) => typeof member === 'string'),
  );
  if (!isFlat || !entries.some(([key]) => /[[.]/.test(key))) return parsed;

  const form = new URLSearchParams();
  const tables = new Map<string, Column[]>();
  for (const [key, value] of entries as [string, string | string[]][]) {
    const values = listOf(value);
    const rowsAt = key.search(/\[\][[.]/);
    if (rowsAt >= 0) {
      const name = key.slice(0, rowsAt);
      if (!tables.has(name)) tables.set(name, []);
      tables.get(name)?.push({ key, values });
      continue;
    }
    const isListOfOne = Array.isArray(value) && value.length === 1 && !key.endsWith('[]');
    for (const member of values) form.append(isListOfOne ? `${key}[]` : key, member);
  }
  for (const [name, columns] of tables) appendRows(form, name, columns);
  return form;
}

interface Column {
  readonly key: string;
  readonly values: readonly string[];
}

/** The parser has grouped `items[][qty]` by key, so only complete rows can be put back together. */
function appendRows(form: URLSearchParams, name: string, columns: readonly Column[]): void {
  const rows = columns[0]?.values.length ?? 0;
  if (columns.some(({ values }) => values.length !== rows)) {
    const message = `${name} must have numbered rows, or the same fields in every row`;
    throw new ValidationError(message, { key: name, rule: 'type' });
  }
  for (let row = 0; row < rows; row++) {
    for (const { key, values } of columns) form.append(key, values[row] as string);
  }
}
