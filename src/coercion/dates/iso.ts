import { isNoZone } from './ranges.js';
import { type Reading, timeOfDay, wallOfDay } from './reading.js';

const SPACE = 32;
const PLUS = 43;
const COMMA = 44;
const HYPHEN = 45;
const DOT = 46;
const ZERO = 48;
const COLON = 58;
const LETTER_T = 116;
const LETTER_Z = 122;
const LOWER_CASE = 32;
/** Too large for any part of a date, and keeps the arithmetic in small integers. */
const NOT_DIGITS = 10_000;

// Reading past the end would make V8 give up its fastest code.
const codeAt = (text: string, at: number): number => (at < text.length ? text.charCodeAt(at) : 0);

const isDigit = (code: number): boolean => code >= ZERO && code <= ZERO + 9;

function twoDigits(text: string, at: number): number {
  if (at + 2 > text.length) return NOT_DIGITS;
  const tens = text.charCodeAt(at) - ZERO;
  const ones = text.charCodeAt(at + 1) - ZERO;
  return tens >>> 0 < 10 && ones >>> 0 < 10 ? tens * 10 + ones : NOT_DIGITS;
}

/** `Z`, `±hh`, `±hhmm` or `±hh:mm` up to the end of the text, in milliseconds; else `NaN`. */
function offsetAt(text: string, at: number): number {
  const sign = text.charCodeAt(at);
  const length = text.length - at;
  if (length === 1 && (sign | LOWER_CASE) === LETTER_Z) return 0;
  const hasMinutes = length === 5 || (length === 6 && text.charCodeAt(at + 3) === COLON);
  if ((sign !== PLUS && sign !== HYPHEN) || (length !== 3 && !hasMinutes)) return Number.NaN;
  const minutes = hasMinutes ? twoDigits(text, text.length - 2) : 0;
  const size = timeOfDay(twoDigits(text, at + 1), minutes, 0);
  return sign === PLUS ? size : -size;
}

/** Whether text starts as `YYYY-`, in years that the Thai, Persian, Islamic, Hebrew and Japanese counts are all far from. */
export function startsAsGregorian(text: string): boolean {
  const century = twoDigits(text, 0);
  return century >= 17 && century <= 23 && codeAt(text, 4) === HYPHEN;
}

/** Reads an ISO 8601 calendar date, with or without a time, in the extended or the basic form. */
export function readIso(text: string): Reading | undefined {
  if (text.length < 8) return undefined;
  const gap = text.charCodeAt(4) === HYPHEN && text.charCodeAt(7) === HYPHEN ? 1 : 0;
  const year = twoDigits(text, 0) * 100 + twoDigits(text, 2);
  const midnight = wallOfDay(year, twoDigits(text, 4 + gap), twoDigits(text, 6 + 2 * gap));
  if (Number.isNaN(midnight)) return undefined;
  let at = 8 + 2 * gap;
  if (at === text.length) return { wall: midnight, kind: 'day', zone: undefined };

  const separator = text.charCodeAt(at);
  if (separator !== SPACE && (separator | LOWER_CASE) !== LETTER_T) return undefined;
  const hour = twoDigits(text, at + 1);
  at += 3;
  const colon = codeAt(text, at) === COLON ? 1 : 0;
  // Without a T, bare digits could be a year or anything else.
  if (separator === SPACE && !colon) return undefined;
  let minute = 0;
  let second = 0;
  let milliseconds = 0;
  let hasSeconds = false;
  if (colon || isDigit(codeAt(text, at))) {
    minute = twoDigits(text, at + colon);
    at += 2 + colon;
    hasSeconds = colon ? codeAt(text, at) === COLON : isDigit(codeAt(text, at));
  }
  if (hasSeconds) {
    second = twoDigits(text, at + colon);
    at += 2 + colon;
    const mark = codeAt(text, at);
    if ((mark === DOT || mark === COMMA) && isDigit(codeAt(text, at + 1))) {
      at++;
      for (let worth = 100; isDigit(codeAt(text, at)); worth = (worth / 10) | 0) {
        milliseconds += (text.charCodeAt(at++) - ZERO) * worth;
      }
    }
  }
  const time = timeOfDay(hour, minute, second) + milliseconds;
  if (Number.isNaN(time)) return undefined;
  if (at === text.length) return { wall: midnight + time, kind: 'time', zone: undefined };

  const zone = offsetAt(text, at);
  // `2026-05-27 10:00-11:00` is far more often a range than an offset.
  const isRange =
    separator === SPACE &&
    text.charCodeAt(at) === HYPHEN &&
    ((!hasSeconds && -zone > time) || isNoZone(-zone, !hasSeconds && text.length - at === 6));
  return Number.isNaN(zone) || isRange ? undefined : { wall: midnight + time, kind: 'time', zone };
}
