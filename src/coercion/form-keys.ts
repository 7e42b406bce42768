import { SHORTCUTS } from '../values/shortcuts.js';

/** The step of `tags[]`: the next member of a list. */
export const APPEND = '';

/** Where the first `.`, `[` or `]` is, or -1. On a short key, a loop is quicker than a pattern. */
export function markIn(key: string): number {
  if (!SHORTCUTS) return key.search(/[.[\]]/);
  for (let at = 0; at < key.length; at++) {
    const code = key.charCodeAt(at);
    if (code === 46 || code === 91 || code === 93) return at;
  }
  return -1;
}

/**
 * Splits `items[0][qty]` or `donor.name` into its names, and stops once it has more than `most`.
 * A key that is not well formed, such as `a[b` or `a..b`, is one name, and so is a field's name.
 */
export function formKeySteps(
  key: string,
  most: number,
  isField: (name: string) => boolean,
): string[] {
  const mark = markIn(key);
  if (mark <= 0 || isField(key)) return [key];
  const bracket = key.indexOf('[');
  const first = bracket > mark && isField(key.slice(0, bracket)) ? bracket : mark;
  const steps = [key.slice(0, first)];
  const next = /\.([^.[\]]+)|\[([^[\]]*)\]/y;
  next.lastIndex = first;
  while (next.lastIndex < key.length && steps.length <= most) {
    const match = next.exec(key);
    if (!match) return [key];
    steps.push((match[1] ?? match[2]) as string);
  }
  return steps;
}

export const isIndex = (step: string): boolean => /^(?:0|[1-9]\d*)$/.test(step);

/** An index, or what was meant as one, such as `01` or `-1`. */
export const isNumbered = (step: string): boolean => /^-?\d+$/.test(step);

/** The index that a step spells, if it is short enough to be a small integer. */
export const shortIndexIn = (step: string): number | undefined =>
  step.length <= 9 && isIndex(step) ? Number(step) : undefined;
