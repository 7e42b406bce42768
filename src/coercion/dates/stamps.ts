// Timestamps that programs write around a form that the parser knows.
import { isTimeZone } from '../../mistakes/intl-arguments.js';
import { Refusal } from '../../values/refusal.js';
import { readZone } from './clock.js';
import { offsetIn } from './offsets.js';
import { MINUTE, type Reading, timeOfDay } from './reading.js';
import { UNKNOWN_ZONE, ZONES_DISAGREE } from './refusals.js';

type Outcome = Reading | Refusal | undefined;
type Read = (text: string) => Outcome;

/** RFC 9557, as Temporal and Java write it. */
const BRACKETED =
  /^(\d{4}-[\d-]+(?:t[\d:.,z+-]+)?)(?:\[!?([\w/+:-]+)\])?(?:\[!?u-ca=(?:iso8601|gregory)\])?$/i;
/** Go's form, and others that name the zone after its offset. */
const NAMED_OFFSET = /^(.+\d:\d\d[\d.]* [+-]\d\d:?\d\d) ([A-Z]{2,5}|[+-]\d\d(?:\d\d)?)$/;
/** As PostgreSQL, Java and Python write the local mean times of old dates. */
const OFFSET_WITH_SECONDS = /^(\d{4}-\d\d-\d\d[t ][\d:.]+)([+-])(\d\d):(\d\d):(?!00)(\d\d)$/i;
/** Liberia gave up the last such offset. In later text, `10:00:00-11:30:15` is a range. */
const LAST_YEAR_WITH_SECONDS = 1972;
/** Web servers' logs. */
const LOGGED = /^(\[?)(\d\d\/[a-z]{3}\/\d{4}):(\d\d:\d\d:\d\d(?:\.\d+)?(?: [+-]\d{4})?)(\]?)$/i;

/** Forms with marks of their own, each with its usual spelling. */
const RESPELLINGS: readonly (readonly [RegExp, string])[] = [
  // Oracle: `27-MAY-2026 03.04.05.000000 PM`
  [/^(\d\d-[a-z]{3}-\d{2,4} \d\d)\.(\d\d)\.(\d\d)/i, '$1:$2:$3'],
  // Db2: `2026-05-27-15.04.05.000000`
  [/^(\d{4}-\d\d-\d\d)-(\d\d)\.(\d\d)\.(\d\d)/, '$1T$2:$3:$4'],
  // SQL Server: `May 27 2026 3:04:05:123PM`
  [/( \d\d?:\d\d:\d\d):(\d{3}(?:[ap]m)?)$/i, '$1.$2'],
  // SAS: `27MAY2026:15:04:05`
  [/^(\d\d[a-z]{3}\d{4}):(?=\d\d:)/i, '$1 '],
  // Exif: `2026:05:27 15:04:05`
  [/^(\d{4}):(\d\d):(\d\d)(?= \d\d:)/, '$1-$2-$3'],
];
/** What Go prints after the zone of `time.Now()`. */
const MONOTONIC_CLOCK = / m=[+-]\d+\.\d+$/;

function withSecondsInOffset(text: string, read: Read): Outcome {
  const [, stamp, sign, hours, minutes, seconds] = OFFSET_WITH_SECONDS.exec(text) ?? [];
  if (!stamp || Number(stamp.slice(0, 4)) > LAST_YEAR_WITH_SECONDS) return undefined;
  const size = timeOfDay(Number(hours), Number(minutes), Number(seconds));
  const reading = Number.isNaN(size) ? undefined : read(stamp);
  if (reading === undefined || reading instanceof Refusal) return reading;
  return { ...reading, zone: sign === '+' ? size : -size };
}

const toWholeMinutes = (offset: number): number =>
  Math.sign(offset) * Math.round(Math.abs(offset) / MINUTE) * MINUTE;

function inBracketedZone(stamp: string, name: string | undefined, read: Read): Outcome {
  const reading = read(stamp) ?? withSecondsInOffset(stamp, read);
  if (name === undefined || reading === undefined || reading instanceof Refusal) return reading;
  const zone = /^[+-]\d\d:\d\d$/.test(name) ? readZone(name) : name;
  if (typeof zone === 'string' ? !isTimeZone(zone) : Number.isNaN(zone)) return UNKNOWN_ZONE;
  if (typeof reading.zone !== 'number') return { ...reading, zone };
  const instant = reading.wall - reading.zone;
  const offset = typeof zone === 'number' ? zone : offsetIn(zone, instant);
  // `Z` gives the instant and claims nothing about the zone's clocks.
  if (/z$/i.test(stamp)) return { ...reading, wall: instant + offset, zone: offset };
  // Temporal rounds an offset that has seconds, and means the zone's exact one.
  const agrees = offset === reading.zone || toWholeMinutes(offset) === reading.zone;
  return agrees ? { ...reading, zone: offset } : ZONES_DISAGREE;
}

function withNamedOffset(stamp: string, name: string, read: Read): Outcome {
  const reading = read(stamp);
  if (reading === undefined || reading instanceof Refusal) return reading;
  // The offset settles a name that has several meanings or none that we know.
  const named = /^(?:[A-Z]{2,4}T|UTC|MSK|WI(?:B|TA)|[+-]\d+)$/.test(name)
    ? readZone(name.toLowerCase())
    : undefined;
  if (named === undefined) return undefined;
  return Number.isFinite(named) && named !== reading.zone ? ZONES_DISAGREE : reading;
}

/** Takes a timestamp's wrapping off, and has `read` read the rest. */
export function readStamp(sent: string, read: Read): Outcome {
  const text = sent.trim();
  const [, open, day, time, close] = LOGGED.exec(text) ?? [];
  if (day) return Boolean(open) === Boolean(close) ? read(`${day} ${time}`) : undefined;
  const [, stamp, zone] = (text.endsWith(']') && BRACKETED.exec(text)) || [];
  if (stamp) return inBracketedZone(stamp, zone, read);
  const [, start, name] = NAMED_OFFSET.exec(text.replace(MONOTONIC_CLOCK, '')) ?? [];
  if (start && name) return withNamedOffset(start, name, read);
  const respelling = RESPELLINGS.find(([form]) => form.test(text));
  return respelling ? read(text.replace(...respelling)) : withSecondsInOffset(text, read);
}
