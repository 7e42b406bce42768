import { isPlainDate } from '../values/calendar.js';

const CLOCK = '(?:[01]\\d|2[0-3]):[0-5]\\d';
const DATE_TIME = new RegExp(`^(.{10})T(${CLOCK}):([0-5]\\d|60)(?:\\.\\d+)?(Z|[+-]${CLOCK})$`, 'i');

/** Whether text is a `date-time` of RFC 3339. */
export function isDateTimeText(text: string): boolean {
  const [, day, clock, second, offset] = DATE_TIME.exec(text) ?? [];
  if (!isPlainDate(day)) return false;
  if (second !== '60') return true;
  // A leap second can only end a month, in UTC.
  const next = new Date(Date.parse(`${day}T${clock}:59${offset}`.toUpperCase()) + 1000);
  return next.getUTCDate() === 1 && next.getUTCHours() === 0 && next.getUTCMinutes() === 0;
}
