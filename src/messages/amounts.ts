import type { Readings } from '../coercion/options.js';
import { cached } from '../values/intl.js';

const BOUNDS = ['min', 'max', 'greaterThan', 'lessThan', 'inRange', 'multipleOf'];

/** A bound in cents or as a fraction, shown as people type it: `$5.00`, `50%`. */
export function formatScaled(bound: unknown, phrase: string, readings: Readings, tag: string) {
  const { currency, minorUnits, percent } = readings;
  const isNumber = typeof bound === 'bigint' || Number.isFinite(bound);
  if (!isNumber || !(minorUnits || percent) || !BOUNDS.includes(phrase)) return undefined;
  // A currency is accepted only where Intl has numbers, but a percentage needs none.
  if (!globalThis.Intl?.NumberFormat) return `${Number((Number(bound) * 100).toPrecision(15))}%`;
  const style = percent ? 'percent' : 'currency';
  const format = cached(
    `scaled ${currency} ${tag}`,
    () => new Intl.NumberFormat([tag, 'en'], { style, currency, maximumFractionDigits: 20 }),
  );
  const decimals = format.resolvedOptions().minimumFractionDigits;
  // Intl takes decimal text exactly, which a division would not leave a bigint.
  const text = /e/.test(`${bound}`)
    ? Number(bound) / 10 ** Number(decimals)
    : `${bound}e-${decimals}`;
  return format.format(text as number);
}
