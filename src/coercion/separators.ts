import { cached } from '../values/intl.js';
import { Refusal } from '../values/refusal.js';

const HAS_COMMA = new Refusal('numberComma');
const MISPLACED = new Refusal('numberSeparators');

/** How one locale writes numbers. */
interface NumberStyle {
  readonly group: string;
  readonly decimal: string;
  /** The size of every group but the first and the last: 3, or 2 as in `12,34,567`. */
  readonly groupSize: number;
  /** The locale's digits from 0 to 9, which need not be ours. */
  readonly digits: readonly string[];
}

/** Keyboards lack the narrow space and the curly apostrophe that some locales group with. */
const typed = (text: string): string => text.replace(/\p{Zs}/gu, ' ').replace(/[’‘´`]/g, "'");

const FORMATS = {
  decimal: {},
  percent: { style: 'percent', minimumFractionDigits: 1 },
  currency: { style: 'currency', minimumFractionDigits: 1 },
  accounting: { style: 'currency', currencySign: 'accounting', minimumFractionDigits: 1 },
} satisfies Record<string, Intl.NumberFormatOptions>;

/** What a number is written as. A locale may have other separators for each, and for each currency. */
export type Use = keyof typeof FORMATS;

const styleOf = (
  locale: string,
  use: Use,
  currency?: string,
  numberingSystem?: 'latn',
): NumberStyle =>
  cached(`separators ${locale} ${use} ${currency} ${numberingSystem}`, () =>
    describe(new Intl.NumberFormat(locale, { ...FORMATS[use], currency, numberingSystem })),
  );

/** The locale's digits from 0 to 9. */
export const digitsOf = (locale: string): readonly string[] => styleOf(locale, 'decimal').digits;

function describe(format: Intl.NumberFormat): NumberStyle {
  const parts = format.formatToParts(1234567890.5);
  const textOf = (type: string) =>
    parts.filter((part) => part.type === type).map(({ value }) => value);
  return {
    group: typed(textOf('group')[0] ?? ','),
    decimal: textOf('decimal')[0] ?? '.',
    groupSize: [...(textOf('integer').at(-2) ?? '000')].length,
    digits: Array.from({ length: 10 }, (_, digit) => format.format(digit)),
  };
}

const isDigits = (text: string): boolean => /^\d+$/.test(text);

function isGrouped([first = '', ...rest]: string[], size: number): boolean {
  const last = rest.pop() ?? '';
  return (
    isDigits(first) &&
    first[0] !== '0' &&
    first.length <= size &&
    rest.every((group) => group.length === size && isDigits(group)) &&
    last.length === 3 &&
    isDigits(last)
  );
}

/** Digits and separators only: a number that somebody meant, as opposed to any other text. */
const looksNumeric = (text: string): boolean =>
  /^[+-]?[\d.,' \u066b\u066c]+$/.test(text) && /\d/.test(text);

/** Without a locale, the only separator is one decimal dot. */
function refusalOfSeparators(text: string): Refusal | undefined {
  if (!looksNumeric(text)) return undefined;
  if (text.includes(',')) return HAS_COMMA;
  return /\d[ '\u066b\u066c]\d|\.\d+\./.test(text) ? MISPLACED : undefined;
}

/**
 * Rewrites a number with the locale's separators as plain decimal text, or says what is wrong with
 * its separators. Text that is no number at all comes back for the caller to refuse.
 */
export function withoutSeparators(
  text: string,
  locale: string | undefined,
  use: Use = 'decimal',
  currency?: string,
): string | Refusal {
  if (locale === undefined) return refusalOfSeparators(typed(text)) ?? text;
  const digits = digitsOf(locale);
  // Those who have separators of their own, as in Arabic, type the ASCII ones as well.
  const isAscii = /[.,]/.test(text) && !text.includes('\u066c');
  const { group, decimal, groupSize } = styleOf(
    locale,
    use,
    currency,
    isAscii ? 'latn' : undefined,
  );
  const latin = typed(text).replace(/\P{ASCII}/gu, (character) =>
    digits.includes(character) ? String(digits.indexOf(character)) : character,
  );
  const exponentAt = latin.search(/e[+-]?\d+$/i);
  const mantissa = exponentAt < 0 ? latin : latin.slice(0, exponentAt);
  // In Cape Verde, the decimal separator of money is `$`.
  if (!looksNumeric(mantissa.replace(decimal, '.'))) return latin;

  const sign = /^[+-]/.exec(mantissa)?.[0] ?? '';
  const [whole = '', fraction = '', ...extra] = mantissa.slice(sign.length).split(decimal);
  // A space is no locale's decimal separator, so it can group in all of them.
  const groups = whole.split(whole.includes(' ') ? ' ' : group);
  const isWholeRight = groups.length > 1 ? isGrouped(groups, groupSize) : !whole || isDigits(whole);
  if (!isWholeRight || extra.length > 0 || (fraction && !isDigits(fraction))) return MISPLACED;
  return `${sign}${groups.join('')}.${fraction || '0'}${latin.slice(mantissa.length)}`;
}
