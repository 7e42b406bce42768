import { isTimeZone } from '../../mistakes/intl-arguments.js';
import { isNoZone } from './ranges.js';
import { HOUR, type Reading, timeOfDay } from './reading.js';

/** Date text with its time and zone taken out. */
export interface Parts {
  readonly day: string;
  /** Milliseconds since midnight. */
  readonly time: number | undefined;
  readonly zone: Reading['zone'];
}

/** Hours ahead of UTC, or an IANA name. CST, IST, BST and AST each name several zones. */
const ABBREVIATIONS = new Map<string, number | string>(
  Object.entries({
    ...{ z: 0, ut: 0, utc: 0, gmt: 0, wet: 0, west: 1, cet: 1, cest: 2, eet: 2, eest: 3 },
    ...{ est: -5, edt: -4, cdt: -5, mst: -7, mdt: -6, pst: -8, pdt: -7, akst: -9, akdt: -8 },
    ...{ hst: -10, hkt: 8, sgt: 8, jst: 9, kst: 9, aest: 10, aedt: 11, nzst: 12, nzdt: 13 },
    et: 'America/New_York',
    ct: 'America/Chicago',
    mt: 'America/Denver',
    pt: 'America/Los_Angeles',
  }),
);

const HOURS = String.raw`(?<hour>\d\d?)(?::(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?)?`;
const MERIDIEM = String.raw` ?(?<meridiem>[ap])\.?m\b\.?`;
// Digits alone are no time: they need minutes, or am or pm.
const TIME = new RegExp(
  String.raw`(?:^|,? (?:- )?|,|(?<=\d)t)(?:at |@ ?)?(?:(?<word>noon|midday|midnight)\b|(?=\d\d?(?::\d| ?[ap]\.?m\b))${HOURS}(?:${MERIDIEM})?)`,
);

// What `Date.prototype.toString` puts in brackets only names the offset before it.
const OFFSET = String.raw`(?:gmt|utc)[+-]\d\d?(?::?\d\d)?(?: \([^()]+\)$)?|[+-]\d\d(?::?\d\d)?(?: \([a-z]+\)$)?`;
const ZONE = String.raw`(?<zone>${OFFSET}|[a-z]+(?:/[a-z][\w+-]*){1,2}|${[...ABBREVIATIONS.keys()].join('|')})`;
const LEADING_ZONE = new RegExp(`^ ?${ZONE}(?=$|[ ,])`);
const TRAILING_ZONE = new RegExp(` ${ZONE}$`);

function readTime(groups: Record<string, string | undefined>): number {
  const { word, hour, minute = 0, second = 0, fraction = '', meridiem } = groups;
  if (word) return word === 'midnight' ? 0 : 12 * HOUR;
  let hours = Number(hour);
  if (meridiem) {
    if (hours < 1 || hours > 12) return Number.NaN;
    hours = (hours % 12) + (meridiem === 'p' ? 12 : 0);
  }
  const milliseconds = Number(fraction.slice(0, 3).padEnd(3, '0'));
  return timeOfDay(hours, Number(minute), Number(second)) + milliseconds;
}

/** `NaN` if there is no such zone. */
export function readZone(text: string): number | string {
  const known = ABBREVIATIONS.get(text);
  if (known !== undefined) return typeof known === 'number' ? known * HOUR : known;
  const offset = /^(?:gmt|utc)?([+-])(\d\d??):?(\d\d)?(?: |$)/.exec(text);
  if (!offset) return isTimeZone(text) ? text : Number.NaN;
  const size = timeOfDay(Number(offset[2]), Number(offset[3] ?? 0), 0);
  return offset[1] === '+' ? size : -size;
}

/** Whether what looks like an offset could be the end of a range that starts at `time`. */
function endsRange(offset: string, time: number, hasSeconds: boolean, hasMeridiem: boolean) {
  if (!offset.startsWith('-')) return false;
  const end = -Number(readZone(offset));
  const hasColon = offset[3] === ':';
  if (isNoZone(end, hasColon && !hasSeconds)) return true;
  if (hasSeconds) return false;
  if (hasColon) return end > time;
  // Nobody ends a range with `03`, but `11` may be of the morning or the evening.
  const start = hasMeridiem ? time % (12 * HOUR) : time;
  return /^-[1-9]\d$/.test(offset) && end > start;
}

/**
 * Splits tidied text; `undefined` if its time or zone is impossible. `hadPeriod` says that the time
 * was written in twelve hours, and has been rewritten.
 */
export function takeClock(text: string, hadPeriod = false): Parts | undefined {
  const clock = TIME.exec(text);
  const head = clock ? text.slice(0, clock.index) : '';
  let tail = clock ? text.slice(clock.index + clock[0].length) : text;
  const { second, meridiem } = clock?.groups ?? {};
  // Not an offset but a range, as in `10:00-11:00`.
  const range = meridiem ? /^-/ : /^-(?!0\d$)/;
  if (clock && !second && range.test(tail)) return undefined;

  const named = (clock && LEADING_ZONE.exec(tail)) ?? TRAILING_ZONE.exec(tail);
  if (named) tail = tail.slice(0, named.index) + tail.slice(named.index + named[0].length);
  if (clock && /^[^ ,]/.test(tail)) return undefined;

  const time = clock?.groups && readTime(clock.groups);
  const written = named?.groups?.zone ?? '';
  const zone = written ? readZone(written) : undefined;
  if (Number.isNaN(time) || Number.isNaN(zone)) return undefined;
  // A sign alone marks no offset in `tomorrow +10`, nor in the ranges `9pm -11` and `9:00 -11:00`.
  if (time === undefined) {
    if (/^[+-]/.test(written)) return undefined;
  } else if (endsRange(written, time, Boolean(second), hadPeriod || Boolean(meridiem))) {
    return undefined;
  }
  return { day: (head + tail).replace(/^,? ?(?:on )?/, ''), time, zone };
}
