// A plain object with getters for the fields that cost something to work out. Unlike a proxy, it can
// be given to `structuredClone`.
import type { Fields } from '../../values/kinds.js';

/** Lets a subclass put a private field on an object that is not its own. */
class Given {
  constructor(object: object) {
    // biome-ignore lint/correctness/noConstructorReturn: that is its whole purpose
    return object;
  }
}

// V8 is several times slower with objects whose getters are closures of their own.
const getters: PropertyDescriptor[] = [];

export class Deferred extends Given {
  readonly #valueAt: (index: number) => unknown;

  constructor(copy: Fields, valueAt: (index: number) => unknown) {
    super(copy);
    this.#valueAt = valueAt;
  }

  /** Has a field of such an object ask for the value at `index`. */
  static define(copy: Fields, name: string, index: number): void {
    getters[index] ??= {
      get(this: Deferred) {
        return this.#valueAt(index);
      },
      enumerable: true,
      configurable: true,
    };
    Object.defineProperty(copy, name, getters[index]);
  }
}
