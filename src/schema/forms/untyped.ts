import { isTickedBox } from '../../coercion/booleans.js';
import { toChoice } from '../../coercion/choices.js';
import type { Converter as ScalarConverter } from '../../coercion/converter.js';
import { listOf } from '../../values/kinds.js';
import type { Presence } from '../nodes/presence.js';
import { filled } from '../run/slot.js';
import { builtIn, choicesOf } from './asking.js';
import type { Converter } from './converter.js';

/** For a value without a `type`, whose rules ask for nothing but text. */
export const asSent: Converter = (value) => value;

/**
 * Without a `type`, text stays text unless a rule asks for something else. `converters` read a
 * number, a bigint and a boolean, each if the rules may ask for one.
 */
export function untypedConverter(
  core: Presence,
  ...converters: (ScalarConverter | undefined)[]
): Converter {
  const [accepted, isA] = [builtIn(core, 'accepted'), builtIn(core, 'isA')];
  const choosing = core.rules.filter(({ rule }) => rule.choicesIn);
  return (value, settings, bindings) => {
    if (typeof value !== 'string' && !isTickedBox(value)) return value;
    if (typeof value !== 'string' && accepted) return true;
    const classes = isA && listOf(filled(isA.arg, bindings));
    const convert =
      classes?.length === 1 && converters[[Number, BigInt, Boolean].indexOf(classes[0] as never)];
    if (convert) return convert(value, settings);
    let read: unknown = value;
    for (const one of choosing)
      read = toChoice(read, choicesOf(one, bindings), settings, converters);
    return read;
  };
}
