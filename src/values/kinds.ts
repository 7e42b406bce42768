/** An object whose fields can be read by name. */
export type Fields = Record<string, unknown>;

/** `undefined` and `null` are missing; `false`, `0` and `''` are not. */
export const isMissing = (value: unknown): value is null | undefined =>
  value === undefined || value === null;

/** Any object but an array. */
export const isObject = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** An object literal of any realm, or an object without a prototype. */
export function isPlainObject(value: unknown): value is Fields {
  if (!isObject(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return (
    prototype === Object.prototype ||
    prototype === null ||
    Object.getPrototypeOf(prototype) === null
  );
}

/**
 * Tells a real built-in, of any realm, from an object that only borrows its prototype or tag:
 * the built-in's own method throws on the latter. The tag keeps that throw rare.
 */
function branded<Kind>(name: string, probe: (value: Kind) => unknown) {
  const tag = `[object ${name}]`;
  return (value: unknown): value is Kind => {
    if (typeof value !== 'object' || Object.prototype.toString.call(value) !== tag) return false;
    try {
      probe(value as Kind);
      return true;
    } catch {
      return false;
    }
  };
}

/** A `Date`, valid or not. */
export const isDate = branded<Date>('Date', (date) => Date.prototype.getTime.call(date));

export const isSet = branded<Set<unknown>>('Set', (set) => Set.prototype.has.call(set, 0));

export const isMap = branded<Map<unknown, unknown>>('Map', (map) => Map.prototype.has.call(map, 0));

export const isRegExp = (value: unknown): value is RegExp =>
  value instanceof RegExp || Object.prototype.toString.call(value) === '[object RegExp]';

/** A `Uint8Array` or a `Buffer`, of any realm. */
export const isBytes = (value: unknown): value is Uint8Array =>
  ArrayBuffer.isView(value) && Object.prototype.toString.call(value) === '[object Uint8Array]';

/** An `Error` of any realm. */
export const isError = (value: unknown): value is Error =>
  value instanceof Error || Object.prototype.toString.call(value) === '[object Error]';

/** The instant of a valid `Date`; `NaN` for anything else. */
export function timeOf(value: unknown): number {
  if (!(value instanceof Date) && !isDate(value)) return Number.NaN;
  try {
    return Date.prototype.getTime.call(value);
  } catch {
    // It only borrowed the prototype.
    return Number.NaN;
  }
}

export const isValidDate = (value: unknown): value is Date => !Number.isNaN(timeOf(value));

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof value === 'object' && value !== null && typeof (value as Fields).then === 'function';

/** A function declared `async`. One that merely returns a promise cannot be told in advance. */
export const isAsyncFunction = (value: unknown): boolean =>
  Object.prototype.toString.call(value) === '[object AsyncFunction]';

/** A single value as a list of one; a list as it is. */
export const listOf = <Item>(value: Item | readonly Item[]): readonly Item[] =>
  Array.isArray(value) ? value : [value as Item];
