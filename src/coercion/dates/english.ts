import { Refusal } from '../../values/refusal.js';
import { plainCharacters } from '../plain-characters.js';
import { causeIn } from './causes.js';
import { takeClock } from './clock.js';
import { readIso } from './iso.js';
import { readNumericDay } from './numeric.js';
import { hasFourDigitYear, type Reading } from './reading.js';
import { AMBIGUOUS, WRONG_WEEKDAY } from './refusals.js';
import { readRelative } from './relative.js';
import type { DateSettings } from './settings.js';
import { readStamp } from './stamps.js';
import { readNamedDay, WEEKDAY } from './words.js';

const WEEKDAYS = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat'];
const WITH_WEEKDAY = new RegExp(
  String.raw`^(${WEEKDAY})\.?(?:, ?| )(.+)$|^(.+?),? \(?(${WEEKDAY})\)?$`,
);

/** Evens out letter case, spaces, hyphens, full-width forms and invisible direction marks. */
export const tidy = (text: string): string =>
  plainCharacters(text)
    .replaceAll('\u202e', '')
    .replace(/[\u2010\u2011]/g, '-')
    .replace(/\s+/g, ' ')
    .trim()
    .toLowerCase();

/** The midnight of a day of the calendar; `NaN` if the text has another shape. */
function readCalendarDay(text: string, { dateOrder, centuryFrom }: DateSettings): number | Refusal {
  const [, leading, rest, start, trailing] = WITH_WEEKDAY.exec(text) ?? [];
  const date = rest ?? start ?? text;
  const weekday = (leading ?? trailing)?.slice(0, 3);
  const fits = (day: number | Refusal) =>
    !weekday || day instanceof Refusal || WEEKDAYS[new Date(day).getUTCDay()] === weekday;

  const day = /[a-z]/.test(date)
    ? readNamedDay(date, centuryFrom)
    : readNumericDay(date, dateOrder, centuryFrom);
  if (
    day === AMBIGUOUS &&
    !fits(readNumericDay(date, 'dmy', centuryFrom)) &&
    !fits(readNumericDay(date, 'mdy', centuryFrom))
  ) {
    return WRONG_WEEKDAY;
  }
  return Number.isNaN(day) || fits(day) ? day : WRONG_WEEKDAY;
}

function read(sent: string, settings: DateSettings): Reading | Refusal | undefined {
  const text = tidy(sent);
  const iso = readIso(text);
  if (iso) return iso;
  const parts = takeClock(text);
  if (!parts) return undefined;

  const day = readCalendarDay(parts.day, settings);
  if (day instanceof Refusal) return day;
  const { time, zone } = parts;
  const reading: Reading | undefined = Number.isNaN(day)
    ? readRelative(parts, settings)
    : { wall: day + (time ?? 0), kind: time === undefined ? 'day' : 'time', zone };
  return reading && hasFourDigitYear(reading.wall) ? reading : undefined;
}

/** Reads digits, English words and programs' timestamps, or names what is wrong with them. */
export function readEnglish(sent: string, settings: DateSettings) {
  const readWhole = (text: string, given: DateSettings) =>
    read(text, given) ?? readStamp(text, (inner) => read(inner, given));
  // Trying a repair must not call the user's `now`.
  const isDate = (text: string) => readWhole(text, { ...settings, now: undefined }) !== undefined;
  return readWhole(sent, settings) ?? causeIn(sent, isDate);
}
