import { Refusal } from '../../values/refusal.js';
import { plainCharacters } from '../plain-characters.js';
import { DAY, hasFourDigitYear } from './reading.js';

export const EPOCHS = ['seconds', 'milliseconds', 'spreadsheet'] as const;
export type Epoch = (typeof EPOCHS)[number];

const OUT_OF_RANGE = new Refusal('date');

const SERIAL_OF_1970 = 25_569;
/** 1 March 1900. Excel counts a 29 February before it and others do not, so they disagree there. */
const FIRST_SURE_SERIAL = 61;

function countIn(value: unknown): number | undefined {
  if (typeof value === 'number' || typeof value === 'bigint') return Number(value);
  const text = typeof value === 'string' ? plainCharacters(value) : '';
  return /^-?\d+(?:\.\d+)?$/.test(text) ? Number(text) : undefined;
}

/** A count as a `Date`, or as ISO text if it has no zone. Any other value comes back as it is. */
export function fromEpoch(value: unknown, epoch: Epoch): unknown {
  const count = countIn(value);
  if (count === undefined) return value;
  if (epoch !== 'spreadsheet') {
    const instant = Math.round(epoch === 'seconds' ? count * 1000 : count);
    return hasFourDigitYear(instant) ? new Date(instant) : OUT_OF_RANGE;
  }
  const wall = Math.round((count - SERIAL_OF_1970) * DAY);
  if (count < FIRST_SURE_SERIAL || !hasFourDigitYear(wall)) return OUT_OF_RANGE;
  return new Date(wall).toISOString().slice(0, wall % DAY === 0 ? 10 : -1);
}
