import { type Content, contentOf, hashOf } from './content.js';
import { type Refusal, tooDeep } from './refusal.js';

const TOO_DEEP = -1;

/**
 * Numbers values so that deeply equal ones get the same number. Each object is visited once, which
 * makes comparing many values with each other linear rather than quadratic.
 */
export class Fingerprints {
  readonly #byValue = new Map<unknown, number>();
  readonly #byIdentity = new Map<object, number>();
  /** The place in `#filed` of the first content with a hash. Later ones are filed as text. */
  readonly #byHash = new Map<number, number>();
  /** Each content's number, length and parts. In one list, they cost the garbage collector little. */
  readonly #filed: Content = [];
  readonly #byText = new Map<string, number>();
  readonly #maxDepth: number;
  #count = 0;

  constructor(maxDepth: number) {
    this.#maxDepth = maxDepth;
  }

  /** The value's number, or a refusal if the value is cyclic or nested too deeply. */
  of(value: unknown): number | Refusal {
    const fingerprint = this.#visit(value, 0);
    return fingerprint === TOO_DEEP ? tooDeep(this.#maxDepth) : fingerprint;
  }

  #visit(value: unknown, depth: number): number {
    if (typeof value !== 'object' || value === null) return this.#numberIn(this.#byValue, value);
    const known = this.#byIdentity.get(value);
    if (known !== undefined) return known;
    if (depth >= this.#maxDepth) return TOO_DEEP;
    // Stands while the members are visited, so that a cycle ends as soon as it closes.
    this.#byIdentity.set(value, TOO_DEEP);
    let complete = true;
    const content = contentOf(value, (member) => {
      const fingerprint = complete ? this.#visit(member, depth + 1) : TOO_DEEP;
      complete = fingerprint !== TOO_DEEP;
      return fingerprint;
    });
    if (!complete) return TOO_DEEP;
    const fingerprint = content === undefined ? this.#count++ : this.#numberOfContent(content);
    this.#byIdentity.set(value, fingerprint);
    return fingerprint;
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

  #numberIn<Key>(numbers: Map<Key, number>, key: Key): number {
    const known = numbers.get(key);
    if (known !== undefined) return known;
    numbers.set(key, this.#count);
    return this.#count++;
  }
}

const isComposite = (value: unknown): value is object =>
  typeof value === 'object' && value !== null;

// Searching this many takes less time than making a Set.
const FEW = 16;

/** Tells whether a value is deeply equal to an earlier one. */
export class SeenValues {
  readonly #maxDepth: number;
  readonly #firstPrimitives: unknown[] = [];
  #primitives: Set<unknown> | undefined;
  #fingerprints: Fingerprints | undefined;
  readonly #hasFingerprint: boolean[] = [];

  constructor(maxDepth: number) {
    this.#maxDepth = maxDepth;
  }

  /** Whether the value is new, or a refusal if it is too deep to tell. */
  add(value: unknown): boolean | Refusal {
    if (isComposite(value)) return this.#addComposite(value);
    if (this.#primitives) return this.#primitives.size < this.#primitives.add(value).size;
    if (this.#firstPrimitives.includes(value)) return false;
    if (this.#firstPrimitives.push(value) === FEW) {
      this.#primitives = new Set(this.#firstPrimitives);
    }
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

/** Whether `value` is deeply equal to any candidate. `NaN` equals `NaN`, and `0` equals `-0`. */
export function equalsAny(
  value: unknown,
  candidates: readonly unknown[] | ReadonlySet<unknown>,
  maxDepth: number,
): boolean | Refusal {
  const found = Array.isArray(candidates)
    ? candidates.includes(value)
    : (candidates as ReadonlySet<unknown>).has(value);
  return found || (isComposite(value) && hasEqualContent(value, candidates, maxDepth));
}

function hasEqualContent(value: object, candidates: Iterable<unknown>, maxDepth: number) {
  const composites = [...candidates].filter(isComposite);
  if (composites.length === 0) return false;
  const fingerprints = new Fingerprints(maxDepth);
  const wanted = fingerprints.of(value);
  if (typeof wanted !== 'number') return wanted;
  return composites.some((candidate) => fingerprints.of(candidate) === wanted);
}

/** Whether two values are deeply equal, or a refusal if `value` is too deep to tell. */
export const deepEqual = (value: unknown, other: unknown, maxDepth: number): boolean | Refusal =>
  value === other || equalsAny(value, [other], maxDepth);
