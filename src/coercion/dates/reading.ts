import { isRealDay } from '../../values/calendar.js';

export const MINUTE = 60_000;
export const HOUR = 3_600_000;
export const DAY = 86_400_000;

/** What date text says, before option `timeZone` makes an instant of it. */
export interface Reading {
  /** The calendar and clock as written, in milliseconds as if they were UTC's. */
  readonly wall: number;
  /** A whole day, a time of day, or a time counted from `now`. */
  readonly kind: 'day' | 'time' | 'counted';
  /** The text's own zone: milliseconds ahead of UTC, or an IANA name. */
  readonly zone: number | string | undefined;
}

/** The `wall` of a day's midnight; `NaN` if there is no such day. Months count from 1. */
export function wallOfDay(year: number, month: number, day: number): number {
  if (!(year >= 0 && year <= 9999 && isRealDay(year, month, day))) return Number.NaN;
  // Date.UTC is slower, and takes years below 100 for the 1900s. Years start in March here, which
  // puts the leap day last, and are moved on by one 400-year cycle to stay positive.
  const years = year + (month > 2 ? 400 : 399);
  const leapDays = (years >> 2) - ((years / 100) | 0) + ((years / 400) | 0);
  const daysBeforeMonth = ((153 * (month > 2 ? month - 3 : month + 9) + 2) / 5) | 0;
  return (years * 365 + leapDays + daysBeforeMonth + day - 865_566) * DAY;
}

/** Milliseconds since midnight; `NaN` if no clock shows this. */
export const timeOfDay = (hour: number, minute: number, second: number): number =>
  hour < 24 && minute < 60 && second < 60
    ? hour * HOUR + minute * MINUTE + second * 1000
    : Number.NaN;

export const midnightOf = (wall: number): number => Math.floor(wall / DAY) * DAY;

/** Whether the year is one of 0000 to 9999. */
export const hasFourDigitYear = (wall: number): boolean =>
  wall >= -62_167_219_200_000 && wall < 253_402_300_800_000;
