import { offsetIn } from './offsets.js';
import { DAY } from './reading.js';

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
