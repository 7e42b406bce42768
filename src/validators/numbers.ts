import type { Phrase } from '../messages/types.js';
import { argument } from '../mistakes/arguments.js';
import {
  compareDecimals,
  isMultiple,
  isNumeric,
  isShortMultiple,
  type Numeric,
} from '../values/decimal.js';
import { isValidDate, timeOf } from '../values/kinds.js';
import { defineRule, type QuickTest } from './define.js';

type Bound = Numeric | Date;

/** Negative, zero or positive as the value is below, at or above the bound; else `NaN`. */
function compare(value: unknown, bound: Bound): number {
  if (typeof value === 'number' && typeof bound === 'number') {
    return Number.isFinite(value) ? value - bound : Number.NaN;
  }
  return compareOthers(value, bound);
}

// Apart, so that V8 finds `compare` small enough to inline.
function compareOthers(value: unknown, bound: Bound): number {
  if (typeof bound === 'object') return timeOf(value) - timeOf(bound);
  if (!isNumeric(value)) return Number.NaN;
  return isInfinite(bound) ? -bound : compareDecimals(value, bound);
}

const isInfinite = (arg: unknown): arg is number => arg === Infinity || arg === -Infinity;

const isBound = argument('a number, a bigint or a valid Date', (arg) =>
  typeof arg === 'number' ? !Number.isNaN(arg) : isNumeric(arg) || isValidDate(arg),
);

const isRange = argument('a pair [lowest, highest] of numbers or of dates', (arg) => {
  if (!Array.isArray(arg) || arg.length !== 2 || !isBound(arg[0]) || !isBound(arg[1])) return false;
  const [low, high] = arg;
  return low === -Infinity ? !isValidDate(high) : compare(low, high) <= 0;
});

const numberOrDate = (forNumber: Phrase, forDate: Phrase) => (bound: Bound) =>
  isValidDate(bound) ? forDate : forNumber;

/** Once `type` has seen to it that the value is a finite number, a number bound is one comparison. */
const comparesNumbers = (bound: Bound, type?: string): bound is number =>
  typeof bound === 'number' && (type === 'number' || type === 'integer');

const forNumbers =
  (test: (value: number, bound: number) => boolean) => (bound: Bound, type?: string) =>
    comparesNumbers(bound, type) ? (test as QuickTest<Bound>) : undefined;

/** JSON Schema's bounds ignore text, where ours compare it, so the form needs a numeric type. */
function numericKeywords(type: string | undefined, keywords: Record<string, Bound>) {
  const isExact = type === 'number' || type === 'integer';
  const limits = Object.entries(keywords).filter(
    ([keyword, bound]) => bound !== (/minimum/i.test(keyword) ? -Infinity : Infinity),
  );
  const areFinite = limits.every(([, bound]) => Number.isFinite(bound));
  return isExact && areFinite ? Object.fromEntries(limits) : undefined;
}

export const min = defineRule({
  accepts: isBound,
  test: (value, bound: Bound) => compare(value, bound) >= 0,
  specialize: forNumbers((value, bound) => value >= bound),
  phrase: numberOrDate('min', 'notBefore'),
  jsonSchema: (minimum, type) => numericKeywords(type, { minimum }),
});

export const max = defineRule({
  accepts: isBound,
  test: (value, bound: Bound) => compare(value, bound) <= 0,
  specialize: forNumbers((value, bound) => value <= bound),
  phrase: numberOrDate('max', 'notAfter'),
  jsonSchema: (maximum, type) => numericKeywords(type, { maximum }),
});

export const greaterThan = defineRule({
  accepts: isBound,
  test: (value, bound: Bound) => compare(value, bound) > 0,
  specialize: forNumbers((value, bound) => value > bound),
  phrase: numberOrDate('greaterThan', 'after'),
  jsonSchema: (exclusiveMinimum, type) => numericKeywords(type, { exclusiveMinimum }),
});

export const lessThan = defineRule({
  accepts: isBound,
  test: (value, bound: Bound) => compare(value, bound) < 0,
  specialize: forNumbers((value, bound) => value < bound),
  phrase: numberOrDate('lessThan', 'before'),
  jsonSchema: (exclusiveMaximum, type) => numericKeywords(type, { exclusiveMaximum }),
});

export const inRange = defineRule({
  accepts: isRange,
  test: (value, range: [Bound, Bound]) =>
    compare(value, range[0]) >= 0 && compare(value, range[1]) <= 0,
  specialize([low, high], type) {
    if (!comparesNumbers(low, type) || !comparesNumbers(high, type)) return undefined;
    return (value) => (value as number) >= low && (value as number) <= high;
  },
  jsonSchema: ([minimum, maximum], type) => numericKeywords(type, { minimum, maximum }),
});

export const multipleOf = defineRule({
  accepts: argument('a number above 0', (arg) => isNumeric(arg) && compare(arg, 0) > 0),
  test: (value, step: Numeric) =>
    Number.isSafeInteger(value) && Number.isSafeInteger(step)
      ? (value as number) % (step as number) === 0
      : isShortMultiple(value, step) || (isNumeric(value) && isMultiple(value, step)),
  jsonSchema: (step, type) => numericKeywords(type, { multipleOf: step }),
});
