// Chooses a field's conversion. Single values go by their `type`. What a list, a group or an untyped
// value becomes depends on the field's other rules.
import { isTickedBox } from '../../coercion/booleans.js';
import { isAmong, readingsOfKey, toChoice } from '../../coercion/choices.js';
import { converterTo } from '../../coercion/converters.js';
import { readEntries, tagOf } from '../../coercion/entries.js';
import { filesIn, isEmptyFile, toFile } from '../../coercion/files.js';
import {
  hasHiddenBlank,
  holdsNamedRows,
  isRepeated,
  toArray,
  toObject,
  withoutHiddenBlank,
} from '../../coercion/indexed.js';
import { normalizeMembers } from '../../coercion/normalize.js';
import { hasType } from '../../validators/type-tests.js';
import { choicesIn } from '../../values/enums.js';
import { type Fields, isPlainObject, isSet, listOf } from '../../values/kinds.js';
import { Refusal } from '../../values/refusal.js';
import { type Field, layersOf, type Step } from '../plan/field.js';
import { FITS_TUPLE } from '../plan/implied-rules.js';
import { namesWithin } from '../plan/overlap.js';
import { type Bindings, filled } from '../plan/slot.js';
import type { Settings } from '../settings.js';
import { isLeftOut } from './groups.js';

/** Gives the converted value, a refusal that names a cause, or `undefined` if there is no reading. */
export type FieldConverter = (
  value: unknown,
  settings: Settings,
  bindings: Bindings | undefined,
) => unknown;

/** The value is how a form says nothing. A refusal, so that generated code needs no test for it. */
export const NOTHING = new Refusal('invalid');

export function converterOf(field: Field): FieldConverter {
  field.converter ??= converterTo(field.type, field.inner.readings) ?? converterByRules(field);
  return field.converter;
}

const builtIn = (field: Field, name: string) =>
  field.steps.find((step) => step.name === name && step.kind === 'rule');

function converterByRules(field: Field): FieldConverter {
  if (field.type === 'file') return toOneFile;
  const isList = field.type === undefined ? builtIn(field, 'isArray') : field.type === 'array';
  const toUntyped = field.type === undefined && untypedConverter(field);
  return (value, settings, bindings) => {
    const group = settings.readGroup?.(value, field, bindings);
    if (group !== undefined) return group;
    if (typeof value === 'object' && isEmptyFile(value as object)) return NOTHING;
    if (typeof value === 'object' && isLeftOut(value, field, bindings, settings.isForm))
      return NOTHING;
    if (isList) return normalizeMembers(toList(value, field, bindings), field.normalize);
    if (toUntyped) return toUntyped(value, settings, bindings);
    return entriesFor(value, field, bindings) ?? toObject(value);
  };
}

function toOneFile(value: unknown): unknown {
  const files = filesIn(value);
  return files.length === 0 ? NOTHING : toFile(files);
}

/** A `Map` or `Headers` as fields, if the rules are for fields and not for such a thing itself. */
export function entriesFor(value: unknown, field: Field, bindings: Bindings | undefined) {
  if (typeof value !== 'object' || value === null || tagOf(value) === undefined) return undefined;
  if (field.has('isA')) return undefined;
  const { listed, isOpen } = namesWithin(field, [], bindings);
  return isOpen || listed.size > 0 || field.has('fields') ? readEntries(value, listed) : undefined;
}

/** Text as a list. Only in a tuple does a blank piece mean anything: it keeps the others in place. */
function splitText(value: unknown, separator: string, keepsBlanks: boolean): unknown {
  const isList = Array.isArray(value);
  if (isList ? !isRepeated(value) : typeof value !== 'string') return value;
  return listOf(value).flatMap((one) => {
    if (typeof one !== 'string') return [one];
    const pieces = one.split(separator).map((piece) => piece.trim());
    return keepsBlanks ? pieces : pieces.filter((piece) => piece !== '');
  });
}

const CUT_AMOUNT = new Refusal('numberSeparators');

const readsAmounts = (coerce: unknown): boolean =>
  isPlainObject(coerce) && Boolean(coerce.currency || coerce.percent);

/** Whether splitting could make two amounts of `$1,250`. */
function cutsAmount(sent: unknown, separator: string, field: Field): boolean {
  if (separator !== ',' && separator !== '.') return false;
  const holdsAmounts =
    readsAmounts(field.inner.readings) || membersSay(field, (rules) => readsAmounts(rules.coerce));
  const betweenDigits = separator === ',' ? /\d,\d/ : /\d\.\d/;
  return (
    holdsAmounts && listOf(sent).some((one) => typeof one === 'string' && betweenDigits.test(one))
  );
}

function toList(sent: unknown, field: Field, bindings: Bindings | undefined): unknown {
  const positions = field.steps.find(({ rule }) => rule === FITS_TUPLE)?.arg as number | undefined;
  const separator = field.inner.readings?.split;
  if (separator && cutsAmount(sent, separator, field)) return CUT_AMOUNT;
  const value = separator ? splitText(sent, separator, positions !== undefined) : sent;
  if (Array.isArray(value)) {
    const isHidden = hasHiddenBlank(value) && positions === undefined;
    // A blank that the rules take may be one row's cell, and keeps the others in their rows.
    const isDropped = field.has('each') ? !membersSay(field, takesBlank) : value.length === 1;
    return isHidden && isDropped ? withoutHiddenBlank(value) : value;
  }
  // Some form libraries send `false` for a group of checkboxes with no tick.
  if (
    value === false &&
    field.has('each') &&
    !membersSay(field, (rules) => takesFalse(rules, bindings))
  ) {
    return NOTHING;
  }
  if (typeof value !== 'object') return [value];
  if (isSet(value) || tagOf(value as object) === 'FileList') return [...(value as Set<unknown>)];
  if (holdsNamedRows(value)) {
    const names = namesWithin(field, [0], bindings);
    const isOneItem =
      names.listed.size === 0 || Object.keys(value as Fields).some((key) => names.has(key));
    if (!isOneItem) return undefined;
  }
  return toArray(value, positions ?? 0);
}

const membersSay = ({ steps }: Field, says: (rules: Fields) => boolean): boolean =>
  steps.some(
    ({ name, arg }) => name === 'each' && layersOf(arg).some((rules) => says(rules as Fields)),
  );

const takesBlank = (rules: Fields): boolean =>
  Boolean(rules.nullable || rules.allowBlank) ||
  rules.required === false ||
  rules.default !== undefined;

const takesFalse = (rules: Fields, bindings: Bindings | undefined): boolean =>
  rules.type === 'boolean' ||
  rules.anyOf !== undefined ||
  rules.equals === false ||
  (rules.includedIn !== undefined && isAmong(false, choicesIn(filled(rules.includedIn, bindings))));

const TYPES_OF_CLASSES = new Map<unknown, string>([
  [Number, 'number'],
  [Boolean, 'boolean'],
  [BigInt, 'bigint'],
]);

const hasChoices = ({ kind, name }: Step): boolean =>
  kind === 'rule' && (name === 'equals' || name === 'includedIn' || name === 'notIncludedIn');

/** The values that such a step compares with, as a list or a `Set`. */
const choicesOf = ({ name, arg }: Step, bindings: Bindings | undefined): unknown =>
  name === 'equals' ? [filled(arg, bindings)] : choicesIn(filled(arg, bindings));

/** Without a `type`, text stays text unless a rule asks for something else. */
function untypedConverter(field: Field): FieldConverter {
  const { readings } = field.inner;
  const [accepted, isA] = [builtIn(field, 'accepted'), builtIn(field, 'isA')];
  const steps = field.steps.filter(hasChoices);
  return (value, settings, bindings) => {
    if (typeof value !== 'string' && !isTickedBox(value)) return value;
    if (typeof value !== 'string' && accepted) return true;
    const classes = isA && listOf(filled(isA.arg, bindings));
    const convert =
      classes?.length === 1 && converterTo(TYPES_OF_CLASSES.get(classes[0]), readings);
    if (convert) return convert(value, settings);
    let read: unknown = value;
    for (const step of steps) read = toChoice(read, choicesOf(step, bindings), settings, readings);
    return read;
  };
}

/** A record's key as the number or boolean that its rules ask for, if it spells one. */
export function readKey(key: string, field: Field, bindings: Bindings | undefined): unknown {
  const readings = readingsOfKey(key);
  if (field.type !== undefined) return readings.find((one) => hasType(one, field.type)) ?? key;
  const choices = field.steps.filter(hasChoices).map((step) => choicesOf(step, bindings));
  return [key, ...readings].find((one) => choices.some((some) => isAmong(one, some))) ?? key;
}
