const isLeapYear = (year: number): boolean =>
  year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);

const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** Whether the Gregorian calendar has this day. Months count from 1. */
export function isRealDay(year: number, month: number, day: number): boolean {
  const length = month === 2 && isLeapYear(year) ? 29 : (MONTH_LENGTHS[month - 1] ?? 0);
  return day >= 1 && day <= length;
}

/** The source of a pattern for `YYYY-MM-DD`. It leaves {@link startsWithRealDay} the short months. */
export const DAY_SOURCE = '\\d\\d\\d\\d-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\\d|3[01])';
const DAY = new RegExp(`^${DAY_SOURCE}$`);

const twoDigitsAt = (text: string, at: number): number =>
  (text.charCodeAt(at) - 48) * 10 + (text.charCodeAt(at + 1) - 48);

const isRealLateDay = (text: string, day: number): boolean =>
  isRealDay(twoDigitsAt(text, 0) * 100 + twoDigitsAt(text, 2), twoDigitsAt(text, 5), day);

/** For text whose start matches {@link DAY_SOURCE}: whether that month has that day. */
export function startsWithRealDay(text: string): boolean {
  const day = twoDigitsAt(text, 8);
  return day <= 28 || isRealLateDay(text, day);
}

/** Whether a value is a real day written as `YYYY-MM-DD`. */
export const isPlainDate = (value: unknown): value is string =>
  typeof value === 'string' && DAY.test(value) && startsWithRealDay(value);

const DAY_SHAPE = /^\d{4}-\d\d-\d\d$/;

/** Whether a value is written as `YYYY-MM-DD`, but names no day of the calendar. */
export const isImpossibleDay = (value: unknown): boolean =>
  typeof value === 'string' && DAY_SHAPE.test(value) && !isPlainDate(value);
