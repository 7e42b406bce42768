import { render, type Wording } from '../../messages/render.js';
import { phraseOf, type Rule } from '../../validators/define.js';
import { keyOf, type Path } from '../../values/paths.js';
import { printable } from '../../values/printable.js';
import type { Refusal } from '../../values/refusal.js';
import { type Failure, renderedFailure, repeatFailure, wordingOf } from '../errors/failure.js';
import { checkField } from '../interpret/field.js';
import { startRun } from '../interpret/interpreter.js';
import { failStep, isInSecret } from '../interpret/report.js';
import type { Run } from '../interpret/run.js';
import { Scope } from '../interpret/scope.js';
import { type Key, type Place, pathTo, placeOf, TOP } from '../place.js';
import type { Field, Step } from '../plan/field.js';
import { secrecyOf } from '../plan/search.js';
import type { Settings } from '../settings.js';

/** The text of a failure, cut where its key goes. */
interface Model {
  readonly wording: Wording;
  readonly reason: readonly string[];
  readonly message: readonly string[];
}

interface Recording {
  /** What in the value decides the wording, if anything does. */
  readonly variant: unknown;
  readonly locale: string;
  readonly timeZone: string;
  /** `undefined` if the text cannot be used again. */
  readonly model: Model | undefined;
  /** Whole failures without their values, by the one index in their path. */
  readonly failures: (Failure | undefined)[];
}

const MAX_RECORDINGS = 16;
const MAX_KEPT_INDEX = 100;
/** Stands for the key. If a label or an argument has it too, the model is found wrong and dropped. */
const MARK = '\ue000';

/**
 * A spot in generated code whose message does not depend on the data. The interpreter words its
 * failure once for each language, and later ones are made from that.
 */
export class Site {
  #recordings: Recording[] = [];
  #latest: Recording | undefined = undefined;
  /** Whether the wording depends on the value, as that of `minLength` does on text or a list. */
  readonly #varies: boolean;
  readonly #isHidden: boolean;

  constructor(
    readonly field: Field,
    /** The rule that fails here; `undefined` where the field is missing. */
    readonly step: Step | undefined,
    /** Whether its failures have one frozen list as their path, which makes a copy cheaper. */
    readonly sharesPath: boolean,
  ) {
    const phrase = step?.rule?.phrase;
    this.#varies = !step || (typeof phrase === 'function' && phrase.length > 1);
    this.#isHidden = secrecyOf(field) === 'yes';
  }

  /** Reports a copy of what {@link report} made for this index, and says whether there was one. */
  repeat(value: unknown, run: Run, settings: Settings, index: number): boolean {
    const recording = this.#recordingFor(value, settings);
    const failure = recording?.failures[index];
    if (failure === undefined) return false;
    const shown = this.#isHidden ? undefined : value;
    run.add(this.sharesPath ? repeatFailure(failure, shown) : copyOf(failure, recording, shown));
    return true;
  }

  /** `path` must be a new list. `index` is given if it alone tells this site's paths apart. */
  report(
    value: unknown,
    verdict: false | Refusal,
    run: Run,
    settings: Settings,
    path: Path,
    key: string,
    index?: number,
    shownKey = key,
  ): void {
    const recording = verdict === false ? this.#recordingFor(value, settings) : undefined;
    if (!recording?.model) {
      const failures = this.#interpretApart(value, verdict, settings, path);
      if (verdict === false && !recording) this.#record(failures, value, settings);
      for (const failure of failures) run.add(failure);
      return;
    }
    const { wording, reason, message } = recording.model;
    const shown = this.#isHidden ? undefined : value;
    const [own, whole] = [fill(reason, shownKey), fill(message, shownKey)];
    const failure = renderedFailure(wording, path, key, shown, own, whole);
    run.add(failure);
    if (index === undefined || index >= MAX_KEPT_INDEX) return;
    if (this.sharesPath) Object.freeze(path);
    recording.failures[index] = this.sharesPath
      ? repeatFailure(failure, undefined)
      : copyOf(failure, recording, undefined);
  }

  /** The same where the path is known only in the call. */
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
      return;
    }
    this.report(
      value,
      verdict,
      run,
      settings,
      path,
      keyOf(path),
      undefined,
      keyOf(path, printable),
    );
  }

  #recordingFor(value: unknown, { locale, timeZone }: Settings): Recording | undefined {
    const variant = this.#variantOf(value);
    const latest = this.#latest;
    if (latest !== undefined && serves(latest, locale, timeZone, variant)) return latest;
    return this.#search(locale, timeZone, variant);
  }

  #search(locale: string, timeZone: string, variant: unknown): Recording | undefined {
    this.#latest = this.#recordings.find((one) => serves(one, locale, timeZone, variant));
    return this.#latest;
  }

  #variantOf(value: unknown): unknown {
    if (!this.#varies) return undefined;
    const { step } = this;
    return step ? phraseOf(step.name, step.rule as Rule, step.arg, value) : value;
  }

  #interpret(value: unknown, verdict: false | Refusal, run: Run, scope: Scope, key: Key): void {
    const target = { field: this.field, key, scope };
    if (this.step) failStep(value, run, target, this.step, verdict);
    else checkField(value, run, target);
  }

  /** In a run of its own, which this call's limits cannot cut short. */
  #interpretApart(value: unknown, verdict: false | Refusal, settings: Settings, path: Path) {
    const run = startRun(value, { ...settings, abortEarly: false, maxFailures: Infinity });
    const scope = new Scope({}, path.reduce<Place>(placeOf, TOP), settings, undefined);
    this.#interpret(value, verdict, run, scope, undefined);
    return run.failures;
  }

  #record(failures: readonly Failure[], value: unknown, { locale, timeZone }: Settings): void {
    const model = failures.length === 1 ? modelOf(failures[0] as Failure, locale) : undefined;
    const recording = { variant: this.#variantOf(value), locale, timeZone, model, failures: [] };
    this.#recordings = [recording, ...this.#recordings.slice(0, MAX_RECORDINGS - 1)];
  }
}

function copyOf(
  { path, key, reason, message }: Failure,
  recording: Recording | undefined,
  value: unknown,
) {
  const { wording } = (recording as Recording).model as Model;
  return renderedFailure(wording, path.slice(), key, value, reason, message);
}

const serves = (one: Recording, locale: string, timeZone: string, variant: unknown): boolean =>
  one.locale === locale && one.timeZone === timeZone && one.variant === variant;

/** A model outlives its call, so it must hold neither that call's value nor its options. */
function modelOf(failure: Failure, locale: string): Model | undefined {
  const wording = { ...(wordingOf(failure) as Wording), parent: { data: {} } };
  // A user's own locale may have `{value}` in a phrase, which this value gives away.
  const marked = render(wording, [MARK], `${MARK}?`, locale);
  const [reason, message] = [marked.reason.split(MARK), marked.message.split(MARK)];
  const key = keyOf(failure.path, printable);
  const isRight =
    fill(reason, key) === failure.reason &&
    fill(message, key) === failure.message &&
    !(marked.reason + marked.message).includes(`${MARK}?`);
  return isRight ? { wording, reason, message } : undefined;
}

function fill(pieces: readonly string[], key: string): string {
  if (pieces.length === 1) return pieces[0] as string;
  return pieces.length === 2 ? pieces[0] + key + pieces[1] : pieces.join(key);
}
