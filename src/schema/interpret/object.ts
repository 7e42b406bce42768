import { UNLISTABLE } from '../../values/environment.js';
import { readField } from '../../values/fields.js';
import { type Fields, isPlainObject } from '../../values/kinds.js';
import { hiddenFields, withNamedFields } from '../../values/views.js';
import type { Place } from '../place.js';
import type { Field } from '../plan/field.js';
import type { ObjectNode } from '../plan/object.js';
import { namesBeside } from '../plan/overlap.js';
import { holdsSecret } from '../plan/search.js';
import { Fallbacks } from './fallbacks.js';
import { allOf, FAILED, type Outcome, Pending } from './outcome.js';
import { prepare, prepareTag, visibleValue } from './prepare.js';
import { fail } from './report.js';
import { type Run, resume } from './run.js';
import { copyObject, type Scope } from './scope.js';

/** Checks an object's fields. All are prepared first, so that each rule sees its siblings ready. */
export function runObject(node: ObjectNode, scope: Scope, run: Run): Outcome {
  const { names, fields } = node;
  const sents = new Array<unknown>(names.length);
  const values = node.prepares ? new Array<unknown>(names.length) : sents;
  for (let index = 0; index < names.length; index++) {
    const tag = index === node.tagIndex ? scope.tag : undefined;
    const sent = tag ? tag.sent : readField(scope.sent as Fields, names[index] as string);
    sents[index] = sent;
    if (values === sents) continue;
    const field = fields[index] as Field;
    const value = tag ? prepareTag(tag.value, field, scope) : prepare(sent, field, scope);
    values[index] = value;
    if (value !== sent && !Object.is(visibleValue(value), sent)) scope.isChanged = true;
  }
  scope.object = node;
  scope.values = values;
  scope.fallbacks = node.catching.length > 0 ? new Fallbacks(node, scope, run) : undefined;
  return checkFields(undefined, run, scope, sents, 0);
}

/** Checks the fields from `start` on. `earlier` has the outcomes so far, if any is not as sent. */
function checkFields(
  earlier: Outcome[] | undefined,
  run: Run,
  scope: Scope,
  sents: readonly unknown[],
  start: number,
): Outcome {
  const node = scope.object as ObjectNode;
  const values = scope.values as readonly unknown[];
  const { checkField, scheduler } = run.call;
  let outcomes = earlier;
  let isPending = false;
  let hasNotedWait = start > 0;
  for (let index = start; index < sents.length; index++) {
    const value = values[index];
    const target = { field: node.fields[index] as Field, key: node.names[index], scope };
    const outcome = run.stopped
      ? FAILED
      : scope.fallbacks
        ? scope.fallbacks.check(index, run)
        : checkField(value, run, target);
    if (Object.is(outcome, sents[index])) continue;
    outcomes ??= sents.slice();
    outcomes[index] = outcome;
    if (!(outcome instanceof Pending)) continue;
    isPending = true;
    if (typeof value !== 'object') continue;
    if (scheduler?.revisits.holdsBack(scope.sent, value, !hasNotedWait)) {
      return resume(allOf(outcomes), run, checkFields, scope, sents, index + 1);
    }
    hasNotedWait = true;
  }
  const isRejected = node.unknown === 'reject' && rejectUnknown(run, scope, node);
  return isPending
    ? resume(allOf(outcomes as Outcome[]), run, outputOf, scope, sents, isRejected)
    : outputOf(outcomes, run, scope, sents, isRejected);
}

/** The keys that no rule names. */
function unknownKeys({ sent, place }: Scope, node: ObjectNode): string[] {
  if (sent === UNLISTABLE) return [];
  const others = Object.keys(sent as Fields).filter((key) => node.indexOf(key) < 0);
  if (others.length === 0 || !place.isShared) return others;
  const names = namesBeside(place);
  return others.filter((key) => !names.has(key));
}

/** Fails each key that has no rules, and says whether there was one. */
export function rejectUnknown(run: Run, scope: Scope, node: ObjectNode): boolean {
  const keys = unknownKeys(scope, node);
  for (const key of keys) {
    if (run.stopped) break;
    const value = mayBeSecretOfOtherCase(scope.place) ? undefined : (scope.sent as Fields)[key];
    fail(value, run, { field: node.stranger, key, scope }, 'unknown', 'reject', 'unknown');
  }
  return keys.length > 0;
}

/** The keys to strip. A trial counts what they hold, since `anyOf` prefers to lose little. */
export function keysToStrip(run: Run, scope: Scope, node: ObjectNode): string[] {
  const keys = unknownKeys(scope, node);
  if (run.isTrial) for (const key of keys) run.noteLoss(sizeOf((scope.sent as Fields)[key]));
  return keys;
}

/** Enough to tell alternatives apart, and an end to cyclic data. */
const MAX_COUNTED = 200;

/** The keys in a value, with one for itself. */
function sizeOf(value: unknown): number {
  const found = [value];
  let keys = 1;
  for (const one of found) {
    if (!isPlainObject(one) && !Array.isArray(one)) continue;
    for (const key in one) {
      if (!Array.isArray(one)) keys++;
      if (found.push((one as Fields)[key]) >= MAX_COUNTED) return keys;
    }
  }
  return keys;
}

function mayBeSecretOfOtherCase(place: Place): boolean {
  for (let { owner } = place; owner; owner = owner.outer) {
    if (owner.field.variants.length > 0 && holdsSecret(owner.field, owner.bindings)) return true;
  }
  return false;
}

function outputOf(
  outcomes: readonly Outcome[] | undefined,
  run: Run,
  scope: Scope,
  sents: readonly unknown[],
  isRejected: boolean,
): Outcome {
  let data = scope.sent as Fields;
  const node = scope.object as ObjectNode;
  if (isRejected || outcomes?.includes(FAILED)) {
    const { owner } = scope.place;
    if (owner?.step.feedsChecks) owner.outcomes = copyObject(data, node, outcomes ?? sents, false);
    return FAILED;
  }
  if (data === UNLISTABLE) return copyObject(data, node, outcomes ?? sents, false);
  if (hiddenFields.has(data)) data = withGetters(data, node, scope.place);
  const stripped = node.unknown === 'strip' ? keysToStrip(run, scope, node) : undefined;
  if (!stripped?.length && (outcomes === undefined || areSame(outcomes, sents))) return data;
  const gone = stripped && scope.place.isShared ? new Set(stripped) : undefined;
  return copyObject(data, node, outcomes ?? sents, gone ? (key) => !gone.has(key) : !stripped);
}

function withGetters(view: Fields, node: ObjectNode, place: Place): Fields {
  const beside = place.isShared ? namesBeside(place) : undefined;
  return withNamedFields(view, (name) => node.indexOf(name) >= 0 || !!beside?.listed.has(name));
}

const areSame = (outputs: readonly unknown[], sents: readonly unknown[]): boolean =>
  outputs.every((output, index) => Object.is(output, sents[index]));
