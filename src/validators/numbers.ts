import type { Phrase } from '../messages/types.js';
import { argument } from '../mistakes/arguments.js';
import { isMultiple, isNumeric, isShortMultiple, type Numeric } from '../values/decimal.js';
import { SHORTCUTS } from '../values/shortcuts.js';
import { isPlainTime } from '../values/time-of-day.js';
import {
  areInOrder,
  type Bound,
  compareNumbers,
  comparesDates,
  isOn,
  isOwnBound,
  isTimeOn,
  isTimeWithin,
} from './bounds.js';
import { isFieldBound, type Side, siblingIn } from './date-bounds.js';
import { defineRule, type QuickTest, type RuleCore, type Test } from './define.js';

type BoundRule = 'min' | 'max' | 'greaterThan' | 'lessThan';

/** What the rules with a single bound have in common. */
function oneBound(rule: BoundRule, side: Side) {
  const testOfTimes: Test<Bound> = (value, bound, _, siblings) =>
    isTimeOn(side, value, bound, siblings);
  return {
    acceptsAlone: (arg: unknown) =>
      typeof arg === 'number' ? !Number.isNaN(arg) : isOwnBound(rule, arg),
    siblingIn,
    testOfTimes,
    phrase: (bound: Bound, value: unknown): Phrase => (comparesDates(value, bound) ? side : rule),
  };
}

const isBoundOf = ({ acceptsAlone }: RuleCore<Bound>) =>
  argument(
    "a number, a bigint, a valid Date, date text such as 'today', a time as HH:MM, or { field: name }",
    (arg) => acceptsAlone?.(arg) || isFieldBound(arg),
  );

const isRangeOf = (isEnd: (end: unknown) => boolean) => (arg: unknown) =>
  Array.isArray(arg) &&
  arg.length === 2 &&
  isEnd(arg[0]) &&
  isEnd(arg[1]) &&
  areInOrder(arg[0], arg[1]);

const areNumbers = (value: unknown, bound: Bound): boolean =>
  typeof bound === 'number' && Number.isFinite(value);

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

export const minCore: RuleCore<Bound> = {
  ...oneBound('min', 'notBefore'),
  test: (value, bound: Bound, settings, siblings) =>
    areNumbers(value, bound)
      ? (value as number) >= (bound as number)
      : isOn('notBefore', value, bound, settings, siblings),
};

export const min = defineRule({
  ...minCore,
  accepts: isBoundOf(minCore),
  specialize: forNumbers((value, bound) => value >= bound),
  jsonSchema: (minimum, type) => numericKeywords(type, { minimum }),
});

export const maxCore: RuleCore<Bound> = {
  ...oneBound('max', 'notAfter'),
  test: (value, bound: Bound, settings, siblings) =>
    areNumbers(value, bound)
      ? (value as number) <= (bound as number)
      : isOn('notAfter', value, bound, settings, siblings),
};

export const max = defineRule({
  ...maxCore,
  accepts: isBoundOf(maxCore),
  specialize: forNumbers((value, bound) => value <= bound),
  jsonSchema: (maximum, type) => numericKeywords(type, { maximum }),
});

export const greaterThanCore: RuleCore<Bound> = {
  ...oneBound('greaterThan', 'after'),
  test: (value, bound: Bound, settings, siblings) =>
    areNumbers(value, bound)
      ? (value as number) > (bound as number)
      : isOn('after', value, bound, settings, siblings),
};

export const greaterThan = defineRule({
  ...greaterThanCore,
  accepts: isBoundOf(greaterThanCore),
  specialize: forNumbers((value, bound) => value > bound),
  jsonSchema: (exclusiveMinimum, type) => numericKeywords(type, { exclusiveMinimum }),
});

export const lessThanCore: RuleCore<Bound> = {
  ...oneBound('lessThan', 'before'),
  test: (value, bound: Bound, settings, siblings) =>
    areNumbers(value, bound)
      ? (value as number) < (bound as number)
      : isOn('before', value, bound, settings, siblings),
};

export const lessThan = defineRule({
  ...lessThanCore,
  accepts: isBoundOf(lessThanCore),
  specialize: forNumbers((value, bound) => value < bound),
  jsonSchema: (exclusiveMaximum, type) => numericKeywords(type, { exclusiveMaximum }),
});

export const inRangeCore: RuleCore<[Bound, Bound]> = {
  acceptsAlone: isRangeOf((end) => isOwnBound('inRange', end)),
  test(value, [low, high]: [Bound, Bound], settings, siblings) {
    if (areNumbers(value, low) && typeof high === 'number') {
      return (value as number) >= (low as number) && (value as number) <= high;
    }
    if (isPlainTime(low) && isPlainTime(high)) return isTimeWithin(value, [low, high], siblings);
    // An infinite end is open, so the other end says whether these are numbers or dates.
    if (high === Infinity) return isOn('notBefore', value, low, settings, siblings);
    const verdict = low === -Infinity || isOn('notBefore', value, low, settings, siblings);
    return verdict === true ? isOn('notAfter', value, high, settings, siblings) : verdict;
  },
  testOfTimes: (value, range, _, siblings) => isTimeWithin(value, range, siblings),
  phrase: 'inRange',
};

export const inRange = defineRule({
  ...inRangeCore,
  accepts: argument(
    'a pair [lowest, highest] of numbers, of dates or of times',
    isRangeOf((end) => isOwnBound('inRange', end) || isFieldBound(end)),
  ),
  specialize([low, high], type) {
    if (!comparesNumbers(low, type) || !comparesNumbers(high, type)) return undefined;
    return (value) => (value as number) >= low && (value as number) <= high;
  },
  jsonSchema: ([minimum, maximum], type) => numericKeywords(type, { minimum, maximum }),
});

export const multipleOfCore: RuleCore<Numeric> = {
  test: (value, step: Numeric) =>
    Number.isSafeInteger(value) && Number.isSafeInteger(step)
      ? (value as number) % (step as number) === 0
      : (SHORTCUTS && isShortMultiple(value, step)) ||
        (isNumeric(value) && isMultiple(value, step)),
  phrase: 'multipleOf',
};

export const multipleOf = defineRule({
  ...multipleOfCore,
  accepts: argument('a number above 0', (arg) => isNumeric(arg) && compareNumbers(arg, 0) > 0),
  jsonSchema: (step, type) => numericKeywords(type, { multipleOf: step }),
});
