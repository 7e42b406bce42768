// The parts of rules that are no nodes: arguments, defaults, messages and callbacks.
import { isDate, isMap, isPlainObject, isRegExp, isSet } from '../../values/kinds.js';
import type { Given } from './given.js';
import { type Listing, quoted } from './listing.js';
import { NotCompilable } from './not-compilable.js';

/** From this many members, a path to the user's own list is shorter than the list. */
const LONG_LIST = 8;

export class DataPrinter {
  #paths = new Map<unknown, () => string>();

  constructor(
    private readonly listing: Listing,
    private readonly given: Given,
    private readonly schema: object,
    /** The variable that holds the arguments of the user's call. */
    private readonly name: string,
  ) {}

  /** `undefined` for `undefined`, so that a constructor's default can stand. */
  print(value: unknown): string | undefined {
    return value === undefined ? undefined : this.#print(value, []);
  }

  /** Whether the page reads it from the user's own object, and not from a copy. */
  isLive(value: unknown): boolean {
    const isData = typeof value === 'object' && value !== null && !isRegExp(value);
    return isData && this.#pathTo(value) !== undefined;
  }

  #print(value: unknown, around: readonly unknown[]): string {
    if (Object(value) !== value) return primitive(value);
    if (isRegExp(value)) return `new RegExp(${quoted(value.source)},${quoted(value.flags)})`;
    // What the schema has copied is in none of the arguments. All else must stay the user's own.
    const path = this.#pathTo(value);
    if (path) return path();
    if (around.includes(value)) throw new NotCompilable('a value among the rules holds itself');
    const inner = (part: unknown) => this.#print(part, [...around, value]);
    const all = (parts: Iterable<unknown>) => `[${Array.from(parts, inner).join(',')}]`;
    if (isDate(value)) return `new Date(${Number(value)})`;
    if (isSet(value)) return `new Set(${all(value)})`;
    if (isMap(value)) return `new Map(${all(value)})`;
    const spared = typeof value === 'function' && (value as { spared?: unknown[] }).spared;
    if (spared) return this.listing.call('ifAllCame', ...spared.map(inner));
    let text: string;
    if (Array.isArray(value)) text = this.#likeGiven(value) ?? all(value);
    else if (isPlainObject(value)) {
      // Written plainly, `__proto__` would set the prototype.
      const keyOf = (key: string) => (key === '__proto__' ? `[${quoted(key)}]` : quoted(key));
      text = `{${Object.entries(value).map(([key, part]) => `${keyOf(key)}:${inner(part)}`)}}`;
    } else
      throw new NotCompilable('a function or an instance among the rules is not in the arguments');
    return Object.isFrozen(value) ? this.listing.call('frozen', text) : text;
  }

  #pathTo(value: unknown) {
    // A function for rules may have been asked since.
    if (!this.#paths.has(value)) {
      this.#paths = this.given.paths(this.schema, this.name, (path) =>
        this.listing.call('argumentsOf', path),
      );
    }
    return this.#paths.get(value);
  }

  /** A copy of one of the user's lists that has the same members. */
  #likeGiven(list: readonly unknown[]): string | undefined {
    if (list.length < LONG_LIST || list.some((one) => Object(one) === one)) return undefined;
    for (const [other, path] of this.#paths) {
      const isAlike =
        Array.isArray(other) &&
        other.length === list.length &&
        list.every((one, at) => Object.is(one, other[at]));
      if (isAlike) return `[...${path()}]`;
    }
    return undefined;
  }
}

function primitive(value: unknown): string {
  if (typeof value === 'string') return quoted(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'symbol') throw new NotCompilable('a symbol is among the rules');
  if (value === undefined) return 'void 0';
  return Object.is(value, -0) ? '-0' : String(value);
}
