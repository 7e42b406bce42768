import { requireDateParsing } from '../coercion/dates/reader.js';
import { argument, isTrue } from '../mistakes/arguments.js';
import {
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

const comparison = (rule: 'before' | 'after') =>
  defineRule<DateBound>({
    accepts: argument(
      "a valid Date, date text such as '18 years ago', or { field: name }",
      (arg) => isDateArgument(rule, arg) || isFieldBound(arg),
    ),
    isYesNo: false,
    readsSiblings: true,
    siblingIn,
    test: (value, bound, settings, siblings) => isDateOn(rule, value, bound, settings, siblings),
  });

export const before = comparison('before');
export const after = comparison('after');
