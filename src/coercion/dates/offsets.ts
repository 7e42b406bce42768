// Asking `Intl` for an offset takes microseconds, so its answers are kept for whole spans of time.
import { DAY, hasFourDigitYear } from './reading.js';
import { shownOffset } from './shown-offset.js';

/** No zone has changed its clocks twice within this time. */
const SPAN = 2 * DAY;
/** Zones and dates come from requests. This is over two centuries of one zone. */
const MAX_SPANS = 40_000;

/** A span in which the clocks change. */
interface Change {
  readonly before: number;
  readonly at: number;
  readonly after: number;
}

const zones = new Map<string, Map<number, number | Change>>();
let spanCount = 0;

/** How many milliseconds a zone's clocks are ahead of UTC at an instant. */
export function offsetIn(timeZone: string, instant: number): number {
  if (timeZone === 'UTC' || !hasFourDigitYear(instant)) return shownOffset(timeZone, instant);
  const index = Math.floor(instant / SPAN);
  const span = zones.get(timeZone)?.get(index) ?? remember(timeZone, index);
  if (typeof span === 'number') return span;
  return instant < span.at ? span.before : span.after;
}

function remember(timeZone: string, index: number): number | Change {
  const span = survey(timeZone, index * SPAN, (index + 1) * SPAN);
  if (++spanCount > MAX_SPANS) {
    zones.clear();
    spanCount = 1;
  }
  zones.set(timeZone, (zones.get(timeZone) ?? new Map()).set(index, span));
  return span;
}

function survey(timeZone: string, start: number, end: number): number | Change {
  const before = shownOffset(timeZone, start);
  const after = shownOffset(timeZone, end);
  if (before === after) return before;
  let [low, at] = [start, end];
  while (at - low > 1) {
    const middle = Math.floor((low + at) / 2);
    if (shownOffset(timeZone, middle) === before) low = middle;
    else at = middle;
  }
  return { before, at, after };
}
