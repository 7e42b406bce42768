import { instantOf, readText } from '../coercion/dates/reader.js';
import type { Reading } from '../coercion/dates/reading.js';
import type { DateSettings } from '../coercion/dates/settings.js';
import { timeOf } from '../values/kinds.js';
import { Refusal } from '../values/refusal.js';

/** A value or a bound, ready to be compared. */
export interface Moment {
  readonly instant: number;
  /** What the text said; `undefined` for a `Date`. */
  readonly reading: Reading | undefined;
}

const NOT_A_DATE = new Refusal('date');

/** Arguments are checked before a call's options are known, and must not run its `now`. */
export const ANY_CALL: DateSettings = {
  dateOrder: undefined,
  dateLocale: undefined,
  timeZone: 'UTC',
  now: undefined,
};

export function momentOf(value: unknown, settings: DateSettings): Moment | Refusal {
  const instant = typeof value === 'string' ? Number.NaN : timeOf(value);
  return Number.isNaN(instant) ? momentOfText(value, settings) : { instant, reading: undefined };
}

function momentOfText(text: unknown, settings: DateSettings): Moment | Refusal {
  const reading = readText(text, settings) ?? NOT_A_DATE;
  if (reading instanceof Refusal) return reading;
  const instant = instantOf(reading, settings.timeZone);
  return typeof instant === 'number' ? { instant, reading } : instant;
}

/**
 * `dateLocale` and `dateOrder` describe the data. The first has no say in a rule's own text, and the
 * second may settle it but not refuse it.
 */
export function momentOfArgument(bound: string, { dateOrder, timeZone, now }: DateSettings) {
  const own = { dateOrder, dateLocale: undefined, timeZone, now };
  const moment = momentOfText(bound, own);
  return moment instanceof Refusal && dateOrder
    ? momentOfText(bound, { ...own, dateOrder: undefined })
    : moment;
}
