import type { Fields } from './kinds.js';

/** Reads a field, own or inherited. What `Object.prototype` supplies counts as missing. */
export function readField(data: Fields, key: string): unknown {
  // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 optimises this spelling, and not Object.hasOwn
  return Object.prototype.hasOwnProperty.call(data, key) ? data[key] : readInherited(data, key);
}

function readInherited(data: Fields, key: string): unknown {
  if (!(key in Object.prototype)) return data[key];
  // Every class supplies a constructor, and nobody sent it.
  if (key === 'constructor') return undefined;
  // The last prototype in the chain is the `Object.prototype` of the data's realm.
  let holder: object | null = Object.getPrototypeOf(data);
  while (holder !== null) {
    const next: object | null = Object.getPrototypeOf(holder);
    if (next !== null && Object.hasOwn(holder, key)) return data[key];
    holder = next;
  }
  return undefined;
}

/** Reads an own field, and never an inherited one. */
export const ownField = <Value>(
  holder: Readonly<Record<string, Value>>,
  key: string | number,
): Value | undefined => (Object.hasOwn(holder, key) ? holder[key] : undefined);

/** Sets an own field. Plain assignment would run the `__proto__` setter. */
export function writeField(target: Fields, key: string | number, value: unknown): void {
  if (key in Object.prototype) {
    Object.defineProperty(target, key, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
  } else {
    if (isLargeIndex(key) && !Array.isArray(target)) keepSparse(target);
    target[key] = value;
  }
}

const isLargeIndex = (key: string | number): boolean =>
  typeof key === 'number'
    ? key > 9
    : key.length > 1 && key.charCodeAt(0) <= 57 && /^\d+$/.test(key);

const HUGE_INDEX = 2 ** 30;

/** V8 makes room for a thousand members to store `object[999]`, unless it has seen a huge index. */
function keepSparse(target: Fields): void {
  if (HUGE_INDEX in target) return;
  target[HUGE_INDEX] = undefined;
  delete target[HUGE_INDEX];
}

/** A copy of an object with each value replaced. */
export function mapFields(source: Fields, map: (value: unknown, key: string) => unknown): Fields {
  return Object.fromEntries(Object.entries(source).map(([key, value]) => [key, map(value, key)]));
}

/**
 * Follows a path into nested data, and gives `undefined` where the path ends early.
 *
 * @example dig(order, 'items', 0, 'qty')
 */
export function dig(value: unknown, ...path: readonly (string | number)[]): unknown {
  return digPath(value, path);
}

/** As {@link dig}, for a path that may be too long to spread. */
export function digPath(value: unknown, path: readonly (string | number)[]): unknown {
  let found = value;
  for (const key of path) {
    if (typeof found !== 'object' || found === null) return undefined;
    found = readField(found as Fields, String(key));
  }
  return found;
}
