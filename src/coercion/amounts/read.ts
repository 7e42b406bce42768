// Money and percentages. Their points are moved in text, so no rounding comes into it.
import { decimalOf, spellsDecimal } from '../../values/decimal.js';
import { Refusal } from '../../values/refusal.js';
import { plainCharacters } from '../plain-characters.js';
import { type Use, withoutSeparators } from '../separators.js';
import { currencyOf, plainSign } from './signs.js';

const OTHER_CURRENCY = new Refusal('otherCurrency');
const TOO_MANY_DECIMALS = new Refusal('currencyDecimals');
const NO_PERCENT_SIGN = new Refusal('percentage');
const NOT_A_NUMBER = new Refusal('number');
const TWO_READINGS = new Refusal('numberSeparators');

/** The hyphens of `US-Dollar` and `US-$`, and the dash that marks `25,-` as a whole amount. */
const NO_MINUS =
  /(?<=[\p{L}\p{M}])-(?=\p{L})|(?<=(?<!\p{L})\p{L}{1,2})-(?=\p{Sc})|(?<=\d)[.,:/]--?(?!\d)/gu;

/** Text split at its first and last digits, with its plus, minus or brackets taken out. */
interface Written {
  readonly before: string;
  readonly figure: string;
  readonly after: string;
  readonly isNegative: boolean;
}

/** Brackets around words are part of a name, as in `francs CFA (BCEAO)`. */
const withoutBrackets = (bracketed: string, words: string): string =>
  /[^\p{L}\p{M} ]/u.test(words) ? bracketed : words;

/** Where the last digit ends. The text has one. */
function endOfDigits(text: string): number {
  let end = text.length;
  // A digit may take two units.
  while (!/\p{Nd}$/u.test(text.slice(Math.max(end - 2, 0), end))) end--;
  return end;
}

// No pattern here repeats a Unicode class: V8 keeps a stack entry for each character that one
// takes, and throws a `RangeError` after some millions.
function split(sent: string, hasTrailingMinus: boolean): Written | undefined {
  const plain = plainCharacters(sent).replace(/[\u2010-\u2014]/g, '-');
  const text = (plain.includes('-') ? plain.replace(NO_MINUS, '') : plain).replace(
    /\(([^()]+)\)/g,
    withoutBrackets,
  );
  const first = text.search(/\p{Nd}/u);
  if (first < 0) return undefined;
  const end = endOfDigits(text);
  const [head, figure, tail] = [text.slice(0, first), text.slice(first, end), text.slice(end)];
  if (/[\n\r\u2028\u2029]/.test(figure)) return undefined;
  const strip = (side: string) => side.replace(/[()+-]/g, '');
  const marks = `${head}0${tail}`.replace(/[^()+0-]/g, '');
  const isNegative = marks === '-0' || marks === '(0)' || (hasTrailingMinus && marks === '0-');
  if (!isNegative && marks !== '0' && marks !== '+0') return undefined;
  // The point of `$.50` belongs to the figure, and that of `kr.50` to the sign.
  const start = head.length - (/(?<![\p{L}/])[.,]$/u.test(head) ? 1 : 0);
  return {
    before: strip(head.slice(0, start)),
    figure: head.slice(start) + figure,
    after: strip(tail).replace(/^\.$/, ''),
    isNegative,
  };
}

/** People type a locale's plain separators too, where it has others for money or percentages. */
function decimalIn(written: Written, locale: string | undefined, uses: Use[], code?: string) {
  if (/e/i.test(written.figure)) return NOT_A_NUMBER;
  let refusal = NOT_A_NUMBER;
  for (const use of uses) {
    const text = withoutSeparators(written.figure, locale, use, code);
    if (text instanceof Refusal) refusal = text;
    else if (spellsDecimal(text))
      return written.isNegative && /[1-9]/.test(text) ? `-${text}` : text;
  }
  return refusal;
}

/** Under `en-DE`, money has English separators and other numbers German ones: `1.234` fits both. */
function amountIn(written: Written, locale: string, code: string, decimals: number) {
  const text = decimalIn(written, locale, ['decimal', 'currency', 'accounting'], code);
  // Only a currency without decimals, or with three, is written so by `Intl`.
  if (decimals === 2 || text instanceof Refusal) return text;
  const asMoney = decimalIn(written, locale, ['currency'], code);
  if (asMoney instanceof Refusal || asMoney === text) return text;
  if (decimals > 0) return TWO_READINGS;
  return text.endsWith('.0') ? text : asMoney;
}

/** An amount of money as plain decimal text. */
export function readMoney(value: string, code: string, inMinorUnits: boolean, locale = 'en') {
  const { signs, decimals, hasTrailingMinus } = currencyOf(code, locale);
  const written = split(value, hasTrailingMinus);
  if (!written) return NOT_A_NUMBER;
  // On European price tags, the dash of `-,50` stands for a zero. A database means a minus by it.
  const mayBeZero = /\p{Pd}[.,]\d/u.test(value) && (code === 'CHF' || !/^en\b/i.test(locale));
  if (mayBeZero) return TWO_READINGS;
  const [before, after] = [plainSign(written.before), plainSign(written.after)];
  const isOwn = (sign: string) => sign === '' || signs.has(sign) || signs.has(`${sign}.`);
  // A dot that `Intl` does not give the sign, as in `USD.50`, could be a decimal point.
  const isAbbreviated = (sign: string, isApart: boolean) =>
    isApart && /[\p{L}/]\.$/u.test(sign) && signs.has(sign.slice(0, -1));
  const isBeforeOwn = isOwn(before) || isAbbreviated(before, /\s$/.test(written.before));
  if (!isBeforeOwn || !(isOwn(after) || isAbbreviated(after, true))) return OTHER_CURRENCY;

  const text = amountIn(written, locale, code, decimals);
  if (text instanceof Refusal) return text;
  // Zeros count: `$1.000` is a thousand to somebody.
  const fraction = text.split('.')[1] ?? '';
  if (fraction !== '0' && fraction.length > decimals) return TOO_MANY_DECIMALS;
  return inMinorUnits ? `${text}e${decimals}` : text;
}

/** Refuses a number that is finer than the currency, or than its minor units. */
export function refusalOfAmount(value: number, code: string, inMinorUnits: boolean) {
  const decimals = inMinorUnits ? 0 : currencyOf(code, 'en').decimals;
  if (!Number.isFinite(value) || decimalOf(value).exponent >= -decimals) return undefined;
  return inMinorUnits ? new Refusal('integer') : TOO_MANY_DECIMALS;
}

/** A percentage as the plain decimal text of its fraction. */
export function readPercent(value: string, locale: string | undefined): string | Refusal {
  const written = split(value, false);
  if (!written || !/^[%٪﹪]$/.test(plainSign(written.before + written.after))) {
    return NO_PERCENT_SIGN;
  }
  const text = decimalIn(written, locale, ['decimal', 'percent']);
  return text instanceof Refusal ? text : `${text}e-2`;
}
