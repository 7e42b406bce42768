import { Refusal } from '../values/refusal.js';
import { toBoolean } from './booleans.js';
import type { Converter } from './converter.js';
import { toDate, toPlainDate } from './dates/reader.js';
import { toBigInt, toInteger, toNumber } from './numbers.js';
import type { Readings } from './options.js';
import { readingAmounts, readingDates } from './requested.js';
import { toPlainTime } from './times.js';

const SEVERAL_VALUES = new Refusal('singleValue');

const TOO_MANY_DIGITS = new Refusal('tooManyDigits');

function toText(value: unknown): string | Refusal | undefined {
  if (typeof value === 'string') return value;
  // Such a number has lost digits already, when its JSON was parsed.
  if (Number.isInteger(value) && !Number.isSafeInteger(value)) return TOO_MANY_DIGITS;
  const isSimple =
    Number.isFinite(value) || typeof value === 'bigint' || typeof value === 'boolean';
  return isSimple ? String(value) : undefined;
}

const SCALARS = new Map<unknown, Converter>([
  ['string', toText],
  ['number', toNumber],
  ['integer', toInteger],
  ['bigint', toBigInt],
  ['boolean', toBoolean],
  ['date', toDate],
  ['plainDate', toPlainDate],
  ['plainTime', toPlainTime],
]);

/** The conversion to a `type` of single value, if it is one. */
export function converterTo(type: string | undefined, readings: Readings | undefined) {
  const convert = SCALARS.get(type);
  if (!convert || !readings) return convert;
  if (type === 'date' || type === 'plainDate') return readingDates(convert, readings);
  const isNumeric = type === 'number' || type === 'integer' || type === 'bigint';
  return isNumeric ? readingAmounts(convert, readings) : convert;
}

/** Why a value has no reading, if there is more to say than that it is of the wrong type. */
export const causeOfNoReading = (value: unknown): Refusal | undefined =>
  Array.isArray(value) && value.length > 1 ? SEVERAL_VALUES : undefined;
