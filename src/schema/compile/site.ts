import { render, type Wording } from '../../messages/render.js';
import { phraseOf, type Rule } from '../../validators/define.js';
import type { Refusal } from '../../values/refusal.js';
import { type Failure, repeatFailure, wordedFailure, wordingOf } from '../errors/failure.js';
import type { Key, Place } from '../place.js';
import type { Field, Step } from '../plan/field.js';
import type { Settings } from '../settings.js';
import { checkField, startRun } from '../walk/field.js';
import { failStep, hidesValue } from '../walk/report.js';
import { Scope, type Target } from '../walk/scope.js';

interface Recording {
  /** What in the value decides the wording, if anything does. */
  readonly variant: unknown;
  readonly locale: string;
  readonly timeZone: string;
  readonly isHidden: boolean;
  readonly models: readonly Failure[];
}

/**
 * A spot in generated code whose failures always read the same: its path is fixed, and no message
 * depends on the data. The walker words them once, and later ones are copies.
 */
export class Site {
  #recording: Recording | undefined = undefined;
  /** Settings under which the failure is known to be this model with the value put in. */
  #usualSettings: Settings | undefined = undefined;
  #usualModel!: Failure;
  /** Whether the wording depends on the value, as that of `minLength` does on text or a list. */
  readonly #varies: boolean;

  constructor(
    readonly field: Field,
    readonly key: Key,
    readonly place: Place,
    /** The rule that fails here; `undefined` where the field is missing. */
    readonly step: Step | undefined,
  ) {
    const phrase = step?.rule?.phrase;
    this.#varies = !step || (typeof phrase === 'function' && phrase.length > 1);
  }

  /** Adds this spot's failures to the list, which it makes if there is none yet. */
  report(
    value: unknown,
    verdict: false | Refusal,
    found: Failure[] | undefined,
    settings: Settings,
  ): Failure[] {
    if (settings !== this.#usualSettings || verdict !== false) {
      return this.#reportAny(value, verdict, found ?? [], settings);
    }
    const failure = repeatFailure(this.#usualModel, value);
    if (found === undefined) return [failure];
    found.push(failure);
    return found;
  }

  #reportAny(value: unknown, verdict: false | Refusal, found: Failure[], settings: Settings) {
    const recording = this.#recording;
    const isRecorded =
      verdict === false &&
      recording?.locale === settings.locale &&
      recording.timeZone === settings.timeZone &&
      (!this.#varies || recording.variant === this.#variantOf(value));
    if (!isRecorded) return this.#reportAnew(value, verdict, found, settings);
    const { models, isHidden } = recording;
    for (const model of models) found.push(repeatFailure(model, isHidden ? undefined : value));
    // Settings without call options last as long as the schema, so holding them holds nothing more.
    if (!this.#varies && !isHidden && settings.pinned === undefined) {
      this.#usualSettings = settings;
      this.#usualModel = models[0] as Failure;
    }
    return found;
  }

  #variantOf(value: unknown): unknown {
    const { step } = this;
    return step ? phraseOf(step.name, step.rule as Rule, step.arg, value) : value;
  }

  #reportAnew(value: unknown, verdict: false | Refusal, found: Failure[], settings: Settings) {
    const { field, key, place, step } = this;
    const target: Target = { field, key, scope: new Scope({}, place, settings) };
    const run = startRun(value, { ...settings, abortEarly: false, maxFailures: Infinity });
    if (step) failStep(value, run, target, step, verdict);
    else checkField(value, run, target);
    found.push(...run.failures);
    if (verdict === false) {
      const { locale, timeZone } = settings;
      const models = run.failures.map((failure) => modelOf(failure, locale));
      if (models.some((model) => quotesValue(model, locale))) return found;
      const variant = this.#variantOf(value);
      this.#recording = { variant, locale, timeZone, isHidden: hidesValue(target), models };
    }
    return found;
  }
}

/** A user's own locale may have `{value}` in a phrase. */
function quotesValue(model: Failure, locale: string): boolean {
  const { reason, message } = render(wordingOf(model) as Wording, model.path, 0, locale);
  return reason !== model.reason || message !== model.message;
}

/** A model outlives its call, so it must hold neither that call's value nor its options. */
function modelOf(failure: Failure, locale: string): Failure {
  const wording = { ...(wordingOf(failure) as Wording), parent: { data: {} } };
  const model = wordedFailure(wording, [...failure.path], undefined, locale);
  // Every copy shares it.
  Object.freeze(model.path);
  return model;
}
