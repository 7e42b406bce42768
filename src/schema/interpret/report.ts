import type { Message } from '../../messages/types.js';
import { phraseOf, type Rule } from '../../validators/define.js';
import type { Path } from '../../values/paths.js';
import { type Refusal, tooDeep } from '../../values/refusal.js';
import { completeFailure, rewordFailure, wordedFailure } from '../errors/failure.js';
import { isValidationError } from '../errors/validation-error.js';
import { type Place, pathTo } from '../place.js';
import type { Field, Step } from '../plan/field.js';
import { holdsSecret, isSecretBeside } from '../plan/secrets.js';
import { type Bindings, filled } from '../plan/slot.js';
import { FAILED } from './outcome.js';
import type { Run } from './run.js';
import type { Scope, Target } from './scope.js';

/** Stands for any failure of a trial, where nobody reads them. */
export const MISMATCH = completeFailure({ message: '' });

export const hidesValue = ({ field, scope }: Target): boolean =>
  holdsSecret(field, scope.bindings) || isInSecret(scope.place);

export function isInSecret(start: Place): boolean {
  for (let place: Place | undefined = start; place; place = place.parent) {
    for (let { owner } = place; owner; owner = owner.outer) {
      const { field, step, bindings } = owner;
      if (step.mayBeSecret && isSecretBeside(field, step, bindings)) return true;
    }
  }
  return false;
}

type Messages = Record<string, Message | undefined>;

/** The field's own message for a rule. */
export function messageOf(field: Field, rule: string, bindings: Bindings | undefined) {
  const layers = field.messages.map((layer) => filled(layer, bindings) as Messages);
  const messages = layers.find((layer) => Object.hasOwn(layer, rule));
  return messages?.[rule] ?? filled(field.message, bindings);
}

function siblingLabel(name: string | undefined, { object, bindings }: Scope) {
  if (name === undefined || !object) return undefined;
  return filled(object.fields[object.indexOf(name)]?.label, bindings);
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
  const { locale, timeZone } = scope.settings;
  const { registries } = field.mode;
  const isHidden = hidesValue(target);
  const wording = {
    messages: registries.messages,
    rule,
    // What a secret must equal is itself a secret.
    phrase: isHidden && phrase === 'equals' ? 'invalid' : phrase,
    arg,
    label: filled(field.label, scope.bindings),
    argLabel: siblingLabel(registries.rules.get(rule)?.siblingIn?.(arg), scope),
    message: messageOf(field, rule, scope.bindings),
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
  step: Step,
  verdict: false | Refusal,
): typeof FAILED {
  const { name, rule } = step;
  const arg = filled(step.arg, target.scope.bindings);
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
