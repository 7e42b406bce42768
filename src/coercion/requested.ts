// The readings that `coerce` makes only on request. Each turns what was sent into something that
// the type's usual converter reads.
import { RuleError } from '../mistakes/rule-error.js';
import { Refusal } from '../values/refusal.js';
import { readMoney, readPercent, refusalOfAmount } from './amounts/read.js';
import type { Converter } from './converter.js';
import { fromEpoch } from './dates/epochs.js';
import { toNumber } from './numbers.js';
import type { Readings } from './options.js';
import { shapesOf } from './shapes.js';

const PLAIN_DECIMALS = {
  numberLocale: undefined,
  dateLocale: undefined,
  dateOrder: undefined,
  timeZone: 'UTC',
  now: undefined,
};

export function readingAmounts(convert: Converter, readings: Readings): Converter {
  const { currency, minorUnits = false, percent } = readings;
  if (minorUnits && !currency) throw new RuleError('coerce has minorUnits but no currency');
  if (!currency && !percent) return convert;
  const read = (text: string, locale: string | undefined) =>
    currency ? readMoney(text, currency, minorUnits, locale) : readPercent(text, locale);
  const shapes = shapesOf(currency ? `${currency} ${minorUnits}` : 'percent', read);
  const takesFractions = convert === toNumber;
  return (value, settings) => {
    // A number stays as it is, so that checking an output again does not scale it again.
    if (typeof value !== 'string') {
      const isAmount = currency && typeof value === 'number';
      return (isAmount && refusalOfAmount(value, currency, minorUnits)) || convert(value, settings);
    }
    const known = shapes?.read(value, settings.numberLocale);
    if (known !== undefined && (takesFractions || Number.isInteger(known))) {
      return convert(known, settings);
    }
    const text = read(value, settings.numberLocale);
    return text instanceof Refusal ? text : convert(text, PLAIN_DECIMALS);
  };
}

export function readingDates(convert: Converter, { centuryFrom, epoch }: Readings): Converter {
  if (centuryFrom === undefined && !epoch) return convert;
  return (value, { dateLocale, dateOrder, timeZone, now }) => {
    const date = epoch ? fromEpoch(value, epoch) : value;
    if (date instanceof Refusal) return date;
    const settings = { ...PLAIN_DECIMALS, dateLocale, dateOrder, timeZone, now, centuryFrom };
    return convert(date, settings);
  };
}
