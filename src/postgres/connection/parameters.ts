import { isDate, isPlainObject } from '../../values/kinds.js';
import { isLocalMidnight, isUtcMidnight, localClock } from './dates.js';

// Both drivers are handed text, so neither one's own conversions come into it.

const JSON_TYPES = new Set([114, 3802]);
const JSON_ARRAY_TYPES = new Set([199, 3807]);
const DATE_TYPES = new Set([1082, 1182]);

/** NUL ends a statement, and half a surrogate pair would arrive as U+FFFD. */
export const isStorable = (text: string): boolean => !/[\0\p{Surrogate}]/u.test(text);

/** Throws for text that PostgreSQL cannot hold, or that UTF-8 would change. */
export function storableText(text: string): string {
  if (isStorable(text)) return text;
  const culprit = text.includes('\0') ? 'a NUL character' : 'a lone surrogate';
  throw new TypeError(`PostgreSQL cannot store ${culprit} in text`);
}

const kindOf = (value: unknown) => Object.prototype.toString.call(value).slice(8, -1);
const refuse = (what: string) => new TypeError(`Cannot send ${what} to PostgreSQL`);
const pad = (number: number, width = 2) => String(number).padStart(width, '0');

function checkedDate(date: Date): Date {
  if (Number.isNaN(date.getTime())) throw refuse('an invalid Date');
  return date;
}

/** Whether a date is to be written in UTC, which matters to the types that have no zone. */
type IsUtc = (date: Date) => boolean;

/** In local time unless told otherwise, since that is how both drivers read a `timestamp`. */
function dateText(given: Date, type: number, isUtc?: IsUtc): string {
  const date = new Date(checkedDate(given).getTime());
  // A midnight names its own day, whichever zone it is midnight in.
  const isDay = DATE_TYPES.has(type) && (isUtcMidnight(date) || isLocalMidnight(date));
  const clock = (isDay ? isUtcMidnight(date) : isUtc?.(date)) ? date : localClock(date);
  // getTimezoneOffset() would drop the seconds that historical offsets have.
  const offset = clock.getTime() - date.getTime();
  const zone = new Date(Math.abs(offset)).toISOString().slice(11, 19).replace(/:00$/, '');
  const year = clock.getUTCFullYear();
  const text = `${clock.toISOString().slice(-20, -1)}${offset < 0 ? '-' : '+'}${zone}`;
  return year > 0 ? `${pad(year, 4)}${text}` : `${pad(1 - year, 4)}${text} BC`;
}

function jsonText(root: unknown): string {
  return JSON.stringify(root, function (this: Record<string, unknown>, key, value: unknown) {
    storableText(key);
    const original = this[key];
    if (isDate(original)) checkedDate(original);
    if (typeof value === 'string') return storableText(value);
    if (typeof value === 'number' && !Number.isFinite(value)) throw refuse(`${value} in JSON`);
    const kind = kindOf(value);
    if (/^(Object|Array|Number|Boolean|Null|Undefined)$/.test(kind)) return value;
    throw refuse(`a value of type ${kind} in JSON`);
  });
}

function arrayText(list: readonly unknown[], type: number, isUtc?: IsUtc): string {
  const members = Array.from(list, (member) => {
    const isList = Array.isArray(member);
    if (isList && !JSON_ARRAY_TYPES.has(type)) return arrayText(member, type, isUtc);
    const text = isList ? jsonText(member) : parameterText(member, type, isUtc);
    return text === null ? 'NULL' : `"${text.replace(/["\\]/g, '\\$&')}"`;
  });
  return `{${members.join(',')}}`;
}

/** A value as PostgreSQL reads it. `type` is the parameter's OID, or 0 if it is not known. */
export function parameterText(value: unknown, type = 0, isUtc?: IsUtc): string | null {
  if (value === null || value === undefined) return null;
  if (typeof value === 'string') return storableText(value);
  if (typeof value === 'function' || typeof value === 'symbol') throw refuse(`a ${typeof value}`);
  if (typeof value !== 'object') return String(value);
  if (Array.isArray(value))
    return JSON_TYPES.has(type) ? jsonText(value) : arrayText(value, type, isUtc);
  if (isDate(value)) return dateText(value, type, isUtc);
  if (ArrayBuffer.isView(value)) {
    return `\\x${Buffer.from(value.buffer, value.byteOffset, value.byteLength).toString('hex')}`;
  }
  // pg's convention, which the intervals that it reads follow.
  if (!isPlainObject(value) && 'toPostgres' in value && typeof value.toPostgres === 'function') {
    return parameterText(value.toPostgres(parameterText), type);
  }
  return jsonText(value);
}

/** Whether `parameterText` needs the parameter's type to get this value right. */
export const dependsOnType = (value: unknown): boolean =>
  Array.isArray(value) ||
  (isDate(value) &&
    (isUtcMidnight(value) || isLocalMidnight(value)) &&
    value.getTimezoneOffset() !== 0);
