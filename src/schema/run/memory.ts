import type { Path } from '../../values/paths.js';

interface Cell {
  entries?: unknown[];
  within?: Map<string | number, Cell>;
}

/**
 * What was found out at each place beneath one container. It is kept by place and not by object,
 * since one object may stand in several, and it goes when the work that made it ends.
 */
export class Memory {
  readonly #top: Cell = {};

  /** `depth` is that of the container. */
  constructor(readonly depth: number) {}

  /** The entries at the end of a path from the container, for the caller to search and add to. */
  at<Entry>(path: Path): Entry[] {
    let cell = this.#top;
    for (const key of path) {
      cell.within ??= new Map();
      const next = cell.within.get(key) ?? {};
      cell.within.set(key, next);
      cell = next;
    }
    cell.entries ??= [];
    return cell.entries as Entry[];
  }
}
