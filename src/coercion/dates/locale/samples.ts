// Asks `Intl` to write known dates, so that no language adds to the bundle.
import { fold } from './text.js';

export type Part = Intl.DateTimeFormatPart;

/** A known moment, and the folded parts that one format makes of it. */
export interface Sample {
  readonly date: Date;
  readonly parts: readonly Part[];
}

/** How a locale writes days alone, times alone, and the two together. */
export interface Samples {
  readonly digits: readonly string[];
  readonly short: readonly Part[];
  readonly long: readonly Part[];
  /** What `toLocaleDateString` writes by default, and the same with a weekday. */
  readonly digitsAlone: readonly Part[];
  readonly digitsWithWeekday: readonly Part[];
  readonly days: readonly Sample[];
  /** Months and weekdays with nothing around them, which are often inflected otherwise. */
  readonly names: readonly Sample[];
  readonly times: readonly Sample[];
  readonly joined: readonly Sample[];
}

const STYLES = ['full', 'long', 'medium', 'short'] as const;
const WIDTHS = ['long', 'short'] as const;

// The 17th of each month of 2026: every weekday is among them.
const MONTHS = Array.from({ length: 12 }, (_, month) => new Date(Date.UTC(2026, month, 17)));
// Some languages join a day to one o'clock with another word, and name noon itself.
const HOURS = Array.from(
  { length: 48 },
  (_, half) => new Date(Date.UTC(2026, 4, 17, 0, half * 30)),
);

export function samplesOf(locale: string): Samples {
  const formatOf = (options: Intl.DateTimeFormatOptions) =>
    new Intl.DateTimeFormat(locale, { timeZone: 'UTC', ...options });
  const { numberingSystem } = formatOf({}).resolvedOptions();
  const numbers = new Intl.NumberFormat('en', { numberingSystem });
  const digits = Array.from({ length: 10 }, (_, digit) => numbers.format(digit));

  const write = (dates: Date[], formats: Intl.DateTimeFormatOptions[]): Sample[] =>
    formats.map(formatOf).flatMap((format) =>
      dates.map((date) => ({
        date,
        parts: format
          .formatToParts(date)
          .map(({ type, value }) => ({ type, value: fold(value, digits) })),
      })),
    );
  const partsIn = (options: Intl.DateTimeFormatOptions) =>
    write(MONTHS.slice(0, 1), [options]).flatMap(({ parts }) => parts);
  const days = STYLES.map((dateStyle) => ({ dateStyle }));
  const fields = { year: 'numeric', day: 'numeric' } as const;
  return {
    digits,
    short: partsIn({ dateStyle: 'short' }),
    long: partsIn({ dateStyle: 'long' }),
    digitsAlone: partsIn({}),
    digitsWithWeekday: partsIn({ ...fields, month: 'numeric', weekday: 'short' }),
    days: write(MONTHS, [
      ...days,
      { ...fields, month: 'numeric' },
      ...WIDTHS.map((month) => ({ ...fields, month })),
      ...WIDTHS.map((width) => ({ ...fields, month: width, weekday: width })),
    ]),
    names: write(
      MONTHS,
      WIDTHS.flatMap((width) => [{ month: width }, { weekday: width }]),
    ),
    times: write(HOURS, [
      { timeStyle: 'short' },
      { timeStyle: 'medium' },
      { timeStyle: 'short', hourCycle: 'h12' },
      { hour: 'numeric' },
    ]),
    joined: write(
      [...HOURS.slice(2, 5), ...MONTHS],
      days.map((day) => ({ ...day, timeStyle: 'medium' })),
    ),
  };
}
