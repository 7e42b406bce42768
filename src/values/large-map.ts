// V8 throws a `RangeError` past twice this.
const CAPACITY = 2 ** 23;

/** A map to numbers, which unlike a `Map` takes any number of keys. */
export class LargeMap<Key> {
  #latest = new Map<Key, number>();
  readonly #full: Map<Key, number>[] = [];

  constructor(private readonly capacity = CAPACITY) {}

  get(key: Key): number | undefined {
    let found = this.#latest.get(key);
    for (let at = this.#full.length; found === undefined && at > 0; ) {
      found = this.#full[--at]?.get(key);
    }
    return found;
  }

  set(key: Key, value: number): void {
    if (this.#latest.set(key, value).size < this.capacity) return;
    this.#full.push(this.#latest);
    this.#latest = new Map();
  }
}
