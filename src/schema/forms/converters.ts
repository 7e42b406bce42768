// Chooses a value's conversion. Single values go by their `type`. What a list, a group or an untyped
// value becomes depends on its other rules.
import { isTickedBox } from '../../coercion/booleans.js';
import { isAmong, readingsOfKey, toChoice } from '../../coercion/choices.js';
import { converterTo } from '../../coercion/converters.js';
import { readEntries, tagOf } from '../../coercion/entries.js';
import { filesIn, isEmptyFile, toFile } from '../../coercion/files.js';
import { toObject } from '../../coercion/indexed.js';
import { type Normalization, normalizeMembers } from '../../coercion/normalize.js';
import { hasType } from '../../validators/type-tests.js';
import { isSet, listOf } from '../../values/kinds.js';
import type { Presence } from '../nodes/presence.js';
import { ENTERS } from '../run/facts.js';
import type { Node } from '../run/node.js';
import { type Bindings, filled, Slot } from '../run/slot.js';
import type { Settings } from '../settings.js';
import { builtIn, choicesOf, outlineOf } from './asking.js';
import { NOTHING, toList } from './lists.js';

/** Gives the converted value, a refusal that names a cause, or `undefined` if there is no reading. */
export type Converter = (
  value: unknown,
  settings: Settings,
  bindings: Bindings | undefined,
) => unknown;

const isForList = (core: Presence): boolean =>
  core.voice.type === undefined
    ? builtIn(core, 'isArray') !== undefined
    : core.voice.type === 'array';

export function converterOf(core: Presence, forms: readonly Normalization[]): Converter {
  const { type, mode } = core.voice;
  const toScalar = converterTo(type, mode.readings);
  if (toScalar) return toScalar;
  if (type === 'file') return toOneFile;
  const isList = isForList(core);
  const isForFields = core.traits & ENTERS && !builtIn(core, 'isA');
  const toUntyped = type === undefined && untypedConverter(core);
  return (value, settings, bindings) => {
    const group = settings.readGroup?.(value, core as never, bindings);
    if (group !== undefined) return group;
    if (typeof value === 'object' && isEmptyFile(value as object)) return NOTHING;
    if (isList) return normalizeMembers(toList(value, core, settings, bindings), forms);
    if (toUntyped) return toUntyped(value, settings, bindings);
    return (isForFields ? entriesFor(value, core, bindings) : undefined) ?? toObject(value);
  };
}

function toOneFile(value: unknown): unknown {
  const files = filesIn(value);
  return files.length === 0 ? NOTHING : toFile(files);
}

/** A `Map` or `Headers` as fields, if the node is for fields. */
export function entriesFor(value: unknown, node: Node, bindings: Bindings | undefined) {
  if (typeof value !== 'object' || value === null || tagOf(value) === undefined) return undefined;
  const outline = outlineOf(node, bindings);
  const isForFields = outline.containers.some(
    ({ node }) => node.isOpen || (node as unknown as Node).kind === 'object',
  );
  return isForFields ? readEntries(value, outline.names) : undefined;
}

const TYPES_OF_CLASSES = new Map<unknown, string>([
  [Number, 'number'],
  [Boolean, 'boolean'],
  [BigInt, 'bigint'],
]);

/** Without a `type`, text stays text unless a rule asks for something else. */
function untypedConverter(core: Presence): Converter {
  const { readings } = core.voice.mode;
  const [accepted, isA] = [builtIn(core, 'accepted'), builtIn(core, 'isA')];
  const choosing = core.rules.filter(({ rule }) => rule.choicesIn);
  return (value, settings, bindings) => {
    if (typeof value !== 'string' && !isTickedBox(value)) return value;
    if (typeof value !== 'string' && accepted) return true;
    const classes = isA && listOf(filled(isA.arg, bindings));
    const convert =
      classes?.length === 1 && converterTo(TYPES_OF_CLASSES.get(classes[0]), readings);
    if (convert) return convert(value, settings);
    let read: unknown = value;
    for (const one of choosing) read = toChoice(read, choicesOf(one, bindings), settings, readings);
    return read;
  };
}

export const isOnlyText = (choices: unknown): boolean =>
  (isSet(choices) ? [...choices] : listOf(choices)).every((choice) => typeof choice === 'string');

/** Reads a record's key as the number or boolean that its rules ask for, if they ask for one. */
export function keyReaderOf({ voice: { type }, rules }: Presence) {
  const choosing = rules.filter(({ rule }) => rule.choicesIn);
  const asksForOther =
    ['integer', 'number', 'bigint', 'boolean'].includes(type as string) ||
    choosing.some((one) => one.arg instanceof Slot || !isOnlyText(choicesOf(one, undefined)));
  if (type === 'string' || !asksForOther) return undefined;
  return (key: unknown, bindings: Bindings | undefined): unknown => {
    if (typeof key !== 'string') return key;
    const readings = readingsOfKey(key);
    if (type !== undefined) return readings.find((one) => hasType(one, type)) ?? key;
    const choices = choosing.map((one) => choicesOf(one, bindings));
    return [key, ...readings].find((one) => choices.some((some) => isAmong(one, some))) ?? key;
  };
}
