import { withEach } from './support.js';

/**
 * `signed` gives the ways in which people add the currency's sign. `pattern` is what a library that
 * cannot read money is given: it takes those ways, and far fewer others than paramguard does.
 */
export const markets = {
  us: {
    locale: 'en-US',
    currency: 'USD',
    point: '.',
    signed: (digits) => [`$${digits}`, digits, `$${digits}`, `${digits} USD`],
    pattern: /^\$?(?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d\d)?(?: USD)?$/,
  },
  de: {
    locale: 'de-DE',
    currency: 'EUR',
    point: ',',
    signed: (digits) => [`${digits} €`, digits, `${digits}€`, `${digits}\u00a0€`],
    pattern: /^(?:\d{1,3}(?:\.\d{3})+|\d+)(?:,\d\d)?(?:\s?€)?$/,
  },
  fr: {
    locale: 'fr-FR',
    currency: 'EUR',
    point: ',',
    // `Intl` groups with a narrow space, and a keyboard with a plain one.
    signed: (digits) => [`${digits}\u00a0€`, digits, `${digits.replaceAll('\u202f', ' ')} €`],
    pattern: /^(?:\d{1,3}(?:\s\d{3})+|\d+)(?:,\d\d)?(?:\s?€)?$/,
  },
  in: {
    locale: 'en-IN',
    currency: 'INR',
    point: '.',
    signed: (digits) => [`₹${digits}`, digits, `₹ ${digits}`],
    pattern: /^(?:₹ ?)?(?:\d{1,2}(?:,\d\d)*,\d{3}|\d+)(?:\.\d\d)?$/,
  },
};

/** From a few units to hundreds of thousands. One amount in three is whole. */
function centsOf(index) {
  const units = 1 + ((index * 7919) % [90, 900, 9000, 900_000, 400][index % 5]);
  return units * 100 + (index % 3 === 0 ? 0 : (index * 37) % 100);
}

/** What `payment` must become. */
export const paymentInCents = (index) => ({ amount: centsOf(index) });

export const payment =
  ({ locale, signed }) =>
  (index) => {
    const cents = centsOf(index);
    const digits = (cents / 100).toLocaleString(locale, {
      minimumFractionDigits: cents % 100 === 0 ? 0 : 2,
      useGrouping: index % 7 !== 0,
    });
    const ways = signed(digits);
    return { amount: ways[(index >> 1) % ways.length] };
  };

export const paymentMisses = ({ point }) =>
  withEach(
    {},
    { amount: [undefined, 'free', '£25', '25k', `1${point}2${point}3`, `19${point}9999`, '0'] },
  );
