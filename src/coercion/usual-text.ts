// What date and time inputs send, told without a pattern. Such text stands for itself in every call.
import { isRealDay } from '../values/calendar.js';
import { NOT_DIGITS } from './dates/iso.js';

const HYPHEN = 45;
const ZERO = 48;
const COLON = 58;

function digitAt(text: string, at: number): number {
  const digit = text.charCodeAt(at) - ZERO;
  return digit >>> 0 < 10 ? digit : NOT_DIGITS;
}

const pairAt = (text: string, at: number): number => digitAt(text, at) * 10 + digitAt(text, at + 1);

/** Whether text is a day as `YYYY-MM-DD`, in a year that is Gregorian under any `dateLocale`. */
export function isUsualDay(text: string): boolean {
  if (text.length !== 10 || text.charCodeAt(4) !== HYPHEN || text.charCodeAt(7) !== HYPHEN)
    return false;
  const year = pairAt(text, 0) * 100 + pairAt(text, 2);
  return year >= 1700 && year < 2400 && isRealDay(year, pairAt(text, 5), pairAt(text, 8));
}

/** Whether text is a time as `HH:MM` or `HH:MM:SS`. */
export function isUsualTime(text: string): boolean {
  const { length } = text;
  const hasGoodEnd =
    length === 5 || (length === 8 && text.charCodeAt(5) === COLON && pairAt(text, 6) < 60);
  return hasGoodEnd && text.charCodeAt(2) === COLON && pairAt(text, 0) < 24 && pairAt(text, 3) < 60;
}
