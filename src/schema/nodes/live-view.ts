// An object whose declared fields are worked out when user code reads them.
import { UNLISTABLE } from '../../values/environment.js';
import { type Fields, isPlainObject } from '../../values/kinds.js';

interface Declared {
  readonly names: readonly string[];
  indexOf(name: string): number;
}

/** Node's console looks past a proxy, at what it stands in for. */
class ShownAsCopy {
  [Symbol.for('nodejs.util.inspect.custom')]() {
    return { ...this };
  }
}

/** A class, since a set of closures would be made anew for each object. */
class Traps implements ProxyHandler<object> {
  constructor(
    private readonly declared: Declared,
    private readonly sent: Fields,
    private readonly valueAt: (index: number) => unknown,
  ) {}

  #indexOf(key: string | symbol): number {
    return typeof key === 'string' ? this.declared.indexOf(key) : -1;
  }

  #isOwn(key: string | symbol): boolean {
    const index = this.#indexOf(key);
    return index >= 0 ? this.valueAt(index) !== undefined : Object.hasOwn(this.sent, key);
  }

  get(_: object, key: string | symbol): unknown {
    const index = this.#indexOf(key);
    if (index >= 0) return this.valueAt(index);
    const { sent } = this;
    const value = sent[key as string];
    // A method may use private fields, which only the object itself has.
    const isMethod = typeof value === 'function' && key !== 'constructor' && !isPlainObject(sent);
    return isMethod ? value.bind(sent) : value;
  }

  has(_: object, key: string | symbol): boolean {
    return this.#indexOf(key) >= 0 ? this.#isOwn(key) : key in this.sent;
  }

  ownKeys(): string[] {
    const others = this.sent === UNLISTABLE ? [] : Object.keys(this.sent);
    return [...new Set([...this.declared.names, ...others])].filter((key) => this.#isOwn(key));
  }

  getOwnPropertyDescriptor(target: object, key: string | symbol): PropertyDescriptor | undefined {
    if (!this.#isOwn(key)) return undefined;
    return { value: this.get(target, key), enumerable: true, configurable: true, writable: true };
  }

  getPrototypeOf(): object | null {
    return Object.getPrototypeOf(this.sent);
  }
}

export const liveView = (
  declared: Declared,
  sent: Fields,
  valueAt: (index: number) => unknown,
): Fields => new Proxy(new ShownAsCopy(), new Traps(declared, sent, valueAt)) as unknown as Fields;
