import { casual } from 'chrono-node/en';
import type { Refusal } from '../../values/refusal.js';
import { DAY, wallOfDay } from './reading.js';
import { UNCLEAR_YEAR } from './refusals.js';

export const WEEKDAY =
  'sun(?:day)?|mon(?:day)?|tue(?:s|sday)?|wed(?:nesday)?|thu(?:rs?|rsday)?|fri(?:day)?|sat(?:urday)?';

// chrono-node finds dates in any sentence, and gives exact answers to vague ones such as
// `this weekend`. So it gets only text of these shapes.
const MONTH = String.raw`(?<month>(?:jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec)[a-z]*)\.?`;
const DAY_OF_MONTH = String.raw`(?:the )?(?<day>\d\d?(?!\d)(?:st|nd|rd|th)?|(?:twenty[ -]|thirty[ -])?[a-z]+(?:st|nd|rd|th))`;
const GAP = '(?:[,.]? |[-/.,])?';
const NAMED_DAYS = [
  String.raw`${DAY_OF_MONTH}(?: of)?${GAP}${MONTH}(?:${GAP}(?<year>\d{4}|'?\d\d))?`,
  String.raw`${MONTH}${GAP}${DAY_OF_MONTH}(?:${GAP}(?<year>\d{4}|'?\d\d))?`,
  String.raw`(?<year>\d{4})${GAP}${MONTH}${GAP}${DAY_OF_MONTH}`,
].map((shape) => new RegExp(`^${shape}$`));
const NEARBY_DAY = new RegExp(
  `^(?:today|tomorrow|tmrw?|yesterday|(?:(?:this|next|last|past) )?(?:${WEEKDAY})|(?:${WEEKDAY}) (?:of )?(?:this|next|last) week)$`,
);
const BARE_WEEKDAY = new RegExp(`^(?:${WEEKDAY})$`);

// chrono-node counts in the host's zone. At noon in this week, no zone changed its clocks.
const QUIET_WEEK = { year: 2001, month: 7, sunday: 15 };

/** The midnight that chrono-node reads in the whole of the text, on that day of the quiet week. */
function askChrono(text: string, weekday: number): number {
  const { year, month, sunday } = QUIET_WEEK;
  const [result] = casual.parse(text, new Date(year, month - 1, sunday + weekday, 12));
  if (result?.text !== text || result.end) return Number.NaN;
  const part = (name: 'year' | 'month' | 'day') => result.start.get(name) ?? Number.NaN;
  return wallOfDay(part('year'), part('month'), part('day'));
}

/** The midnight of a day with a month's name; `NaN` if it is none. */
export function readNamedDay(text: string): number | Refusal {
  for (const shape of NAMED_DAYS) {
    const { day, month, year } = shape.exec(text)?.groups ?? {};
    if (!day) continue;
    // A leap year stands in, since chrono-node would guess a century for years below 100.
    const midnight = askChrono(`${month} ${day}, 2000`, 0);
    const date = new Date(midnight);
    // It takes an impossible day for a year, and then supplies the day itself.
    if (date.getUTCFullYear() !== 2000) return Number.NaN;
    if (year?.length !== 4) return UNCLEAR_YEAR;
    return wallOfDay(Number(year), date.getUTCMonth() + 1, date.getUTCDate());
  }
  return Number.NaN;
}

export const isNearbyDay = (text: string): boolean => NEARBY_DAY.test(text);

/** The midnight of a day such as `tomorrow` or `next friday`, given today's. */
export function readNearbyDay(text: string, today: number): number {
  const weekday = new Date(today).getUTCDay();
  const standIn = wallOfDay(QUIET_WEEK.year, QUIET_WEEK.month, QUIET_WEEK.sunday) + weekday * DAY;
  // Alone, a weekday would be the nearest one: on a Monday, `friday` would lie in the past.
  const phrase = BARE_WEEKDAY.test(text) ? `this ${text}` : text;
  return today + askChrono(phrase, weekday) - standIn;
}
