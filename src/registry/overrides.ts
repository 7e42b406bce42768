import { LayeredMap } from './layered-map.js';
import { undoable } from './revision.js';

/** Named entries where the newest wins, and any one can be taken back, in any order. */
export class Overrides<Entry> {
  /** The entry in force for each name. */
  readonly current: ReadonlyMap<string, Entry>;
  readonly #own = new Map<string, Entry>();
  readonly #stacks = new Map<string, { entry: Entry }[]>();

  /** `base` gives the entries that hold until overridden: fixed ones, or a parent's as they change. */
  constructor(base: Iterable<readonly [string, Entry]> | Overrides<Entry> = []) {
    if (base instanceof Overrides) {
      this.current = new LayeredMap(this.#own, base.current);
      return;
    }
    this.current = this.#own;
    for (const [name, entry] of base) this.#restack(name, [{ entry }]);
  }

  /** Puts an entry in force, and gives a function that takes it back. */
  add(name: string, entry: Entry): () => void {
    const layer = { entry };
    const stack = () => this.#stacks.get(name) ?? [];
    const without = () => stack().filter((other) => other !== layer);
    return undoable(
      () => this.#restack(name, [...stack(), layer]),
      () => this.#restack(name, without()),
    );
  }

  #restack(name: string, stack: { entry: Entry }[]): void {
    const top = stack.at(-1);
    if (top) {
      this.#stacks.set(name, stack);
      this.#own.set(name, top.entry);
    } else {
      this.#stacks.delete(name);
      this.#own.delete(name);
    }
  }
}
