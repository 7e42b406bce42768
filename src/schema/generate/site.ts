import { render, type Wording } from '../../messages/render.js';
import { phraseOf, type Rule } from '../../validators/define.js';
import { keyOf, type Path } from '../../values/paths.js';
import { printable } from '../../values/printable.js';
import type { Refusal } from '../../values/refusal.js';
import {
  type Failure,
  renderedFailure,
  repeatFailure,
  wordedFailure,
  wordingOf,
} from '../errors/failure.js';
import { checkField } from '../interpret/field.js';
import { startRun } from '../interpret/interpreter.js';
import { failStep, isInSecret } from '../interpret/report.js';
import type { Run } from '../interpret/run.js';
import { Scope } from '../interpret/scope.js';
import { type Key, type Place, pathTo, placeOf, TOP } from '../place.js';
import type { Field, Step } from '../plan/field.js';
import { secrecyOf } from '../plan/secrets.js';
import type { Settings } from '../settings.js';

/** A failure without its value. Its text is cut where the key goes. */
interface Model {
  readonly wording: Wording;
  readonly reason: readonly string[];
  readonly message: readonly string[];
  /** The whole of it, if the site has one path. */
  readonly failure: Failure | undefined;
}

interface Recording {
  /** What in the value decides the wording, if anything does. */
  readonly variant: unknown;
  readonly locale: string;
  readonly timeZone: string;
  /** `undefined` if the text cannot be used again. */
  readonly models: readonly Model[] | undefined;
}

const MAX_RECORDINGS = 16;
/** Stands for the key. If a label or an argument has it too, the model is found wrong and dropped. */
const MARK = '\ue000';

/**
 * A spot in generated code whose messages do not depend on the data. The interpreter words its
 * failures once for each language, and later ones are made from those.
 */
export class Site {
  #recordings: Recording[] = [];
  /** Whether the wording depends on the value, as that of `minLength` does on text or a list. */
  readonly #varies: boolean;
  readonly #isHidden: boolean;

  constructor(
    readonly field: Field,
    /** The rule that fails here; `undefined` where the field is missing. */
    readonly step: Step | undefined,
    readonly path: Path | undefined,
  ) {
    const phrase = step?.rule?.phrase;
    this.#varies = !step || (typeof phrase === 'function' && phrase.length > 1);
    this.#isHidden = secrecyOf(field) === 'yes';
  }

  report(value: unknown, verdict: false | Refusal, run: Run, settings: Settings): void {
    const recording = verdict === false ? this.#recordingFor(value, settings) : undefined;
    const models = recording?.models;
    if (!models) {
      this.#reportAnew(value, verdict, run, settings, this.path as Path, !recording);
      return;
    }
    const shown = this.#isHidden ? undefined : value;
    for (const { failure } of models) run.add(repeatFailure(failure as Failure, shown));
  }

  /** `path` must be a new list. `label` is the key as messages show it. */
  reportAt(
    value: unknown,
    verdict: false | Refusal,
    run: Run,
    settings: Settings,
    path: Path,
    key: string,
    label = key,
  ): void {
    const recording = verdict === false ? this.#recordingFor(value, settings) : undefined;
    const models = recording?.models;
    if (!models) {
      this.#reportAnew(value, verdict, run, settings, path, !recording);
      return;
    }
    const shown = this.#isHidden ? undefined : value;
    for (let at = 0; at < models.length; at++) {
      const { wording, reason, message } = models[at] as Model;
      const own = at === 0 ? path : [...path];
      run.add(renderedFailure(wording, own, key, shown, fill(reason, label), fill(message, label)));
    }
  }

  reportIn(
    value: unknown,
    verdict: false | Refusal,
    run: Run,
    settings: Settings,
    place: Place,
    key: Key,
  ): void {
    const path = pathTo(place, key);
    if (path.length === 0 || isInSecret(place)) {
      this.#interpret(value, verdict, run, new Scope({}, place, settings, undefined), key);
    } else {
      this.reportAt(value, verdict, run, settings, path, keyOf(path), keyOf(path, printable));
    }
  }

  #recordingFor(value: unknown, { locale, timeZone }: Settings): Recording | undefined {
    const variant = this.#varies ? this.#variantOf(value) : undefined;
    for (const one of this.#recordings) {
      if (one.locale === locale && one.timeZone === timeZone && one.variant === variant) return one;
    }
    return undefined;
  }

  #variantOf(value: unknown): unknown {
    const { step } = this;
    return step ? phraseOf(step.name, step.rule as Rule, step.arg, value) : value;
  }

  #interpret(value: unknown, verdict: false | Refusal, run: Run, scope: Scope, key: Key): void {
    const target = { field: this.field, key, scope };
    if (this.step) failStep(value, run, target, this.step, verdict);
    else checkField(value, run, target);
  }

  #reportAnew(
    value: unknown,
    verdict: false | Refusal,
    run: Run,
    settings: Settings,
    path: Path,
    isUnrecorded: boolean,
  ): void {
    const own = startRun(value, { ...settings, abortEarly: false, maxFailures: Infinity });
    const scope = new Scope({}, path.reduce<Place>(placeOf, TOP), settings, undefined);
    this.#interpret(value, verdict, own, scope, undefined);
    for (const failure of own.failures) run.add(failure);
    if (verdict !== false || !isUnrecorded) return;
    const { locale, timeZone } = settings;
    const made = own.failures.map((failure) => this.#modelOf(failure, locale));
    const models = made.includes(undefined) ? undefined : (made as Model[]);
    const variant = this.#varies ? this.#variantOf(value) : undefined;
    const others = this.#recordings.slice(0, MAX_RECORDINGS - 1);
    this.#recordings = [{ variant, locale, timeZone, models }, ...others];
  }

  /** A model outlives its call, so it must hold neither that call's value nor its options. */
  #modelOf(first: Failure, locale: string): Model | undefined {
    const wording = { ...(wordingOf(first) as Wording), parent: { data: {} } };
    const failure = this.path && wordedFailure(wording, [...this.path], undefined, locale);
    // Every copy shares it.
    Object.freeze(failure?.path);
    // A user's own locale may have `{value}` in a phrase, which the mark as a value gives away.
    const marked = render(wording, this.path ?? [MARK], `${MARK}?`, locale);
    const [reason, message] = [marked.reason.split(MARK), marked.message.split(MARK)];
    const label = this.path ? MARK : keyOf(first.path, printable);
    const isRight =
      fill(reason, label) === first.reason &&
      fill(message, label) === first.message &&
      !marked.message.includes(`${MARK}?`);
    return isRight ? { wording, reason, message, failure } : undefined;
  }
}

function fill(pieces: readonly string[], key: string): string {
  if (pieces.length === 1) return pieces[0] as string;
  return pieces.length === 2 ? pieces[0] + key + pieces[1] : pieces.join(key);
}
