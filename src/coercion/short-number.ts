import { POWERS_OF_TEN, SAFE_DIGITS } from '../values/decimal.js';

const DOT = 46;
const ZERO = 48;

/** The commonest input by far, read in one pass: a few digits, with one dot if `mayHaveDot`. Else -1. */
export function shortNumber(text: string, mayHaveDot: boolean): number {
  const { length } = text;
  if (length === 0 || length > SAFE_DIGITS) return -1;
  let count = 0;
  let decimals = 0;
  for (let at = 0; at < length; at++) {
    const digit = text.charCodeAt(at) - ZERO;
    if (digit >= 0 && digit <= 9) count = count * 10 + digit;
    else if (digit === DOT - ZERO && mayHaveDot && decimals === 0 && at < length - 1)
      decimals = length - 1 - at;
    else return -1;
  }
  // Both numbers are exact, so the result is the one nearest to the decimal.
  return decimals === 0 ? count : count / (POWERS_OF_TEN[decimals] as number);
}
