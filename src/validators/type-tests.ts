import { isPlainDate } from '../values/calendar.js';
import { isObject, isValidDate } from '../values/kinds.js';

/** What each name of rule `type` lets through. */
export const TYPE_TESTS = {
  string: (value: unknown) => typeof value === 'string',
  number: (value: unknown) => Number.isFinite(value),
  integer: (value: unknown) => Number.isSafeInteger(value),
  bigint: (value: unknown) => typeof value === 'bigint',
  boolean: (value: unknown) => typeof value === 'boolean',
  date: isValidDate,
  plainDate: isPlainDate,
  array: (value: unknown) => Array.isArray(value),
  object: isObject,
};

export type TypeName = keyof typeof TYPE_TESTS;
