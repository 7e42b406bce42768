import type { Refusal } from '../../values/refusal.js';
import { wallOfDay } from './reading.js';
import { AMBIGUOUS, NO_SUCH_DAY, UNCLEAR_YEAR, WRONG_ORDER } from './refusals.js';
import type { DateSettings } from './settings.js';
import { yearOf } from './years.js';

const THREE_NUMBERS = /^(\d{1,4})([-/ ]|\. ?)(\d\d?)\2(\d{1,4})\.?$/;
const YEAR_FIRST = /^(\d{4})(?:(\d\d)(\d\d)|年 ?(\d\d?)月 ?(\d\d?)日)$/;

const existing = (wall: number): number | Refusal => (Number.isNaN(wall) ? NO_SUCH_DAY : wall);

/** The midnight of a day written in digits; `NaN` if the text has another shape. */
export function readNumericDay(
  text: string,
  order: DateSettings['dateOrder'],
  centuryFrom?: number,
): number | Refusal {
  const compact = YEAR_FIRST.exec(text);
  if (compact) {
    const [, year, month = compact[4], day = compact[5]] = compact;
    // Eight digits without a month in its place, as in `27052026`, are some other form.
    if (Number(compact[2]) > 12) return Number.NaN;
    return existing(wallOfDay(Number(year), Number(month), Number(day)));
  }
  const [, first = '', mark, second = '', third = ''] = THREE_NUMBERS.exec(text) ?? [];
  if (first.length === 4 && third.length <= 2) {
    return existing(wallOfDay(Number(first), Number(second), Number(third)));
  }
  if (first.length > 2) return Number.NaN;
  const year = yearOf(third, centuryFrom);
  if (year === undefined) return third.length === 2 ? UNCLEAR_YEAR : Number.NaN;
  // `26-05-27` is as often an ISO date without its century.
  const mayStartWithYear = mark === '-' && first.length === 2 && third.length === 2;
  if (mayStartWithYear && !order) return UNCLEAR_YEAR;

  const dmy = wallOfDay(year, Number(second), Number(first));
  const mdy = wallOfDay(year, Number(first), Number(second));
  if (order) {
    const [wanted, other] = order === 'dmy' ? [dmy, mdy] : [mdy, dmy];
    return Number.isNaN(wanted) && !Number.isNaN(other) ? WRONG_ORDER[order] : existing(wanted);
  }
  if (Number.isNaN(dmy)) return existing(mdy);
  return Number.isNaN(mdy) || mdy === dmy ? dmy : AMBIGUOUS;
}
