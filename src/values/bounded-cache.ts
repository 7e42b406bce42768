/**
 * A map for keys that may come from requests. When full it starts afresh, which costs a hit nothing,
 * where tracking the least used entry would.
 */
export class BoundedCache<Key, Value> {
  readonly #entries = new Map<Key, Value>();
  readonly #capacity: number;

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  /** The value for a key, made if it is not there. */
  get(key: Key, make: (key: Key) => Value): Value {
    const known = this.#entries.get(key);
    if (known !== undefined || this.#entries.has(key)) return known as Value;
    const made = make(key);
    if (this.#entries.size >= this.#capacity) this.#entries.clear();
    this.#entries.set(key, made);
    return made;
  }

  clear(): void {
    this.#entries.clear();
  }
}
