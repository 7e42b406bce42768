import { HOUR } from './reading.js';

/** Newfoundland in summer and winter, Venezuela until 2016, and the Marquesas. */
const HALF_HOURS_WEST = [2.5, 3.5, 4.5, 9.5];

/**
 * Whether no zone is this many milliseconds behind UTC, so that the minus starts the end of a range.
 * Programs write the odd offsets of old dates, so those count only where the text `looksTyped`.
 */
export function isNoZone(behind: number, looksTyped: boolean): boolean {
  const hours = behind / HOUR;
  return hours > 12 || (looksTyped && (hours % 1 ? !HALF_HOURS_WEST.includes(hours) : hours === 0));
}
