// The rules of numbers.ts where every bound is a number, and so nothing of dates is needed.
import type { Phrase } from '../messages/types.js';
import { compareNumbers } from './bounds.js';
import type { RuleCore } from './define.js';

function finite<Arg>(phrase: Phrase, fits: (value: number, arg: Arg) => boolean): RuleCore<Arg> {
  return { test: (value, arg) => Number.isFinite(value) && fits(value as number, arg), phrase };
}

// For a field of `type: 'number'` or `'integer'`.
export const numberMin = finite<number>('min', (value, bound) => value >= bound);
export const numberMax = finite<number>('max', (value, bound) => value <= bound);
export const numberGreaterThan = finite<number>('greaterThan', (value, bound) => value > bound);
export const numberLessThan = finite<number>('lessThan', (value, bound) => value < bound);
export const numberInRange = finite<[number, number]>(
  'inRange',
  (value, [low, high]) => value >= low && value <= high,
);

/** For a field of `type: 'integer'`, and a step that is a safe integer. */
export const integerMultipleOf = finite<number>('multipleOf', (value, step) => value % step === 0);

const numeric = (phrase: Phrase, fits: (gap: number) => boolean): RuleCore<number | bigint> => ({
  test: (value, bound) => fits(compareNumbers(value, bound)),
  phrase,
});

// For other fields, which may hold a bigint or the text of a number.
export const numericMin = numeric('min', (gap) => gap >= 0);
export const numericMax = numeric('max', (gap) => gap <= 0);
export const numericGreaterThan = numeric('greaterThan', (gap) => gap > 0);
export const numericLessThan = numeric('lessThan', (gap) => gap < 0);
