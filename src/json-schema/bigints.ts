// The readable style shows a bigint as an integer, so it shows the bigints in its rules as numbers.
import type { NamedRule } from '../schema/nodes/rule.js';
import type { Voice } from '../schema/run/voice.js';
import { isSet } from '../values/kinds.js';

/** The number that equals a bigint, if there is one. Any other value stays as it is. */
export const asNumber = (value: unknown): unknown =>
  typeof value === 'bigint' && Number.isSafeInteger(Number(value)) ? Number(value) : value;

const BOUNDS = ['min', 'max', 'greaterThan', 'lessThan', 'multipleOf'];
const CHOICES = ['includedIn', 'notIncludedIn'];

/** The argument of a built-in rule. With a bigint left in it, the rule has no form. */
export function argumentInNumbers({ name, arg }: NamedRule, { type }: Voice): unknown {
  if (BOUNDS.includes(name)) return asNumber(arg);
  if (name === 'inRange') {
    const open = [-Infinity, Infinity];
    return (arg as unknown[])
      .map(asNumber)
      .map((end, at) => (typeof end === 'bigint' ? open[at] : end));
  }
  // Bounds compare across the two kinds, but no number is one of a list of bigints.
  if (type !== 'bigint') return arg;
  if (name === 'equals') return asNumber(arg);
  const isListed = CHOICES.includes(name) && (Array.isArray(arg) || isSet(arg));
  return isListed ? [...arg].map(asNumber) : arg;
}
