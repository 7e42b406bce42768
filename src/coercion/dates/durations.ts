import { UTCDateMini } from '@date-fns/utc/date/mini';
import { addMonths } from 'date-fns/addMonths';
import { DAY, HOUR, MINUTE } from './reading.js';

/** Months and days move along the calendar; milliseconds elapse. */
export interface Duration {
  months: number;
  days: number;
  milliseconds: number;
}

const UNITS: readonly [RegExp, keyof Duration, number][] = [
  [/^(?:y|yrs?|years?)$/, 'months', 12],
  [/^quarters?$/, 'months', 3],
  [/^(?:mos?|months?)$/, 'months', 1],
  [/^fortnights?$/, 'days', 14],
  [/^(?:w|wks?|weeks?)$/, 'days', 7],
  [/^(?:d|days?)$/, 'days', 1],
  [/^(?:h|hrs?|hours?)$/, 'milliseconds', HOUR],
  [/^(?:mins?|minutes?)$/, 'milliseconds', MINUTE],
  [/^(?:s|secs?|seconds?)$/, 'milliseconds', 1000],
];

const NUMBERS = 'zero one two three four five six seven eight nine ten eleven twelve'.split(' ');

function amountOf(text: string): number {
  if (text === 'a' || text === 'an') return 1;
  if (text === 'half a' || text === 'half an') return 0.5;
  return NUMBERS.includes(text) ? NUMBERS.indexOf(text) : Number(text);
}

const TERM = /(\d+(?:\.\d\d?)?(?= ?[a-z])|half an?\b|[a-z]+\b) ?([a-z]+)(?:,? and |,? |$)/gy;

/** Reads `3 days`, `an hour` or `1 year and 2 months`, counted forward (1) or back (-1). */
export function readDuration(text: string, direction: number): Duration | undefined {
  const duration = { months: 0, days: 0, milliseconds: 0 };
  let length = 0;
  for (const [term, amount = '', name = ''] of text.matchAll(TERM)) {
    const unit = UNITS.find(([pattern]) => pattern.test(name));
    if (!unit) return undefined;
    const [, part, size] = unit;
    const exact = amountOf(amount) * size;
    const count = part === 'milliseconds' ? Math.round(exact) : exact;
    // Half a month has no one length.
    if (!Number.isInteger(count)) return undefined;
    duration[part] += direction * count;
    length += term.length;
  }
  return length > 0 && length === text.length ? duration : undefined;
}

/** Moves by months and days. A month before 31 March is the last of February, not 3 March. */
export function moveOnCalendar(wall: number, { months, days }: Duration): number {
  // Node loads date-fns at its first use.
  if (months === 0) return wall + days * DAY;
  // On a plain Date, date-fns would count in the host's zone.
  return addMonths(new UTCDateMini(wall), months).getTime() + days * DAY;
}
