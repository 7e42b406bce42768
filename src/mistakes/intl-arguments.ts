import { cached } from '../values/intl.js';
import { argument } from './arguments.js';

/** A check of names that `Intl` knows. It refuses the others by throwing. */
const knownToIntl = (expects: string, probe: (name: string) => unknown) =>
  argument(expects, (name) => {
    try {
      return typeof name === 'string' && cached(`${expects} ${name}`, () => Boolean(probe(name)));
    } catch {
      return false;
    }
  });

export const isLanguageTag = knownToIntl('a language tag', (tag) => Intl.getCanonicalLocales(tag));

// For a language that it does not know, Intl would silently use the host's separators.
export const isNumberLocale = knownToIntl(
  "a known language tag, such as 'de'",
  (tag) => Intl.NumberFormat.supportedLocalesOf(tag).length,
);

export const isDateLocale = knownToIntl(
  "a known language tag, such as 'en-GB'",
  (tag) => Intl.DateTimeFormat.supportedLocalesOf(tag).length,
);

export const isCurrency = knownToIntl("a currency code in capitals, such as 'USD'", (code) =>
  Intl.supportedValuesOf('currency').includes(code),
);

export const isTimeZone = knownToIntl(
  "an IANA time zone, such as 'Europe/Berlin'",
  (timeZone) => new Intl.DateTimeFormat('en', { timeZone }),
);
