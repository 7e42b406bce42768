// Timestamps that programs write around a form that the parser knows.
import { isTimeZone } from '../../mistakes/intl-arguments.js';
import { Refusal } from '../../values/refusal.js';
import { readZone } from './clock.js';
import type { Reading } from './reading.js';
import { UNKNOWN_ZONE, ZONES_DISAGREE } from './refusals.js';
import { offsetIn } from './zones.js';

type Outcome = Reading | Refusal | undefined;
type Read = (text: string) => Outcome;

/** RFC 9557, as Temporal and Java write it. */
const BRACKETED =
  /^(\d{4}-[\d-]+(?:t[\d:.,z+-]+)?)(?:\[!?([\w/+:-]+)\])?(?:\[!?u-ca=(?:iso8601|gregory)\])?$/i;
/** Go's form, and others that name the zone after its offset. */
const NAMED_OFFSET = /^(.+\d:\d\d[\d.]* [+-]\d\d:?\d\d) ([A-Z]{2,5}|[+-]\d\d(?:\d\d)?)$/;
/** Web servers' logs. */
const LOGGED = /^(\[?)(\d\d\/[a-z]{3}\/\d{4}):(\d\d:\d\d:\d\d(?:\.\d+)?(?: [+-]\d{4})?)(\]?)$/i;

function inBracketedZone(stamp: string, name: string | undefined, read: Read): Outcome {
  const reading = read(stamp);
  if (name === undefined || reading === undefined || reading instanceof Refusal) return reading;
  const zone = /^[+-]\d\d:\d\d$/.test(name) ? readZone(name) : name;
  if (typeof zone === 'string' ? !isTimeZone(zone) : Number.isNaN(zone)) return UNKNOWN_ZONE;
  if (typeof reading.zone !== 'number') return { ...reading, zone };
  const instant = reading.wall - reading.zone;
  const offset = typeof zone === 'number' ? zone : offsetIn(zone, instant);
  // `Z` gives the instant and claims nothing about the zone's clocks.
  if (/z$/i.test(stamp)) return { ...reading, wall: instant + offset, zone: offset };
  return offset === reading.zone ? reading : ZONES_DISAGREE;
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
  const [, start, name] = NAMED_OFFSET.exec(text) ?? [];
  return start && name ? withNamedOffset(start, name, read) : undefined;
}
