import { type Content, hashOf, inOrder, ownPart, type Parts, partsOf } from './content.js';
import { LargeMap } from './large-map.js';
import { type Refusal, tooDeep } from './refusal.js';
import { SHORTCUTS } from './shortcuts.js';

const TOO_DEEP = -1;
/** Whatever `maxDepth` is, since getters can make new objects for ever. */
const MAX_LEVELS = 2 ** 20;

/** An object whose parts have their numbers up to `at`. */
interface Visit {
  readonly object: object;
  readonly parts: Parts;
  readonly outer: Visit | undefined;
  readonly depth: number;
  at: number;
}

/**
 * Numbers values so that deeply equal ones get the same number. Each object is visited once, which
 * makes comparing many values with each other linear rather than quadratic.
 */
export class Fingerprints {
  /** Objects are here by identity. */
  readonly #byValue = new LargeMap<unknown>();
  /** The place in `#filed` of the first content with a hash. Later ones are filed as text. */
  readonly #byHash = new LargeMap<number>();
  /** Each content's number, length and parts. In one list, they cost the garbage collector little. */
  readonly #filed: Content = [];
  readonly #byText = new LargeMap<string>();
  readonly #maxDepth: number;
  #count = 0;

  constructor(maxDepth: number) {
    this.#maxDepth = maxDepth;
  }

  /** The value's number, or a refusal if the value is cyclic or nested too deeply. */
  of(value: unknown): number | Refusal {
    // A loop, since data can be deeper than the stack.
    let visit: Visit | undefined;
    let next = this.#enter(value, undefined);
    while (next !== TOO_DEEP) {
      if (typeof next !== 'number') visit = next;
      else if (visit) visit.parts[visit.at++] = next;
      else return next;
      if (visit.at < visit.parts.length) {
        const own = ownPart(visit.parts, visit.at);
        next = own === undefined ? this.#enter(visit.parts[visit.at], visit) : visit;
        if (own !== undefined) visit.parts[visit.at++] = own;
      } else {
        next = this.#numberOfContent(inOrder(visit.parts as Content));
        this.#byValue.set(visit.object, next);
        visit = visit.outer;
      }
    }
    return tooDeep(this.#maxDepth);
  }

  /** The value's number, or the visit that will find it. */
  #enter(value: unknown, outer: Visit | undefined): number | Visit {
    if (!isComposite(value)) return this.#numberIn(this.#byValue, value);
    const known = this.#byValue.get(value);
    if (known !== undefined) return known;
    const depth = outer ? outer.depth + 1 : 0;
    if (depth >= this.#maxDepth || depth >= MAX_LEVELS) return TOO_DEEP;
    const parts = partsOf(value);
    if (!parts) return this.#numberIn(this.#byValue, value);
    // Stands while the members are visited, so that a cycle ends as soon as it closes.
    this.#byValue.set(value, TOO_DEEP);
    return { object: value, parts, outer, depth, at: 1 };
  }

  #numberOfContent(content: Content): number {
    const filed = this.#filed;
    const hash = hashOf(content);
    const place = this.#byHash.get(hash);
    if (place === undefined) {
      const fingerprint = this.#count++;
      this.#byHash.set(hash, filed.length);
      filed.push(fingerprint, content.length);
      for (const part of content) filed.push(part);
      return fingerprint;
    }
    const isFiled =
      filed[place + 1] === content.length &&
      content.every((part, at) => part === filed[place + 2 + at]);
    return isFiled
      ? (filed[place] as number)
      : this.#numberIn(this.#byText, JSON.stringify(content));
  }

  #numberIn<Key>(numbers: LargeMap<Key>, key: Key): number {
    const known = numbers.get(key);
    if (known !== undefined) return known;
    numbers.set(key, this.#count);
    return this.#count++;
  }
}

export const isComposite = (value: unknown): value is object =>
  typeof value === 'object' && value !== null;

// Searching this many takes less time than making a table.
const FEW = 16;

/** Tells whether a value is deeply equal to an earlier one. */
export class SeenValues {
  readonly #maxDepth: number;
  readonly #firstPrimitives: unknown[] = [];
  #primitives: LargeMap<unknown> | undefined;
  #fingerprints: Fingerprints | undefined;
  readonly #hasFingerprint: boolean[] = [];

  constructor(maxDepth: number) {
    this.#maxDepth = maxDepth;
  }

  /** Whether the value is new, or a refusal if it is too deep to tell. */
  add(value: unknown): boolean | Refusal {
    if (isComposite(value)) return this.#addComposite(value);
    if (this.#firstPrimitives.length < FEW) {
      return !this.#firstPrimitives.includes(value) && this.#firstPrimitives.push(value) > 0;
    }
    if (!this.#primitives) {
      this.#primitives = new LargeMap();
      for (const first of this.#firstPrimitives) this.#primitives.set(first, 0);
    }
    if (this.#primitives.get(value) !== undefined) return false;
    this.#primitives.set(value, 0);
    return true;
  }

  #addComposite(value: object): boolean | Refusal {
    this.#fingerprints ??= new Fingerprints(this.#maxDepth);
    const fingerprint = this.#fingerprints.of(value);
    if (typeof fingerprint !== 'number') return fingerprint;
    if (this.#hasFingerprint[fingerprint] === true) return false;
    this.#hasFingerprint[fingerprint] = true;
    return true;
  }
}

export const ALIKE = Symbol();

/** Candidates that can narrow themselves to the objects that may equal a given one. */
export interface IndexedChoices {
  [ALIKE](value: object): readonly object[];
}

/** Whether `value` itself is a candidate. That is all of {@link equalsAny} unless both sides have objects. */
export const isAmong = (
  value: unknown,
  candidates: readonly unknown[] | ReadonlySet<unknown>,
): boolean =>
  Array.isArray(candidates)
    ? candidates.includes(value)
    : (candidates as ReadonlySet<unknown>).has(value);

/** Whether `value` is deeply equal to any candidate. `NaN` equals `NaN`, and `0` equals `-0`. */
export function equalsAny(
  value: unknown,
  candidates: readonly unknown[] | ReadonlySet<unknown>,
  maxDepth: number,
): boolean | Refusal {
  return (
    isAmong(value, candidates) ||
    (isComposite(value) && hasEqualContent(value, candidates, maxDepth))
  );
}

function hasEqualContent(value: object, candidates: Iterable<unknown>, maxDepth: number) {
  const composites =
    (SHORTCUTS && (candidates as Partial<IndexedChoices>)[ALIKE]?.(value)) ||
    [...candidates].filter(isComposite);
  if (composites.length === 0) return false;
  const fingerprints = new Fingerprints(maxDepth);
  const wanted = fingerprints.of(value);
  if (typeof wanted !== 'number') return wanted;
  return composites.some((candidate) => fingerprints.of(candidate) === wanted);
}

/** Whether two values are deeply equal, or a refusal if `value` is too deep to tell. */
export const deepEqual = (value: unknown, other: unknown, maxDepth: number): boolean | Refusal =>
  value === other || equalsAny(value, [other], maxDepth);
