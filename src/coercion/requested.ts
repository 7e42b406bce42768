// The readings that `coerce` makes only on request. Each turns what was sent into something that
// the type's usual converter reads.
import { RuleError } from '../mistakes/rule-error.js';
import { Refusal } from '../values/refusal.js';
import { readMoney, readPercent, refusalOfAmount } from './amounts/read.js';
import type { Converter } from './converter.js';
import { fromEpoch } from './dates/epochs.js';
import type { Readings } from './options.js';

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
  return (value, settings) => {
    // A number stays as it is, so that checking an output again does not scale it again.
    if (typeof value !== 'string') {
      const isAmount = currency && typeof value === 'number';
      return (isAmount && refusalOfAmount(value, currency, minorUnits)) || convert(value, settings);
    }
    const text = currency
      ? readMoney(value, currency, minorUnits, settings.numberLocale)
      : readPercent(value, settings.numberLocale);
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
