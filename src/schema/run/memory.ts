import type { Path } from '../../values/paths.js';

/** One place. A long list has one for each member, so it is kept small. */
export class Cell {
  entries: unknown[] | undefined = undefined;
  #fields: Map<string, Cell> | undefined = undefined;
  #members: Cell[] | undefined = undefined;

  under(key: string | number): Cell {
    if (typeof key === 'number') {
      this.#members ??= [];
      this.#members[key] ??= new Cell();
      return this.#members[key];
    }
    this.#fields ??= new Map();
    const cell = this.#fields.get(key) ?? new Cell();
    this.#fields.set(key, cell);
    return cell;
  }

  add(entry: unknown): void {
    // `push` would reserve room for sixteen more.
    this.entries = this.entries?.concat([entry]) ?? [entry];
  }
}

/**
 * What was found out at each place beneath one container. It is kept by place and not by object,
 * since one object may stand in several, and it goes when the work that made it ends.
 */
export class Memory {
  readonly #top = new Cell();

  /** `depth` is that of the container. */
  constructor(readonly depth: number) {}

  /** The place at the end of a path from the container. */
  cellAt(path: Path): Cell {
    let cell = this.#top;
    for (const key of path) cell = cell.under(key);
    return cell;
  }

  /** Its entries, for the caller to search and add to. */
  at<Entry>(path: Path): Entry[] {
    const cell = this.cellAt(path);
    cell.entries ??= [];
    return cell.entries as Entry[];
  }
}
