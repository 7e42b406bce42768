import { type Accepts, argument, either, isBoolean, isText, oneOf } from '../mistakes/arguments.js';
import { isCurrency } from '../mistakes/intl-arguments.js';
import { mistakeInOptions } from '../mistakes/options.js';
import { type Fields, isPlainObject } from '../values/kinds.js';
import { EPOCHS, type Epoch } from './dates/epochs.js';
import { requireDateParsing } from './dates/reader.js';

/** What `coerce` reads only on request. */
export interface Readings {
  readonly split?: string | undefined;
  readonly currency?: string | undefined;
  readonly minorUnits?: boolean | undefined;
  readonly percent?: boolean | undefined;
  readonly centuryFrom?: number | undefined;
  readonly epoch?: Epoch | undefined;
}

const READINGS: Record<keyof Readings, Accepts> = {
  split: argument('a separator', (arg) => isText(arg) && arg !== ''),
  currency: isCurrency,
  minorUnits: isBoolean,
  percent: isBoolean,
  centuryFrom: argument('a year from 1000 to 9900', (arg) => {
    requireDateParsing('centuryFrom');
    return Number.isInteger(arg) && Number(arg) >= 1000 && Number(arg) <= 9900;
  }),
  epoch: oneOf(...EPOCHS),
};

const isReadings = Object.assign(
  argument(
    'options, with at most one of currency and percent',
    (arg) =>
      isPlainObject(arg) && !(arg.currency && arg.percent) && !mistakeInOptions(arg, READINGS),
  ),
  { mistakeWithin: (options: Fields) => mistakeInOptions(options, READINGS) },
);

/** Lays a nearer `coerce`'s options over those around it. A number is money or a percentage. */
export function readingsWithin(outer: Readings | undefined, coerce: unknown): Readings | undefined {
  if (typeof coerce !== 'object') return outer;
  const given = Object.entries(coerce as Readings).filter(([, value]) => value !== undefined);
  const inner: Readings = Object.fromEntries(given);
  const displaced = inner.percent ? { currency: undefined, minorUnits: undefined } : {};
  return { ...outer, ...displaced, ...(inner.currency && { percent: undefined }), ...inner };
}

export const isCoercion = either(isBoolean, isReadings);
