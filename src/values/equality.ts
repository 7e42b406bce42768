import { type Fields, isDate, isMap, isPlainObject, isSet, timeOf } from './kinds.js';
import { type Refusal, tooDeep } from './refusal.js';

const TOO_DEEP = -1;

/**
 * Numbers values so that deeply equal ones get the same number. Each object is visited once, which
 * makes comparing many values with each other linear rather than quadratic.
 */
export class Fingerprints {
  readonly #byValue = new Map<unknown, number>();
  readonly #byContent = new Map<string, number>();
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
    const fingerprint =
      content === undefined ? this.#count++ : this.#numberIn(this.#byContent, content);
    this.#byValue.set(value, fingerprint);
    return fingerprint;
  }

  #numberIn<Key>(numbers: Map<Key, number>, key: Key): number {
    const known = numbers.get(key);
    if (known !== undefined) return known;
    numbers.set(key, this.#count);
    return this.#count++;
  }
}

/** An object's content as text, or `undefined` if it is hidden and only identity can tell. */
function contentOf(value: object, number: (member: unknown) => number): string | undefined {
  if (Array.isArray(value)) return `[${Array.from(value, number)}`;
  const pairs = (entries: [unknown, unknown][]) =>
    entries.map(([key, member]) => `${number(key)}:${number(member)}`).sort();
  if (isPlainObject(value)) return `{${pairs(Object.entries(value))}`;
  if (isDate(value)) return `date${timeOf(value)}`;
  if (isSet(value)) return `set${[...Set.prototype.values.call(value)].map(number).sort()}`;
  if (isMap(value)) return `map${pairs([...Map.prototype.entries.call(value)])}`;
  const entries = Object.entries(value as Fields);
  return entries.length === 0 ? undefined : `${number(value.constructor)}{${pairs(entries)}`;
}

const isComposite = (value: unknown): value is object =>
  typeof value === 'object' && value !== null;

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
