// Chooses a value's converter. Single values go by their `type`. What a list, a group or an untyped
// value becomes depends on its other rules.
import { type Make, makeNow } from '../../coercion/converter.js';
import { converterTo } from '../../coercion/converters.js';
import { toObject } from '../../coercion/indexed.js';
import type { Normalization } from '../../coercion/normalize.js';
import type { Presence } from '../nodes/presence.js';
import type { NamedRule } from '../nodes/rule.js';
import { ENTERS } from '../run/facts.js';
import { Slot } from '../run/slot.js';
import { builtIn } from './asking.js';
import { containerConverter, fieldsConverter, namesAskedOf, toOneFile } from './containers.js';
import type { Converter } from './converter.js';
import { amountsAskedOf, listRulesOf } from './list-rules.js';
import { listConverter, normalizing, splitter } from './lists.js';
import { asSent, untypedConverter } from './untyped.js';

const isForList = (core: Presence): boolean =>
  core.voice.type === undefined
    ? builtIn(core, 'isArray') !== undefined
    : core.voice.type === 'array';

export function converterOf(
  core: Presence,
  forms: readonly Normalization[],
  make = makeNow,
): Converter {
  const { type, mode } = core.voice;
  if (type === 'file') return toOneFile;
  return (
    converterTo(type, mode.readings, make) ??
    make(containerConverter, byOtherRules(core, forms, make), core)
  );
}

function byOtherRules(core: Presence, forms: readonly Normalization[], make: Make): Converter {
  if (isForList(core)) return forList(core, forms, make);
  if (core.voice.type === undefined) return forUntyped(core, make);
  const isForFields = core.traits & ENTERS && !builtIn(core, 'isA');
  return isForFields ? make(fieldsConverter, make(namesAskedOf, core)) : toObject;
}

function forList(core: Presence, forms: readonly Normalization[], make: Make): Converter {
  const separator = core.voice.mode.readings?.split;
  const split = separator ? make(splitter, separator, make(amountsAskedOf, core)) : undefined;
  const toList = make(listConverter, make(listRulesOf, core), split);
  return forms.length > 0 ? make(normalizing, toList, forms) : toList;
}

function mayChoose({ rule, arg }: NamedRule, type: string): boolean {
  if (!rule.choicesIn) return false;
  const choices = arg instanceof Slot ? undefined : rule.choicesIn(arg);
  return !Array.isArray(choices) || choices.some((choice) => typeof choice === type);
}

function forUntyped(core: Presence, make: Make): Converter {
  const converterIfAsked = (type: string) =>
    builtIn(core, 'isA') || core.rules.some((rule) => mayChoose(rule, type))
      ? converterTo(type, core.voice.mode.readings, make)
      : undefined;
  const converters = ['number', 'bigint', 'boolean'].map(converterIfAsked);
  const asksForOther = converters.some(Boolean) || builtIn(core, 'accepted');
  return asksForOther ? make(untypedConverter, core, ...converters) : asSent;
}
