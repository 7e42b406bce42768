import { readField } from '../../values/fields.js';
import type { Fields } from '../../values/kinds.js';
import type { Place } from '../place.js';
import type { Field } from '../plan/field.js';
import { planField } from '../plan/plan-field.js';
import type { Settings, UnknownPolicy } from '../settings.js';
import { allOf, FAILED, type Outcome, Pending } from './outcome.js';
import { prepare, visibleValue } from './prepare.js';
import { passesAtOnce } from './quick.js';
import { fail, NO_RULES } from './report.js';
import { type Run, resume } from './run.js';
import { copyObject, type Prepared, Scope } from './scope.js';

/** What is special about one walk over an object's fields. */
export interface ShapeMode {
  /** Whether every field may be left out. */
  readonly isPartial: boolean;
  /** Whether other rules, such as `values`, describe the keys that the shape does not name. */
  readonly isOpen: boolean;
  /** The tag of `variants`, which has been read and prepared already. */
  readonly tag:
    | { readonly key: string; readonly sent: unknown; readonly value: unknown }
    | undefined;
}

export const PLAIN_MODE: ShapeMode = { isPartial: false, isOpen: false, tag: undefined };

/** A field that {@link passesAtOnce} did not settle. */
interface OpenField {
  readonly key: string;
  readonly index: number;
  readonly field: Field;
  readonly sent: unknown;
  readonly value: unknown;
}

/** Checks an object's fields. All are prepared first, so that each rule sees its siblings ready. */
export function walkShape(
  data: Fields,
  run: Run,
  shape: Fields,
  place: Place,
  settings: Settings,
  mode: ShapeMode,
): Outcome {
  const values: unknown[] = [];
  let open: OpenField[] | undefined;
  let isChanged = false;
  for (const key in shape) {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 removes this form inside for-in
    if (!Object.prototype.hasOwnProperty.call(shape, key)) continue;
    const tag = mode.tag?.key === key ? mode.tag : undefined;
    const sent = tag ? tag.sent : readField(data, key);
    if (passesAtOnce(sent, shape[key], settings)) {
      values.push(sent);
      continue;
    }
    const field = planField(shape[key], settings, place, key);
    if (mode.isPartial) field.omittable = true;
    const value = tag ? tag.value : prepare(sent, field, data, settings);
    open ??= [];
    open.push({ key, index: values.length, field, sent, value });
    values.push(visibleValue(value));
    isChanged ||= !Object.is(visibleValue(value), sent);
  }
  const policy = mode.isOpen ? 'keep' : settings.unknown;
  if (open === undefined && policy === 'keep') return data;

  const scope = new Scope(data, place, settings, { shape, values, isChanged });
  return checkOpenFields(undefined, run, scope, open ?? [], policy, []);
}

/** Checks the fields that have no outcome yet. The first argument is for {@link resume}. */
function checkOpenFields(
  _: Outcome,
  run: Run,
  scope: Scope,
  open: readonly OpenField[],
  policy: UnknownPolicy,
  outcomes: Outcome[],
): Outcome {
  const { checkField, scheduler } = run.call;
  let isPending = outcomes.length > 0;
  let hasNotedWait = isPending;
  while (outcomes.length < open.length) {
    const { key, field, value } = open[outcomes.length] as OpenField;
    const outcome = run.stopped ? FAILED : checkField(value, run, { field, key, scope });
    outcomes.push(outcome);
    if (!(outcome instanceof Pending)) continue;
    isPending = true;
    if (typeof value !== 'object') continue;
    if (scheduler?.revisits.holdsBack(scope.sent, value, !hasNotedWait)) {
      return resume(allOf(outcomes), run, checkOpenFields, scope, open, policy, outcomes);
    }
    hasNotedWait = true;
  }
  const { shape } = scope.prepared as Prepared;
  if (policy === 'reject' && rejectUnknown(run, scope, shape)) outcomes.push(FAILED);
  return isPending
    ? resume(allOf(outcomes), run, outputOf, scope, open, policy === 'strip')
    : outputOf(outcomes, run, scope, open, policy === 'strip');
}

/** Fails each key that the shape does not name, and says whether there was one. */
export function rejectUnknown(run: Run, scope: Scope, shape: Fields): boolean {
  const data = scope.sent as Fields;
  let found = false;
  for (const key of Object.keys(data)) {
    if (Object.hasOwn(shape, key)) continue;
    found = true;
    if (run.stopped) break;
    fail(data[key], run, { field: NO_RULES, key, scope }, 'unknown', 'reject', 'unknown');
  }
  return found;
}

function outputOf(
  outcomes: readonly Outcome[],
  _: Run,
  scope: Scope,
  open: readonly OpenField[],
  strips: boolean,
): Outcome {
  if (outcomes.includes(FAILED)) return FAILED;
  const data = scope.sent as Fields;
  const { shape, values } = scope.prepared as Prepared;
  const isSame =
    open.every(({ sent }, at) => Object.is(outcomes[at], sent)) &&
    (!strips || Object.keys(data).every((key) => Object.hasOwn(shape, key)));
  if (isSame) return data;
  const outputs = [...values];
  open.forEach(({ index }, at) => {
    outputs[index] = outcomes[at];
  });
  return copyObject(data, shape, outputs, !strips);
}
