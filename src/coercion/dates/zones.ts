import { requireIntl } from '../../mistakes/intl-parts.js';
import { cached } from '../../values/intl.js';
import { DAY, timeOfDay } from './reading.js';

/** How many milliseconds a zone's clocks are ahead of UTC at an instant. */
export function offsetIn(timeZone: string, instant: number): number {
  if (timeZone === 'UTC') return 0;
  const make = () => {
    requireIntl(`"${timeZone}"`, 'DateTimeFormat');
    return new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  };
  const shown = cached(`offset ${timeZone}`, make).format(instant);
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /GMT(\D)(\d+):(\d+)(?::(\d+))?/.exec(shown) ?? [];
  const size = timeOfDay(Number(hours), Number(minutes), Number(seconds));
  return sign === '+' ? size : -size;
}

/** What a zone's calendar and clock show at an instant. */
export const wallIn = (timeZone: string, instant: number): number =>
  instant + offsetIn(timeZone, instant);

/**
 * The first instant at which a zone's clocks show `wall`. If they skip it, the instant at which
 * they would have shown it.
 */
export function instantIn(timeZone: string, wall: number): number {
  const byOldOffset = wall - offsetIn(timeZone, wall - DAY);
  if (wallIn(timeZone, byOldOffset) === wall) return byOldOffset;
  const byNewOffset = wall - offsetIn(timeZone, wall + DAY);
  return wallIn(timeZone, byNewOffset) === wall ? byNewOffset : byOldOffset;
}
