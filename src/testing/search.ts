/** The part of a step that the search reads. */
export interface Link {
  /** Whether other events may come between the step before and this one. */
  readonly later: boolean;
}

/** Which events a sequence must cover: the first, the last, all, or none in particular. */
export type Extent = 'anywhere' | 'start' | 'end' | 'all';

/** How far a sequence got. Positions are indexes in the list of events. */
export interface Search {
  readonly found: boolean;
  /** For each step that held, every position where it did, in rising order. */
  readonly reached: readonly (readonly number[])[];
  /** The positions that were tried for the step that broke, if one did. */
  readonly tried: readonly number[];
}

/**
 * Looks for the steps among the events. It carries every way of matching forward at once, which
 * finds all that backtracking would, and compares a step with an event at most once.
 */
export function search<Step extends Link, Event>(
  steps: readonly Step[],
  events: readonly Event[],
  extent: Extent,
  matches: (step: Step, event: Event) => boolean,
): Search {
  const reached: number[][] = [];
  for (const step of steps) {
    const tried = openPositions(reached.at(-1), step, extent, events.length);
    const held = tried.filter((position) => matches(step, events[position] as Event));
    if (held.length === 0) return { found: false, reached, tried };
    reached.push(held);
  }
  const endsAnywhere = extent === 'anywhere' || extent === 'start';
  const found = endsAnywhere || reached.at(-1)?.at(-1) === events.length - 1;
  return { found, reached, tried: [] };
}

function openPositions(previous: number[] | undefined, step: Link, extent: Extent, count: number) {
  const range = (from: number, to: number) => Array.from({ length: to - from }, (_, i) => from + i);
  if (previous === undefined) {
    return range(0, extent === 'start' || extent === 'all' ? Math.min(1, count) : count);
  }
  // An event in a gap would be one that no step accounts for.
  if (step.later && extent !== 'all') return range((previous[0] as number) + 1, count);
  return previous.map((position) => position + 1).filter((position) => position < count);
}

/** One position for each step of `reached`: the latest match of them that lies before `end`. */
export function trace(reached: Search['reached'], end: number): number[] {
  let next = end;
  return reached
    .toReversed()
    .map((held) => {
      next = held.findLast((position) => position < next) as number;
      return next;
    })
    .reverse();
}
