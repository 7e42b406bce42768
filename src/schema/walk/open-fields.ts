import type { Fields } from '../../values/kinds.js';
import type { Field } from '../plan/field.js';
import type { UnknownKeys } from '../types/rules.js';
import { allOf, FAILED, type Outcome, Pending } from './outcome.js';
import { fail, NO_RULES } from './report.js';
import { type Run, resume } from './run.js';
import { copyObject, type Prepared, type Scope } from './scope.js';

/** A field that was not simply passed as it was sent. */
export interface OpenField {
  readonly key: string;
  readonly index: number;
  /** Its plan; or, for an object that needs none, what walks it; or nothing, if `value` is its outcome. */
  readonly field: Field | ((run: Run) => Outcome) | undefined;
  readonly sent: unknown;
  readonly value: unknown;
}

/** Checks the fields that have no outcome yet. The first argument is for {@link resume}. */
export function checkOpenFields(
  _: Outcome,
  run: Run,
  scope: Scope,
  open: readonly OpenField[],
  policy: UnknownKeys,
  outcomes: Outcome[],
): Outcome {
  const { checkField, scheduler } = run.call;
  let isPending = outcomes.length > 0;
  let hasNotedWait = isPending;
  while (outcomes.length < open.length) {
    const { key, field, value } = open[outcomes.length] as OpenField;
    let outcome = value;
    if (field && run.stopped) outcome = FAILED;
    else if (typeof field === 'function') outcome = field(run);
    else if (field) outcome = checkField(value, run, { field, key, scope });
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
    const value = scope.place.hidesUnknown?.() ? undefined : data[key];
    fail(value, run, { field: NO_RULES, key, scope }, 'unknown', 'reject', 'unknown');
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
