import { Refusal } from '../../values/refusal.js';

export const AMBIGUOUS = new Refusal('ambiguousDate', 'ambiguousDate');
export const WRONG_ORDER = { dmy: new Refusal('dayFirst'), mdy: new Refusal('monthFirst') };
export const SKIPPED_TIME = new Refusal('skippedTime');
/** For a year that is missing or has no century. */
export const UNCLEAR_YEAR = new Refusal('fourDigitYear');
