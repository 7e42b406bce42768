// A table of a million values outgrows the processor's caches, so that each look-up waits for memory.
// Sorting reads memory in order.
import { mix } from './content.js';
import { isDate, isPlainObject, timeOf } from './kinds.js';

/** Below this many, a table is as quick. */
const MANY = 20_000;
/** Past this many marks that repeat, little would be spared. */
const MAX_REPEATED = 1_000_000;
const HASHED_AT_EACH_END = 32;

/** Objects may be shared or cyclic, so only small ones are read here. */
const MAX_PARTS = 100;

function hashOfText(text: string): number {
  const { length } = text;
  let hash = length;
  for (let at = 0; at < length; at++) {
    if (at === HASHED_AT_EACH_END) at = Math.max(at, length - HASHED_AT_EACH_END);
    hash = mix(hash, text.charCodeAt(at));
  }
  return hash;
}

const hashOfNumber = (number: number): number =>
  mix(mix(mix(1, number), number / 2 ** 32), (number % 1) * 2 ** 31);

/** Gives deeply equal values the same number. */
class Marker {
  /** Below zero once it has met a value that only a full comparison can judge. */
  partsLeft = 0;

  markOf(value: unknown, maxDepth: number): number {
    this.partsLeft = MAX_PARTS;
    return typeof value === 'number' && !Number.isNaN(value) ? value : this.#hash(value, maxDepth);
  }

  #hash(value: unknown, levels: number): number {
    if (--this.partsLeft < 0) return 0;
    if (typeof value === 'string') return hashOfText(value);
    if (typeof value !== 'object' || value === null) {
      return typeof value === 'symbol' || typeof value === 'function'
        ? 0
        : hashOfNumber(Number(value));
    }
    let hash = 2;
    if (levels < 1) this.partsLeft = -1;
    else if (Array.isArray(value)) {
      for (let at = 0; at < value.length && this.partsLeft >= 0; at++) {
        hash = mix(hash, this.#hash(value[at], levels - 1));
      }
    } else if (isPlainObject(value)) {
      // A sum, since the order of the keys does not count.
      for (const key of Object.keys(value)) {
        hash = (hash + mix(mix(3, hashOfText(key)), this.#hash(value[key], levels - 1))) | 0;
      }
    } else if (isDate(value)) hash = hashOfNumber(timeOf(value));
    else this.partsLeft = -1;
    return hash;
  }
}

/** The values in their order, less some of those that surely equal no other. */
export function suspectsAmong(values: readonly unknown[], maxDepth: number): readonly unknown[] {
  if (values.length < MANY) return values;
  const marker = new Marker();
  const marks = new Float64Array(values.length);
  for (let at = 0; at < marks.length; at++) {
    marks[at] = marker.markOf(values[at], maxDepth);
    if (marker.partsLeft < 0) return values;
  }
  const sorted = marks.slice().sort();
  const repeated = new Set<number>();
  for (let at = 1; at < sorted.length; at++) {
    if (sorted[at] === sorted[at - 1]) repeated.add(sorted[at] as number);
    if (repeated.size > MAX_REPEATED) return values;
  }
  const suspects: unknown[] = [];
  for (let at = 0; at < marks.length; at++) {
    if (repeated.has(marks[at] as number)) suspects.push(values[at]);
  }
  return suspects;
}
