import { cached } from '../values/intl.js';
import { describe } from '../values/printable.js';
import { argument } from './arguments.js';
import { type IntlPart, requireIntl } from './intl-parts.js';

/** A check of names that `Intl` knows. It refuses the others by throwing. */
function knownToIntl(kind: string, probe: (name: string) => unknown, ...needs: IntlPart[]) {
  const isKnown = (name: string) => {
    requireIntl(`"${describe(name)}"`, ...needs);
    try {
      return Boolean(probe(name));
    } catch {
      return false;
    }
  };
  return (name: unknown) =>
    typeof name === 'string' && cached(`${kind} ${name}`, () => isKnown(name));
}

export const isLanguageTag = argument(
  'a language tag',
  knownToIntl('known tag', (tag) =>
    typeof globalThis.Intl?.getCanonicalLocales === 'function'
      ? Intl.getCanonicalLocales(tag)
      : /^[a-z]{2,3}(?:-[a-z\d]{1,8})*$/i.test(tag),
  ),
);

// For a language that it does not know, Intl would silently use the host's separators.
export const isNumberLocale = argument(
  "a known language tag, such as 'de'",
  knownToIntl(
    'known numberLocale',
    (tag) => Intl.NumberFormat.supportedLocalesOf(tag).length,
    'NumberFormat',
  ),
);

export const isDateLocale = argument(
  "a known language tag, such as 'en-GB'",
  knownToIntl(
    'known dateLocale',
    (tag) => Intl.DateTimeFormat.supportedLocalesOf(tag).length,
    'DateTimeFormat',
    'NumberFormat',
    'RelativeTimeFormat',
    'Locale',
  ),
);

export const isCurrency = argument(
  "a currency code in capitals, such as 'USD'",
  knownToIntl(
    'known currency',
    (code) => Intl.supportedValuesOf?.('currency').includes(code) ?? /^[A-Z]{3}$/.test(code),
    'NumberFormat',
  ),
);

const isNamedZone = argument(
  "an IANA time zone, such as 'Europe/Berlin'",
  knownToIntl(
    'known timeZone',
    (timeZone) => new Intl.DateTimeFormat('en', { timeZone }),
    'DateTimeFormat',
  ),
);

export const isTimeZone = argument(
  isNamedZone.expects,
  (name) => name === 'UTC' || isNamedZone(name),
);
