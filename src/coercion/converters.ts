import { Refusal } from '../values/refusal.js';
import { toBoolean } from './booleans.js';
import { requireDateParsing, toDate, toPlainDate } from './dates/reader.js';
import type { DateSettings } from './dates/settings.js';
import { toArray, toObject } from './indexed.js';
import { type NumberSettings, toBigInt, toInteger, toNumber } from './numbers.js';

/** Gives the converted value, a refusal that names a cause, or `undefined` if there is no reading. */
export type Converter = (value: unknown, settings: NumberSettings & DateSettings) => unknown;

const SEVERAL_VALUES = new Refusal('singleValue');

function toText(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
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
]);

const unchanged: Converter = (value) => value;

/** The conversion to a `type`. `positions` is the length of the field's tuple, if it is one. */
export function converterTo(type: string | undefined, positions: number): Converter {
  if (type === 'date' || type === 'plainDate') requireDateParsing(`coercion to a ${type}`);
  if (type === 'array') return (value) => toArray(value, positions);
  return type === 'object' ? toObject : (SCALARS.get(type) ?? unchanged);
}

/** Why a value has no reading, if there is more to say than that it is of the wrong type. */
export const causeOfNoReading = (value: unknown): Refusal | undefined =>
  Array.isArray(value) && value.length > 1 ? SEVERAL_VALUES : undefined;
