// A table of a million values outgrows the processor's caches, so that each look-up waits for memory.
// Sorting reads memory in order.

/** Below this many, a table is as quick. */
const MANY = 20_000;
/** Past this many marks that repeat, little would be spared. */
const MAX_REPEATED = 1_000_000;
const HASHED_AT_EACH_END = 32;

/** A number that equal values share. `NaN` for those that only a full comparison can tell apart. */
function markOf(value: unknown): number {
  if (typeof value === 'number') return value;
  if (typeof value !== 'string') return Number.NaN;
  const { length } = value;
  let hash = length;
  for (let at = 0; at < length; at++) {
    if (at === HASHED_AT_EACH_END) at = Math.max(at, length - HASHED_AT_EACH_END);
    hash = Math.imul(hash ^ value.charCodeAt(at), 0x2c1b3c6d);
    hash ^= hash >>> 15;
  }
  return hash;
}

/** The values in their order, less some of those that surely equal no other. */
export function suspectsAmong(values: readonly unknown[]): readonly unknown[] {
  if (values.length < MANY || Number.isNaN(markOf(values[0]))) return values;
  const marks = new Float64Array(values.length);
  for (let at = 0; at < marks.length; at++) marks[at] = markOf(values[at]);
  const sorted = marks.slice().sort();
  const repeated = new Set([Number.NaN]);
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
