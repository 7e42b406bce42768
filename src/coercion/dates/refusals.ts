import { Refusal } from '../../values/refusal.js';

export const AMBIGUOUS = new Refusal('ambiguousDate', 'ambiguousDate');
export const WRONG_ORDER = { dmy: new Refusal('dayFirst'), mdy: new Refusal('monthFirst') };
export const SKIPPED_TIME = new Refusal('skippedTime');
/** For a year that is missing or has no century. */
export const UNCLEAR_YEAR = new Refusal('fourDigitYear');
export const NO_SUCH_DAY = new Refusal('noSuchDay');
export const NO_SUCH_TIME = new Refusal('noSuchTime');
export const WRONG_WEEKDAY = new Refusal('wrongWeekday');
export const AMBIGUOUS_ZONE = new Refusal('ambiguousZone');
export const UNKNOWN_ZONE = new Refusal('unknownZone');
/** For a space where a query string has swallowed a `+`. */
export const LOST_PLUS = new Refusal('lostPlus');
export const ZONES_DISAGREE = new Refusal('zonesDisagree');
export const FOREIGN_MONTH = new Refusal('englishMonth');
export const OTHER_CALENDAR = new Refusal('otherCalendar');
