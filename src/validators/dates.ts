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
import { defineRule } from './define.js';

export const canBeDate = defineRule({
  accepts: argument(isTrue.expects, (arg) => {
    if (arg === true) requireDateParsing('canBeDate');
    return arg === true;
  }),
  isYesNo: true,
  test: (value, _: true, settings) => isDateOrAmbiguous(value, settings),
  phrase: 'date',
});

// These two report all ambiguous text under one rule.
const AMBIGUOUS_LIMIT = new Refusal(AMBIGUOUS_BOUND.phrase, 'ambiguousDate');

const comparison = (rule: 'before' | 'after') =>
  defineRule<DateBound>({
    accepts: argument(
      "a valid Date, date text such as '18 years ago', a time as HH:MM, or { field: name }",
      (arg) => isPlainTime(arg) || isDateArgument(rule, arg) || isFieldBound(arg),
    ),
    isYesNo: false,
    readsSiblings: true,
    siblingIn,
    test: (value, bound, settings, siblings) => {
      if (isPlainTime(bound)) return isTimeOn(rule, value, bound, siblings);
      const verdict = isDateOn(rule, value, bound, settings, siblings);
      return verdict === AMBIGUOUS_BOUND ? AMBIGUOUS_LIMIT : verdict;
    },
    testOfTimes: (value, bound, _, siblings) => isTimeOn(rule, value, bound, siblings),
  });

export const before = comparison('before');
export const after = comparison('after');
