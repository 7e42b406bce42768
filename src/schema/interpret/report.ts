import type { Message, Reason } from '../../messages/types.js';
import { phraseOf, type Rule } from '../../validators/define.js';
import type { Path } from '../../values/paths.js';
import { type Refusal, tooDeep } from '../../values/refusal.js';
import {
  completeFailure,
  concealed,
  type Failure,
  rewordFailure,
  wordedFailure,
} from '../errors/failure.js';
import { isValidationError } from '../errors/validation-error.js';
import { type Place, pathTo, TOP } from '../place.js';
import type { Field, Step } from '../plan/field.js';
import { nodeOf, pastBareRoot } from '../plan/nodes.js';
import { holdsSecret, isSecretBeside } from '../plan/search.js';
import { type Bindings, filled } from '../plan/slot.js';
import { FAILED } from './outcome.js';
import type { Run } from './run.js';
import type { Scope, Target } from './scope.js';

/** A failure of a trial. Most are never shown, so it is not worded, and has only `rule` of a failure. */
export class Miss implements Failure {
  declare readonly key: never;
  declare readonly path: never;
  declare readonly reason: never;
  declare readonly message: never;

  constructor(
    readonly value: unknown,
    readonly target: Target,
    readonly rule: string,
    readonly arg: unknown,
    readonly phrase: string,
  ) {}

  /** The length of its path. */
  get depth(): number {
    return this.target.scope.place.depth + (this.target.key === undefined ? 0 : 1);
  }
}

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

const NUMERIC: readonly unknown[] = ['number', 'integer', 'bigint'];

type Messages = Record<string, Message | undefined>;

/** The field's own message for a rule. */
export function messageOf(field: Field, rule: string, bindings: Bindings | undefined) {
  const layers = field.messages.map((layer) => filled(layer, bindings) as Messages);
  const messages = layers.find((layer) => Object.hasOwn(layer, rule));
  return messages?.[rule] ?? filled(field.message, bindings);
}

const siblingOf = (name: string | undefined, { object }: Scope): Field | undefined =>
  name === undefined ? undefined : object?.fields[object.indexOf(name)];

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
  const miss = new Miss(value, target, rule, arg, phrase);
  run.add(run.isTrial && rule !== 'maxDepth' ? miss : wordMiss(miss, false));
  return FAILED;
}

/** Whether a value was to be the same as a sibling that is `sensitive`. */
export function repeatsSecret({ rule, arg, target: { scope } }: Miss): boolean {
  const sibling = rule === 'sameAs' ? siblingOf(arg as string, scope) : undefined;
  return sibling !== undefined && holdsSecret(sibling, scope.bindings);
}

/** `around` is a field at the same place, whose label serves if the miss's own has none. */
export function wordMiss(miss: Miss, isInSecret: boolean, around?: Target): Failure {
  const { value, target, rule, arg, phrase } = miss;
  const { field, key, scope } = target;
  const { locale, timeZone } = scope.settings;
  const { registries } = field.mode;
  const sibling = siblingOf(registries.rules.get(rule)?.siblingIn?.(arg), scope);
  const isHidden = isInSecret || repeatsSecret(miss) || hidesValue(target);
  const wording = {
    messages: registries.messages,
    rule,
    phrase,
    arg,
    label: labelOf(target) ?? (around && labelOf(around)),
    argLabel: filled(sibling?.label, scope.bindings),
    readings: NUMERIC.includes(field.type) ? field.inner.readings : undefined,
    message: messageOf(field, rule, scope.bindings),
    isAboutKey: field.isAboutKey,
    timeZone,
    parent: scope,
  };
  return isHidden
    ? wordedFailure(concealed(wording), pathTo(scope.place, key), undefined, locale)
    : wordedFailure(wording, pathTo(scope.place, key), value, locale);
}

const labelOf = ({ field, scope }: Target) => filled(field.label, scope.bindings);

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

/** Adds a failure in the user's own words, which are kept as they are. A reason gets a label. */
export function failWithText(
  value: unknown,
  run: Run,
  target: Target,
  rule: string,
  text: string | Reason,
  subPath: Path,
): typeof FAILED {
  const { field, key, scope } = target;
  const path = [...pathTo(scope.place, key), ...subPath];
  const shown = hidesValue(target) ? undefined : value;
  if (typeof text === 'string') {
    run.add(completeFailure({ path, rule, message: text, value: shown }));
    return FAILED;
  }
  const { reason } = text;
  const wording = {
    messages: field.mode.registries.messages,
    rule,
    phrase: 'invalid',
    arg: undefined,
    label: filled(fieldAt(field, subPath)?.label, scope.bindings),
    // What a function gives is not searched for placeholders.
    message: () => ({ reason }),
    isAboutKey: field.isAboutKey && subPath.length === 0,
    timeZone: scope.settings.timeZone,
    parent: scope,
  };
  run.add(wordedFailure(wording, path, shown, scope.settings.locale));
  return FAILED;
}

/** The plan of a part of a value, where that does not depend on the data. */
export function fieldAt(field: Field | undefined, [step, ...rest]: Path): Field | undefined {
  if (step === undefined || field === undefined) return field;
  const children = field.steps
    .filter(({ kind }) => kind === 'children' || kind === 'schema')
    .map((one) => {
      const node = pastBareRoot(nodeOf(field, one, TOP));
      if (node.kind === 'object') return node.fields[node.indexOf(String(step))];
      if (node.kind === 'list') return node.member;
      return node.kind === 'tuple' ? node.members[Number(step)] : undefined;
    });
  return fieldAt(children.find(Boolean), rest);
}

/** Joins a thrown `ValidationError` to the rest, under the field's path. Throws anything else on. */
export function absorb(error: unknown, run: Run, target: Target): typeof FAILED {
  if (!isValidationError(error)) throw error;
  const { scope, key } = target;
  const prefix = pathTo(scope.place, key);
  const isHidden = hidesValue(target);
  for (const failure of error.failures) {
    const moved = (path: Path) => [...prefix, ...path];
    run.add(rewordFailure(failure, scope.settings.locale, moved, isHidden));
  }
  if (error.truncated && !run.isTrial) run.call.isCutShort = true;
  return FAILED;
}
