import type { Wording } from '../../messages/render.js';
import { phraseOf, type Rule } from '../../validators/define.js';
import type { Refusal } from '../../values/refusal.js';
import { type Failure, repeatFailure, wordingOf } from '../errors/failure.js';
import type { Key, Place } from '../place.js';
import type { Field, Step } from '../plan/field.js';
import type { Settings } from '../settings.js';
import { checkField } from '../walk/field.js';
import { failStep, hidesValue } from '../walk/report.js';
import { Run } from '../walk/run.js';
import { Scope, type Target } from '../walk/scope.js';

interface Recording {
  /** The phrase that the value called for, or the missing value itself. */
  readonly variant: unknown;
  readonly locale: string;
  readonly timeZone: string;
  readonly isHidden: boolean;
  readonly models: readonly { readonly failure: Failure; readonly wording: Wording }[];
}

/**
 * A spot in generated code whose failures always read the same: its path is fixed, and no message
 * depends on the data. The walker words them once, and later ones are copies.
 */
export class Site {
  #recording: Recording | undefined = undefined;

  constructor(
    readonly field: Field,
    readonly key: Key,
    readonly place: Place,
    /** The rule that fails here; `undefined` where the field is missing. */
    readonly step: Step | undefined,
  ) {}

  report(value: unknown, run: Run, settings: Settings, verdict: false | Refusal): void {
    const { step } = this;
    if (verdict) {
      failStep(value, run, this.#target(settings), step as Step, verdict);
      return;
    }
    const variant = step ? phraseOf(step.name, step.rule as Rule, step.arg, value) : value;
    let recording = this.#recording;
    if (
      recording === undefined ||
      recording.variant !== variant ||
      recording.locale !== settings.locale ||
      recording.timeZone !== settings.timeZone
    ) {
      recording = this.#record(value, run, settings, variant);
      this.#recording = recording;
    }
    for (const { failure, wording } of recording.models) {
      run.add(repeatFailure(failure, wording, recording.isHidden ? undefined : value));
    }
  }

  #target(settings: Settings): Target {
    return { field: this.field, key: this.key, scope: new Scope({}, this.place, settings) };
  }

  #record(value: unknown, run: Run, settings: Settings, variant: unknown): Recording {
    const scratch = new Run(run.call, Infinity, false);
    const target = this.#target(settings);
    if (this.step) failStep(value, scratch, target, this.step, false);
    else checkField(value, scratch, target);
    // The recording outlives the call, so it must hold neither its value nor its options.
    const models = scratch.failures.map((failure) => ({
      failure: { ...failure, path: Object.freeze(failure.path), value: undefined },
      wording: { ...(wordingOf(failure) as Wording), parent: { data: {} } },
    }));
    const { locale, timeZone } = settings;
    return { variant, locale, timeZone, isHidden: hidesValue(target), models };
  }
}
