import { requireDateParsing } from '../coercion/dates/reader.js';
import { argument, isTrue } from '../mistakes/arguments.js';
import { Refusal } from '../values/refusal.js';
import { isPlainTime } from '../values/time-of-day.js';
import { isTimeOn } from './bounds.js';
import {
  AMBIGUOUS_BOUND,
  type DateBound,
  isDateArgument,
  isDateOn,
  isDateOrAmbiguous,
  isFieldBound,
  siblingIn,
} from './date-bounds.js';
import { defineRule, type RuleCore } from './define.js';

export const canBeDateCore: RuleCore<true> = {
  test: (value, _: true, settings) => isDateOrAmbiguous(value, settings),
  phrase: 'date',
};

export const canBeDate = defineRule({
  ...canBeDateCore,
  accepts: argument(isTrue.expects, (arg) => {
    if (arg === true) requireDateParsing('canBeDate');
    return arg === true;
  }),
  isYesNo: true,
});

// These two report all ambiguous text under one rule.
const AMBIGUOUS_LIMIT = new Refusal(AMBIGUOUS_BOUND.phrase, 'ambiguousDate');

type Comparison = 'before' | 'after';

const comparison = (rule: Comparison): RuleCore<DateBound> => ({
  readsSiblings: true,
  siblingIn,
  test: (value, bound, settings, siblings) => {
    if (isPlainTime(bound)) return isTimeOn(rule, value, bound, siblings);
    const verdict = isDateOn(rule, value, bound, settings, siblings);
    return verdict === AMBIGUOUS_BOUND ? AMBIGUOUS_LIMIT : verdict;
  },
  testOfTimes: (value, bound, _, siblings) => isTimeOn(rule, value, bound, siblings),
  phrase: rule,
});

const isLimitOf = (rule: Comparison) =>
  argument(
    "a valid Date, date text such as '18 years ago', a time as HH:MM, or { field: name }",
    (arg) => isPlainTime(arg) || isDateArgument(rule, arg) || isFieldBound(arg),
  );

export const beforeCore = comparison('before');
export const afterCore = comparison('after');

export const before = defineRule({ ...beforeCore, accepts: isLimitOf('before'), isYesNo: false });
export const after = defineRule({ ...afterCore, accepts: isLimitOf('after'), isYesNo: false });
