import type { Prepared } from '../../schema/nodes/prepare.js';
import { bits } from './listing.js';
import type { KindPrinter } from './printer.js';
import { noteDates } from './rules.js';

interface Coercion {
  readonly standing: { isRoot: boolean; handsOn: boolean; needsValue: boolean };
  readonly asksNested: boolean;
}

export const printPrepared: KindPrinter<Prepared> = ({ how, conversion, inner }, printer) => {
  const { listing, data } = printer;
  const preparing = listing.call(
    'preparing',
    bits(how.trim, how.dropsNull),
    data.print(how.default),
    how.normalize.length > 0 ? data.print(how.normalize) : undefined,
    data.print(how.get),
    data.print(how.convert),
    how.roundOfDefault > 0 ? String(how.roundOfDefault) : undefined,
  );
  if (!conversion) return listing.call('prepared', printer.node(inner), preparing);
  const { type, mode } = inner.voice;
  if (mode.coerce && (type === 'date' || type === 'plainDate')) noteDates(printer);
  const { standing, asksNested } = conversion as unknown as Coercion;
  const flags = bits(standing.isRoot, standing.handsOn, standing.needsValue, asksNested);
  return listing.call('converted', printer.node(inner), preparing, flags);
};
