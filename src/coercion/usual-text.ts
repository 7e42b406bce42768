// What date and time inputs send, told without a pattern. Such text stands for itself in every call.
import { isRealDay } from '../values/calendar.js';

// No helpers, since V8 would then find these too long to write into generated code.

/** Whether text is a day as `YYYY-MM-DD`, in a year that is Gregorian under any `dateLocale`. */
export function isUsualDay(text: string): boolean {
  if (text.length !== 10 || text[4] !== '-' || text[7] !== '-') return false;
  // Each is a digit's value, and above 9 for any other character.
  const hundreds = text.charCodeAt(1) ^ 48;
  const tens = text.charCodeAt(2) ^ 48;
  const years = text.charCodeAt(3) ^ 48;
  const months = text.charCodeAt(6) ^ 48;
  const days = text.charCodeAt(9) ^ 48;
  if (hundreds > 9 || tens > 9 || years > 9 || months > 9 || days > 9) return false;
  const year = (text.charCodeAt(0) ^ 48) * 1000 + hundreds * 100 + tens * 10 + years;
  const month = (text.charCodeAt(5) ^ 48) * 10 + months;
  const day = (text.charCodeAt(8) ^ 48) * 10 + days;
  if (year < 1700 || year >= 2400 || month < 1 || month > 12 || day < 1) return false;
  return day <= 28 || isRealDay(year, month, day);
}

/** Whether text is a time as `HH:MM` or `HH:MM:SS`. */
export function isUsualTime(text: string): boolean {
  const { length } = text;
  if ((length !== 5 && length !== 8) || text[2] !== ':') return false;
  const hours = text.charCodeAt(1) ^ 48;
  if (hours > 9 || (text.charCodeAt(0) ^ 48) * 10 + hours > 23) return false;
  if ((text.charCodeAt(3) ^ 48) > 5 || (text.charCodeAt(4) ^ 48) > 9) return false;
  return (
    length === 5 ||
    (text[5] === ':' && (text.charCodeAt(6) ^ 48) <= 5 && (text.charCodeAt(7) ^ 48) <= 9)
  );
}
