import type { Refusal } from '../../values/refusal.js';
import { AMBIGUOUS_ZONE, LOST_PLUS, NO_SUCH_DAY, NO_SUCH_TIME, UNKNOWN_ZONE } from './refusals.js';

const CLOCK = String.raw`\d:\d\d(?: ?[ap]m)?`;
const OFFSET = String.raw`(?:0?\d|1[0-4])(?::?[0-5]\d)?`;
// After a bare `10:00`, a second time is more often the end of a range.
const BEFORE_OFFSET = String.raw`\d:\d\d:\d\d(?:[.,]\d+)?|\dt\d[\d:.,]*|gmt|utc|${CLOCK}(?=  | 0\d{3})`;

/** A fault, what would stand in its place in sound text, and its name. */
const REPAIRS: readonly (readonly [RegExp, string, Refusal])[] = [
  [new RegExp(String.raw`(${BEFORE_OFFSET}) +(${OFFSET})(?= \(|\s*$)`, 'i'), '$1+$2', LOST_PLUS],
  [/^ (?=\d+ ?[a-z])/i, '+', LOST_PLUS],
  [/^\s*\d{4}-?\d\d-?\d\d(?=t\d)/i, '2000-01-01', NO_SUCH_DAY],
  [/(?<![\d:+-])(?:(?:2[4-9]|[3-9]\d):\d\d|\d\d?:[6-9]\d)(?::\d\d)?/, '12:00:00', NO_SUCH_TIME],
  [/(?<=\d:\d\d:)[6-9]\d/, '00', NO_SUCH_TIME],
  [/(?<![a-z/])(?:[abcgis]st|amt|ect)(?![a-z/])/i, 'UTC', AMBIGUOUS_ZONE],
  [
    /(?<=(?:\d:\d\d|[AaPp][Mm]) )(?:[A-Z]{2,4}T|MSK|[A-Za-z]+(?:\/[\w+-]+)+)(?!\S)/,
    'UTC',
    UNKNOWN_ZONE,
  ],
];

/** Why text could not be read, if mending one known fault would make a date of it. */
export function causeIn(text: string, isDate: (repaired: string) => boolean): Refusal | undefined {
  for (const [fault, replacement, cause] of REPAIRS) {
    const repaired = text.replace(fault, replacement);
    if (repaired !== text && isDate(repaired)) return cause;
  }
  return undefined;
}
