import { instantOf, readText, requireDateParsing, toDate } from '../coercion/dates/reader.js';
import { AMBIGUOUS } from '../coercion/dates/refusals.js';
import type { DateSettings } from '../coercion/dates/settings.js';
import { argument, isTrue } from '../mistakes/arguments.js';
import { isBlank } from '../values/blank.js';
import { isMissing, isPlainObject, isValidDate, timeOf } from '../values/kinds.js';
import { Refusal } from '../values/refusal.js';
import { defineRule } from './define.js';

type Bound = Date | string | { readonly field: string };

const NOT_A_DATE = new Refusal('date');

// Arguments are checked before a call's options are known, and must not run its `now`.
const ANY_CALL: DateSettings = { dateOrder: undefined, timeZone: 'UTC', now: undefined };

function isDateOrAmbiguous(value: unknown, settings: DateSettings): boolean | Refusal {
  const date = toDate(value, settings);
  return date instanceof Refusal ? date === AMBIGUOUS || date : date !== undefined;
}

export const canBeDate = defineRule({
  accepts: argument(isTrue.expects, (arg) => {
    if (arg === true) requireDateParsing('canBeDate');
    return arg === true;
  }),
  isYesNo: true,
  test: (value, _: true, settings) => isDateOrAmbiguous(value, settings),
  phrase: 'date',
});

const isBoundOf = (rule: string) =>
  argument("a valid Date, date text such as '18 years ago', or { field: name }", (arg) => {
    if (typeof arg === 'string') {
      requireDateParsing(`${rule} with date text`);
      return isDateOrAmbiguous(arg, ANY_CALL) === true;
    }
    if (isValidDate(arg)) return true;
    return isPlainObject(arg) && typeof arg.field === 'string' && Object.keys(arg).length === 1;
  });

/** The instant of a `Date` or of date text, and how the text gave it. */
function momentOf(value: unknown, settings: DateSettings) {
  if (isValidDate(value)) return { instant: timeOf(value), kind: 'time' };
  const reading = readText(value, settings) ?? NOT_A_DATE;
  if (reading instanceof Refusal) return reading;
  const instant = instantOf(reading, settings.timeZone);
  return instant instanceof Refusal ? instant : { instant, kind: reading.kind };
}

/** `dateOrder` describes the data, so it may settle a rule's own text but not refuse it. */
function momentOfArgument(bound: Date | string, settings: DateSettings) {
  const moment = momentOf(bound, settings);
  return moment instanceof Refusal && settings.dateOrder
    ? momentOf(bound, { dateOrder: undefined, timeZone: settings.timeZone, now: settings.now })
    : moment;
}

const comparison = (rule: 'before' | 'after') =>
  defineRule({
    accepts: isBoundOf(rule),
    isYesNo: false,
    readsSiblings: true,
    siblingIn: (bound: Bound) => (isPlainObject(bound) ? (bound.field as string) : undefined),
    test(value, bound: Bound, settings, siblings) {
      const own = momentOf(value, settings);
      if (own instanceof Refusal) return own;
      let limit: ReturnType<typeof momentOf>;
      if (typeof bound === 'string' || isValidDate(bound)) {
        limit = momentOfArgument(bound, settings);
      } else {
        const sibling = siblings.sibling(bound.field);
        if (isMissing(sibling) || (typeof sibling === 'string' && isBlank(sibling))) return true;
        limit = momentOf(sibling, settings);
      }
      // The cause lies in the bound, so naming it here would blame the wrong value.
      if (limit instanceof Refusal)
        return limit === AMBIGUOUS && typeof bound === 'string' && limit;
      if (rule === 'after') return own.instant > limit.instant;
      // An 18th birthday is before '18 years ago' all day, its first millisecond included.
      const isInclusive = own.kind === 'day' && limit.kind === 'counted';
      return isInclusive ? own.instant <= limit.instant : own.instant < limit.instant;
    },
  });

export const before = comparison('before');
export const after = comparison('after');
