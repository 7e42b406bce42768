import type { Phrase } from '../messages/types.js';
import { DAY_SOURCE, isImpossibleDay, startsWithRealDay } from '../values/calendar.js';

const CLOCK = '(?:[01]\\d|2[0-3]):[0-5]\\d';
const DATE_TIME = new RegExp(
  `^${DAY_SOURCE}[Tt]${CLOCK}:(?:[0-5]\\d|60)(?:\\.\\d+)?(?:[Zz]|[+-]${CLOCK})$`,
);
const SECONDS_AT = 'YYYY-MM-DDThh:mm:'.length;

/** A leap second can only end a month, in UTC. */
function isLeapSecond(text: string): boolean {
  const secondBefore = text.replace(/:60(?:\.\d+)?/, ':59').toUpperCase();
  const next = new Date(Date.parse(secondBefore) + 1000);
  return next.getUTCDate() === 1 && next.getUTCHours() === 0 && next.getUTCMinutes() === 0;
}

/** Whether text is a `date-time` of RFC 3339. */
export const isDateTimeText = (text: string): boolean =>
  DATE_TIME.test(text) &&
  startsWithRealDay(text) &&
  (text[SECONDS_AT] !== '6' || isLeapSecond(text));

/** The phrase for text that is no `date-time`. */
export function dateTimeFault(text: string): Phrase {
  if (isImpossibleDay(text.slice(0, 'YYYY-MM-DD'.length))) return 'noSuchDay';
  return isDateTimeText(text.replace(' ', '+')) ? 'lostPlus' : 'isIsoDateTime';
}
