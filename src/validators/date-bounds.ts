import { requireDateParsing, toDate } from '../coercion/dates/reader.js';
import { DAY, type Reading } from '../coercion/dates/reading.js';
import { AMBIGUOUS } from '../coercion/dates/refusals.js';
import type { DateSettings } from '../coercion/dates/settings.js';
import { instantIn } from '../coercion/dates/zones.js';
import { isBlankText } from '../values/blank.js';
import { isMissing, isPlainObject, isValidDate } from '../values/kinds.js';
import { Refusal } from '../values/refusal.js';
import { limitInAnyCall, limitOf } from './date-limits.js';
import type { Siblings, Verdict } from './define.js';
import { type Moment, momentOf } from './moments.js';

/** A bound that a sibling gives. */
export type FieldBound = { readonly field: string };
export type DateBound = Date | string | FieldBound;

/** Where a value must lie, seen from its bound. */
export type Side = 'before' | 'after' | 'notBefore' | 'notAfter';

/** No `RuleError`, since another call's `dateOrder` may settle the same rules. */
export const AMBIGUOUS_BOUND = new Refusal('ambiguousBound');

export function isDateOrAmbiguous(value: unknown, settings: DateSettings): Verdict {
  const date = toDate(value, settings);
  return date instanceof Refusal ? date === AMBIGUOUS || date : date !== undefined;
}

export const isFieldBound = (arg: unknown): arg is FieldBound =>
  isPlainObject(arg) && typeof arg.field === 'string' && Object.keys(arg).length === 1;

export const siblingIn = (bound: unknown): string | undefined =>
  isFieldBound(bound) ? bound.field : undefined;

/** Whether an argument of `rule` is a valid `Date` or date text. */
export function isDateArgument(rule: string, arg: unknown): boolean {
  if (typeof arg !== 'string') return isValidDate(arg);
  // A clock alone is no date, so the date parser would not help.
  if (/^\d{1,2}(?::\d{1,2}){1,2}$/.test(arg)) return false;
  requireDateParsing(`${rule} with date text`);
  const limit = limitInAnyCall(arg);
  return limit === AMBIGUOUS || !(limit instanceof Refusal);
}

/** A missing or blank sibling sets no limit. */
export const setsNoLimit = (sibling: unknown): boolean =>
  isMissing(sibling) || (typeof sibling === 'string' && isBlankText(sibling));

const nextMidnight = ({ wall, zone }: Reading, timeZone: string): number =>
  typeof zone === 'number' ? wall + DAY - zone : instantIn(zone ?? timeZone, wall + DAY);

function liesOn(side: Side, own: Moment, limit: Moment, timeZone: string): boolean {
  const gap = own.instant - limit.instant;
  const day = own.reading?.kind === 'day' ? own.reading : undefined;
  switch (side) {
    case 'after':
      return gap > 0;
    case 'before':
      // An 18th birthday is before '18 years ago' all day, its first millisecond included.
      return day && limit.reading?.kind === 'counted' ? gap <= 0 : gap < 0;
    case 'notAfter':
      return gap <= 0;
    case 'notBefore':
      // A plain day includes a bound that falls at any time of it.
      return gap >= 0 || (day !== undefined && limit.instant < nextMidnight(day, timeZone));
  }
}

/** Whether a `Date` or date text lies on that side of the bound. */
export function isDateOn(
  side: Side,
  value: unknown,
  bound: DateBound,
  settings: DateSettings,
  siblings: Siblings,
): Verdict {
  const own = momentOf(value, settings);
  if (own instanceof Refusal) return own;
  let limit: Moment | Refusal;
  if (typeof bound === 'string') limit = limitOf(bound, settings);
  else if (isValidDate(bound)) limit = momentOf(bound, settings);
  else {
    const sibling = siblings.sibling(bound.field);
    if (setsNoLimit(sibling)) return true;
    limit = momentOf(sibling, settings);
  }
  // The cause lies in the bound, so the usual wording would blame the wrong value.
  if (limit instanceof Refusal)
    return limit === AMBIGUOUS && typeof bound === 'string' && AMBIGUOUS_BOUND;
  return liesOn(side, own, limit, settings.timeZone);
}
