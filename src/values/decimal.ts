/** A decimal number, exactly: `sign * digits * 10 ** exponent`. Zero has no digits. */
export interface Decimal {
  readonly sign: -1 | 0 | 1;
  /** Without leading or trailing zeros. */
  readonly digits: string;
  readonly exponent: number;
}

/** A number, a bigint, or text that passes {@link isDecimalText}. */
export type Numeric = number | bigint | string;

/** Any decimal this long survives the trip through a double. */
export const SAFE_DIGITS = 15;

/** Up to {@link SAFE_DIGITS} zeros. `10 ** n` is slower, and not exact in every engine. */
export const POWERS_OF_TEN = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
];

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d+))?(?:e([+-]?\d+))?$/i;

/** Whether the whole text spells a number in decimal, however large. */
export const spellsDecimal = (text: string): boolean =>
  // Words, as in the bound `18 years ago`, are spared the pattern.
  text.charCodeAt(text.length - 1) <= 57 && DECIMAL.test(text);

/** Whether the whole text spells a finite number in decimal. */
export const isDecimalText = (text: string): boolean =>
  spellsDecimal(text) && Number.isFinite(Number(text));

export const isNumeric = (value: unknown): value is Numeric =>
  typeof value === 'string'
    ? isDecimalText(value)
    : Number.isFinite(value) || typeof value === 'bigint';

/** The decimal that a person wrote: 0.1 is one tenth, not the nearest binary fraction. */
export function decimalOf(value: Numeric): Decimal {
  const [, sign, whole = '', fraction = '', power = '0'] = DECIMAL.exec(String(value)) ?? [];
  const all = whole + fraction;
  let start = 0;
  let end = all.length;
  while (all[start] === '0') start++;
  while (end > start && all[end - 1] === '0') end--;
  if (start === end) return { sign: 0, digits: '', exponent: 0 };
  return {
    sign: sign === '-' ? -1 : 1,
    digits: all.slice(start, end),
    exponent: Number(power) - fraction.length + (all.length - end),
  };
}

/** Negative, zero or positive as `left` is below, at or above `right`. Loses no digits. */
export function compareDecimals(left: Numeric, right: Numeric): number {
  // Rounding keeps the order, so only those that round to the same number need their digits read.
  const [roundedLeft, roundedRight] = [Number(left), Number(right)];
  if (roundedLeft < roundedRight) return -1;
  if (roundedLeft > roundedRight) return 1;
  const a = decimalOf(left);
  const b = decimalOf(right);
  if (a.sign !== b.sign) return a.sign - b.sign;
  const magnitude = a.digits.length + a.exponent - (b.digits.length + b.exponent);
  if (magnitude !== 0) return a.sign * magnitude;
  return a.digits === b.digits ? 0 : a.sign * (a.digits < b.digits ? -1 : 1);
}

const CHUNK_LENGTH = 15;

/** Whether `value` is a whole multiple of `step`, exactly, in time linear in its digits. */
export function isMultiple(value: Numeric, step: Numeric): boolean {
  const dividend = decimalOf(value);
  const divisor = decimalOf(step);
  if (dividend.sign === 0) return true;
  const shift = dividend.exponent - divisor.exponent;
  if (shift < 0) return false;
  // Zeros add only factors of 2 and 5, and the divisor has fewer than four of each per digit.
  const digits = dividend.digits + '0'.repeat(Math.min(shift, 4 * divisor.digits.length));
  const modulus = BigInt(divisor.digits);
  let remainder = 0n;
  for (let start = 0; start < digits.length; start += CHUNK_LENGTH) {
    const chunk = digits.slice(start, start + CHUNK_LENGTH);
    remainder = (remainder * 10n ** BigInt(chunk.length) + BigInt(chunk)) % modulus;
  }
  return remainder === 0n;
}

const MILLION = 1e6;

/** The whole millionths that a number is written as, or `NaN`. A number holds any 15 digits exactly. */
function millionthsIn(value: number): number {
  const count = Math.round(value * MILLION);
  return Math.abs(count) < 1e15 && count / MILLION === value ? count : Number.NaN;
}

/** A quick yes for numbers with few digits, such as prices. {@link isMultiple} decides the rest. */
export const isShortMultiple = (value: unknown, step: Numeric): boolean =>
  typeof value === 'number' &&
  typeof step === 'number' &&
  millionthsIn(value) % millionthsIn(step) === 0;
