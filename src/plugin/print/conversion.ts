import type { Coercion } from '../../schema/forms/coercion.js';
import type { FullPreparing, Prepared } from '../../schema/nodes/prepare.js';
import { switchIn } from './both-ways.js';
import { printConverter } from './converter.js';
import { bits } from './listing.js';
import type { KindPrinter } from './printer.js';
import { noteDates } from './rules.js';

export const printPrepared: KindPrinter<Prepared> = ({ how, conversion, inner }, printer) => {
  const { listing, data } = printer;
  const isSimple =
    !how.get &&
    !how.convert &&
    how.normalize.length === 0 &&
    Object(how.default) !== how.default &&
    !how.roundOfDefault;
  const { isIdle } = how as FullPreparing;
  const preparing = listing.call(
    isSimple ? 'preparing' : 'fullPreparing',
    bits(how.trim, how.dropsNull),
    data.print(how.default),
    how.normalize.length > 0 ? data.print(how.normalize) : undefined,
    data.print(how.get),
    data.print(how.convert),
    how.roundOfDefault > 0 ? String(how.roundOfDefault) : undefined,
  );
  if (!conversion) return listing.call('prepared', printer.node(inner), preparing);
  const { type, mode } = inner.voice;
  const coercion = switchIn(mode, printer);
  if (coercion === 'off') {
    return isIdle ? printer.node(inner) : listing.call('prepared', printer.node(inner), preparing);
  }
  if (mode.coerce && (type === 'date' || type === 'plainDate')) noteDates(printer);
  const { converter, needsValue, standsIn, blanks, reading } = conversion as Coercion;
  const core = printer.node(inner);
  return listing.call(
    coercion === 'variable' ? 'convertedIfText' : 'converted',
    core,
    converter && printConverter(inner, how.normalize, printer),
    isIdle ? undefined : preparing,
    bits(needsValue, standsIn?.(inner, undefined)),
    blanks && listing.call('rehearsedBlanks', core, bits(blanks.mayBeLeftOut, blanks.asksNested)),
    reading && listing.call(inner.voice.isAboutKey ? 'keyReaderOf' : 'reviverOf', core),
  );
};
