// Rule `type` for each of its arguments apart, so that a page with text holds nothing of dates.
import { isImpossibleDay, isPlainDate } from '../values/calendar.js';
import { isFile } from '../values/files.js';
import { isObject, isValidDate } from '../values/kinds.js';
import { isPlainTime } from '../values/time-of-day.js';
import type { RuleCore } from './define.js';
import {
  isBigInt,
  isList,
  isNumber,
  isSafeInteger,
  isString,
  isTrueOrFalse,
} from './type-tests.js';

type Core = RuleCore<unknown>;

export const stringType: Core = { test: isString, phrase: 'string' };
export const numberType: Core = { test: isNumber, phrase: 'number' };
export const integerType: Core = { test: isSafeInteger, phrase: 'integer' };
export const bigintType: Core = { test: isBigInt, phrase: 'bigint' };
export const booleanType: Core = { test: isTrueOrFalse, phrase: 'boolean' };
export const dateType: Core = { test: isValidDate, phrase: 'date' };
export const plainTimeType: Core = { test: isPlainTime, phrase: 'plainTime' };
export const fileType: Core = { test: isFile, phrase: 'file' };
export const arrayType: Core = { test: isList, phrase: 'array' };
export const objectType: Core = { test: isObject, phrase: 'object' };

export const plainDateType: Core = {
  test: isPlainDate,
  phrase: (_, value) => (isImpossibleDay(value) ? 'noSuchDay' : 'plainDate'),
};
