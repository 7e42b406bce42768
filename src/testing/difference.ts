import { deepEqual } from '../values/equality.js';
import { type Fields, isObject, isPlainObject } from '../values/kinds.js';
import type { Path } from '../values/paths.js';

/** Stands for any value that passes its test, in vitest, jest and this package alike. */
export interface AsymmetricMatcher {
  asymmetricMatch(actual: unknown): boolean;
}

export const isAsymmetric = (value: unknown): value is AsymmetricMatcher =>
  isObject(value) && typeof value.asymmetricMatch === 'function';

/** Compares whatever is neither a plain object nor an array, asymmetric matchers included. */
export type Equals = (actual: unknown, expected: unknown) => boolean;

/** The first place where a value is not as expected. */
export interface Difference {
  readonly path: Path;
  readonly actual: unknown;
  readonly expected: unknown;
}

const MAX_DEPTH = 200;

/** Equality for where no test framework supplies its own. */
export const standaloneEquals: Equals = (actual, expected) => {
  if (isAsymmetric(expected)) return Boolean(expected.asymmetricMatch(actual));
  // These keep their content out of their fields.
  if (expected instanceof Error || expected instanceof RegExp || expected instanceof URL) {
    if (!isObject(actual) || actual.constructor !== expected.constructor) return false;
    return String(actual) === String(expected) && same({ ...actual }, { ...expected });
  }
  return same(actual, expected);
};

const same = (actual: unknown, expected: unknown) =>
  deepEqual(actual, expected, MAX_DEPTH) === true;

/** Finds a difference. With `'part'`, objects may have more fields than expected; arrays may not. */
export function differenceOf(
  actualRoot: unknown,
  expectedRoot: unknown,
  expects: 'part' | 'whole',
  equals: Equals,
): Difference | undefined {
  // A pair that is met again, as in a cycle, is already being compared.
  const seen = new Map<unknown, Set<unknown>>();

  function compare(actual: unknown, expected: unknown, path: Path): Difference | undefined {
    if (actual === expected) return undefined;
    const here = { path, actual, expected };
    let keys: Iterable<string | number>;
    if (Array.isArray(expected)) {
      if (!Array.isArray(actual) || actual.length !== expected.length) return here;
      keys = expected.keys();
    } else if (isPlainObject(expected) && !isAsymmetric(expected)) {
      if (!(expects === 'part' ? isObject(actual) : hasOnlyFields(actual))) return here;
      keys = Object.keys(expects === 'part' ? expected : { ...expected, ...(actual as Fields) });
    } else {
      return equals(actual, expected) ? undefined : here;
    }

    const partners = seen.get(expected) ?? new Set();
    if (partners.has(actual)) return undefined;
    seen.set(expected, partners.add(actual));
    for (const key of keys) {
      const found = compare((actual as Fields)[key], (expected as Fields)[key], [...path, key]);
      if (found) return found;
    }
    return undefined;
  }

  return compare(actualRoot, expectedRoot, []);
}

/** Keeps `{}` from equalling a `Date` or a `Map`, which have no fields either. */
const hasOnlyFields = (value: unknown) =>
  Object.prototype.toString.call(value) === '[object Object]';
