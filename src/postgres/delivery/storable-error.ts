import { isError } from '../../values/kinds.js';

const MAX_LENGTH = 10_000;
const MAX_DEPTH = 5;
const MAX_VALUES = 1000;
const ERROR_KEYS = ['name', 'message', 'stack', 'cause', 'errors'];

/** jsonb refuses NUL and half a surrogate pair, so they are spelled out. */
const storable = (text: string): string =>
  text
    .slice(0, MAX_LENGTH)
    .replace(/[\0\p{Surrogate}]/gu, (unit) => JSON.stringify(unit).slice(1, -1));

/** A bounded copy that JSON and jsonb both take. */
function copyOf(value: unknown, parents: readonly object[], budget: { values: number }): unknown {
  budget.values--;
  if (value === undefined || typeof value === 'function') return undefined;
  if (value === null || typeof value === 'boolean' || typeof value === 'number') return value;
  if (typeof value !== 'object') return storable(String(value));
  if (parents.includes(value)) return '[Circular]';
  if (parents.length === MAX_DEPTH || ArrayBuffer.isView(value)) return '[Omitted]';
  const inner = (read: () => unknown) => {
    try {
      return copyOf(read(), [...parents, value], budget);
    } catch {
      return '[Unreadable]';
    }
  };
  const fields = value as Record<string, unknown>;
  // It is how an error keeps its secrets.
  if (typeof fields.toJSON === 'function') return inner(() => (value as Date).toJSON());
  const keys = new Set([...(isError(value) ? ERROR_KEYS : []), ...Object.keys(value)]);
  const entries: [string, unknown][] = [];
  for (const key of keys) {
    if (budget.values > 0) entries.push([storable(key), inner(() => fields[key])]);
  }
  return Array.isArray(value)
    ? entries.map(([, member]) => member)
    : Object.fromEntries(entries.filter(([, member]) => member !== undefined));
}

/** What a listener threw, as an error that pg-boss can store in the failed job. */
export function storableError(thrown: unknown): Error {
  let copy: unknown = '[Unreadable]';
  try {
    copy = copyOf(thrown, [], { values: MAX_VALUES });
  } catch {
    // Even listing an object's keys can throw.
  }
  const isRecord = typeof copy === 'object' && copy !== null && !Array.isArray(copy);
  const fields = isRecord ? (copy as object) : { value: copy };
  const error = new Error(typeof copy === 'string' ? copy : 'A listener failed');
  return Object.defineProperties(error, Object.getOwnPropertyDescriptors(fields));
}
