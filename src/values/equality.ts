import { type Fields, isDate, isMap, isPlainObject, isSet, timeOf } from './kinds.js';
import { type Refusal, tooDeep } from './refusal.js';

const TOO_DEEP = -1;

/** What an object holds: its kind, then the numbers of its parts, in an order that equals share. */
type Content = number[];

// Below every value's number.
const [ARRAY, PLAIN, DATE, SET, MAP] = [-2, -3, -4, -5, -6];

/**
 * Numbers values so that deeply equal ones get the same number. Each object is visited once, which
 * makes comparing many values with each other linear rather than quadratic.
 */
export class Fingerprints {
  readonly #byValue = new Map<unknown, number>();
  /**
   * A content is filed under the highest number in it, with its own number at the end. That place
   * is mostly free, since most objects hold a value that is new. The rest are filed as text.
   */
  readonly #byHighest: (Content | undefined)[] = [];
  readonly #byText = new Map<string, number>();
  readonly #maxDepth: number;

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
    const known = this.#byValue.get(value);
    if (known !== undefined) return known;
    if (depth >= this.#maxDepth) return TOO_DEEP;
    // Stands while the members are visited, so that a cycle ends as soon as it closes.
    this.#byValue.set(value, TOO_DEEP);
    let complete = true;
    const content = contentOf(value, (member) => {
      const fingerprint = complete ? this.#visit(member, depth + 1) : TOO_DEEP;
      complete = fingerprint !== TOO_DEEP;
      return fingerprint;
    });
    if (!complete) return TOO_DEEP;
    const fingerprint = content === undefined ? this.#newNumber() : this.#numberOfContent(content);
    this.#byValue.set(value, fingerprint);
    return fingerprint;
  }

  #numberOfContent(content: Content): number {
    const highest = content.reduce((a, b) => Math.max(a, b));
    if (highest >= 0) {
      const filed = this.#byHighest[highest];
      if (filed === undefined) {
        this.#byHighest[highest] = content;
        const fingerprint = this.#newNumber();
        content.push(fingerprint);
        return fingerprint;
      }
      const isSame =
        filed.length === content.length + 1 && content.every((part, at) => part === filed[at]);
      if (isSame) return filed[content.length] as number;
    }
    return this.#numberIn(this.#byText, content.join());
  }

  #numberIn<Key>(numbers: Map<Key, number>, key: Key): number {
    const known = numbers.get(key);
    if (known !== undefined) return known;
    const fingerprint = this.#newNumber();
    numbers.set(key, fingerprint);
    return fingerprint;
  }

  #newNumber(): number {
    return this.#byHighest.push(undefined) - 1;
  }
}

type Numbering = (member: unknown) => number;
type Pair = [number, number];

const comparePairs = (a: Pair, b: Pair): number => a[0] - b[0] || a[1] - b[1];

/** Overwrites the entries, which must be a copy. */
function contentOfEntries(kind: number, entries: [unknown, unknown][], number: Numbering): Content {
  let last = -1;
  let isSorted = true;
  for (const entry of entries) {
    const key = number(entry[0]);
    entry[0] = key;
    entry[1] = number(entry[1]);
    isSorted &&= key > last;
    last = key;
  }
  const pairs = entries as Pair[];
  if (!isSorted) pairs.sort(comparePairs);
  const content = [kind];
  for (const pair of pairs) content.push(pair[0], pair[1]);
  return content;
}

/** `undefined` if the content is hidden, and only identity can tell. */
function contentOf(value: object, number: Numbering): Content | undefined {
  if (Array.isArray(value)) {
    const content = [ARRAY];
    for (const member of value) content.push(number(member));
    return content;
  }
  if (isPlainObject(value)) return contentOfEntries(PLAIN, Object.entries(value), number);
  if (isDate(value)) return [DATE, number(timeOf(value))];
  if (isSet(value)) return [SET, ...[...Set.prototype.values.call(value)].map(number).sort()];
  if (isMap(value)) return contentOfEntries(MAP, [...Map.prototype.entries.call(value)], number);
  const entries = Object.entries(value as Fields);
  if (entries.length === 0) return undefined;
  return contentOfEntries(number(value.constructor), entries, number);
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
  #composites: Set<number> | undefined;

  constructor(maxDepth: number) {
    this.#maxDepth = maxDepth;
  }

  /** Whether the value is new, or a refusal if it is too deep to tell. */
  add(value: unknown): boolean | Refusal {
    if (isComposite(value)) return this.#addComposite(value);
    if (this.#primitives) return addTo(this.#primitives, value);
    if (this.#firstPrimitives.includes(value)) return false;
    if (this.#firstPrimitives.push(value) === FEW)
      this.#primitives = new Set(this.#firstPrimitives);
    return true;
  }

  #addComposite(value: object): boolean | Refusal {
    this.#fingerprints ??= new Fingerprints(this.#maxDepth);
    this.#composites ??= new Set();
    const fingerprint = this.#fingerprints.of(value);
    return typeof fingerprint === 'number' ? addTo(this.#composites, fingerprint) : fingerprint;
  }
}

const addTo = <Member>(set: Set<Member>, member: Member): boolean =>
  set.size < set.add(member).size;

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
