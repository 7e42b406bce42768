import type { Doubt, UnreadableForm } from './forms.js';

/**
 * Lets the rules run on a form with places that have no one reading. The function that it gives
 * takes their output, and names the first such place that they read or kept. The others were stripped.
 */
export function watchDoubts(
  doubts: readonly Doubt[],
): (output: unknown) => UnreadableForm | undefined {
  let first: UnreadableForm | undefined;
  // Backwards, so that a place with several faults is left with its first.
  const places = doubts.map((doubt) => ({ ...doubt, value: doubt.holder[doubt.key] })).reverse();
  for (const { holder, key, fault, value } of places) {
    const get = () => {
      first ??= fault;
      return value;
    };
    // User code that writes there has not read it, so the setter of a plain field will do.
    const set = (given: unknown) =>
      Object.defineProperty(holder, key, { value: given, writable: true });
    Object.defineProperty(holder, key, { get, set, enumerable: true, configurable: true });
  }
  return (output) => {
    const found = new Set([output]);
    for (const next of found) {
      if (typeof next !== 'object' || next === null || ArrayBuffer.isView(next)) continue;
      const isCollection = next instanceof Map || next instanceof Set;
      for (const member of isCollection ? next.values() : Object.values(next)) found.add(member);
    }
    return first;
  };
}
