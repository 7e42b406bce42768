import type { Message } from '../../messages/types.js';
import { phraseOf, type Rule } from '../../validators/define.js';
import { ownField } from '../../values/fields.js';
import type { Path } from '../../values/paths.js';
import { type Refusal, tooDeep } from '../../values/refusal.js';
import { completeFailure, rewordFailure, wordedFailure } from '../errors/failure.js';
import { isValidationError } from '../errors/validation-error.js';
import { type Place, pathTo, placeOf } from '../place.js';
import { Field, type Step } from '../plan/field.js';
import { planField } from '../plan/plan-field.js';
import { holdsSecret, isSecretElsewhere, sharesChildren } from '../plan/secrets.js';
import { FAILED } from './outcome.js';
import type { Run } from './run.js';
import type { Scope, Target } from './scope.js';

/** The plan of a field that has no rules of its own, such as an unknown key. */
export const NO_RULES = new Field();

/** Stands for any failure of a trial, where nobody reads them. */
export const MISMATCH = completeFailure({ message: '' });

export const hidesValue = ({ field, scope }: Target): boolean =>
  scope.settings.sensitive || holdsSecret(field) || isInSecret(scope.place);

function isInSecret(start: Place): boolean {
  for (let place: Place | undefined = start; place; place = place.parent) {
    if (place.isSecret?.()) return true;
  }
  return false;
}

/** The place of the children that a step walks. Secrets are looked for only once something fails. */
export function placeWithin({ field, key, scope }: Target, step: Step): Place {
  const place = placeOf(scope.place, key);
  if (!sharesChildren(field, step)) return place;
  return {
    ...place,
    isSecret: () => isSecretElsewhere(field, step) || place.isSecret?.() === true,
  };
}

/** The field's own message for a rule. */
export const messageOf = ({ messages, message }: Field, rule: string): Message | undefined =>
  (messages && ownField(messages, rule)) ?? message;

function siblingLabel(name: string | undefined, { prepared, place, settings }: Scope) {
  if (name === undefined || !prepared || !Object.hasOwn(prepared.shape, name)) return undefined;
  return planField(prepared.shape[name], settings, place, name).label;
}

/** Adds a failure, worded by the locale or by a custom message. */
export function fail(
  value: unknown,
  run: Run,
  target: Target,
  rule: string,
  arg: unknown,
  phrase: string,
): typeof FAILED {
  if (run.stopped) return FAILED;
  if (run.isTrial && rule !== 'maxDepth') {
    run.add(MISMATCH);
    return FAILED;
  }
  const { field, key, scope } = target;
  const { registries, locale, timeZone } = scope.settings;
  const isHidden = hidesValue(target);
  const wording = {
    messages: registries.messages,
    rule,
    // What a secret must equal is itself a secret.
    phrase: isHidden && phrase === 'equals' ? 'invalid' : phrase,
    arg,
    label: field.label,
    argLabel: siblingLabel(registries.rules.get(rule)?.siblingIn?.(arg), scope),
    message: messageOf(field, rule),
    isAboutKey: field.isAboutKey,
    timeZone,
    parent: scope,
  };
  run.add(wordedFailure(wording, pathTo(scope.place, key), isHidden ? undefined : value, locale));
  return FAILED;
}

/** Reports a rule that did not pass. */
export function failStep(
  value: unknown,
  run: Run,
  target: Target,
  { name, rule, arg }: Step,
  verdict: false | Refusal,
): typeof FAILED {
  if (!verdict)
    return fail(value, run, target, name, arg, phraseOf(name, rule as Rule, arg, value));
  const isOwn = verdict.rule === undefined;
  return fail(value, run, target, verdict.rule ?? name, isOwn ? arg : verdict.arg, verdict.phrase);
}

export function failTooDeep(value: unknown, run: Run, target: Target): typeof FAILED {
  const { phrase, arg } = tooDeep(target.scope.settings.maxDepth);
  return fail(value, run, target, phrase, arg, phrase);
}

/** Adds a failure in the user's own words, which are kept as they are. */
export function failWithText(
  value: unknown,
  run: Run,
  target: Target,
  rule: string,
  message: string,
  subPath: Path,
): typeof FAILED {
  const path = [...pathTo(target.scope.place, target.key), ...subPath];
  run.add(completeFailure({ path, rule, message, value: hidesValue(target) ? undefined : value }));
  return FAILED;
}

/** Joins a thrown `ValidationError` to the rest, under the field's path. Throws anything else on. */
export function absorb(error: unknown, run: Run, target: Target): typeof FAILED {
  if (!isValidationError(error)) throw error;
  const { scope, key } = target;
  const prefix = pathTo(scope.place, key);
  const isHidden = hidesValue(target);
  for (const failure of error.failures) {
    const value = isHidden ? undefined : failure.value;
    run.add(rewordFailure(failure, [...prefix, ...failure.path], value, scope.settings.locale));
  }
  if (error.truncated && !run.isTrial) run.call.isCutShort = true;
  return FAILED;
}
