import { render, type Telling, type Wording } from '../../messages/render.js';
import { overflowsJson } from '../../values/json-depth.js';
import { keyOf, type Path, pathOf } from '../../values/paths.js';

/** One thing that is wrong with the data. */
export interface Failure {
  /** The field, such as `'items[2].qty'`; `'$root'` for the data as a whole. */
  readonly key: string;
  /** The same as a list, such as `['items', 2, 'qty']`. */
  readonly path: Path;
  /** The name of the rule that failed. */
  readonly rule: string;
  /** The rule's argument. */
  readonly arg: unknown;
  /** The value that failed; `undefined` if the field is `sensitive`. JSON leaves out one too deep for it. */
  readonly value: unknown;
  /** What is wrong, without the field's name: `'must be at least 1'`. */
  readonly reason: string;
  /** The whole sentence: `'items[2].qty must be at least 1'`. */
  readonly message: string;
  /** Only for `anyOf`: the first failure of each alternative, at most `maxFailures` of them. */
  readonly causes?: readonly Failure[];
}

/** A failure as an application gives it. Only `message` is needed. */
export type FailureInit = { readonly message: string } & {
  readonly [Name in Exclude<keyof Failure, 'message'>]?: Failure[Name] | undefined;
};

/** Messages nested like the data. A field that has children with messages keeps its own under `$root`. */
export interface NestedMessages {
  [key: string]: string[] | NestedMessages;
}

/** Where a form shows a failure, and with what text. */
export type Spot = Pick<Failure, 'path' | 'reason' | 'message'>;

/** What the wording of an `anyOf` knows of its causes. The code comes along, so only its users carry it. */
export interface Causes extends Telling {
  /** The same with each cause worded again. */
  retold(reword: (cause: Failure) => Failure): Causes;
  spotOf(failure: Failure, tag: string): Spot;
}

interface FailureWording extends Wording {
  readonly telling?: Causes | undefined;
}

class Identity {
  constructor(target: object) {
    // biome-ignore lint/correctness/noConstructorReturn: the subclass adds its field to `target`
    return target;
  }
}

/** How a failure came by its message. */
interface Origin {
  readonly wording: Wording;
  readonly message: string;
}

/**
 * Keeps a failure's origin in a private field of its path. The failure stays a plain object.
 * A WeakMap would do the same at many times the cost.
 */
class MarkedPath extends Identity {
  readonly #origin: Origin;

  constructor(path: Path, wording: Wording, message: string) {
    super(path);
    this.#origin = { wording, message };
  }

  static originOf(path: Path): Origin | undefined {
    return #origin in path ? path.#origin : undefined;
  }
}

const TO_JSON = {
  configurable: true,
  writable: true,
  value(this: Failure): Failure {
    return overflowsJson(this.value) ? { ...this, value: undefined } : this;
  },
};

/** `JSON.parse` reads data of any depth, but logging it with `JSON.stringify` would throw. */
export const loggable = (failure: Failure): Failure =>
  typeof failure.value === 'object' && failure.value !== null
    ? Object.defineProperty(failure, 'toJSON', TO_JSON)
    : failure;

/** The wording behind a failure of ours, unless an application has given it other text. */
export function wordingOf({ path, message }: FailureInit): FailureWording | undefined {
  const origin = path && MarkedPath.originOf(path);
  return origin?.message === message ? (origin.wording as FailureWording) : undefined;
}

/** A failure whose text can be made again, in another language or place. `path` must be a new list. */
export function wordedFailure(wording: Wording, path: Path, value: unknown, tag: string): Failure {
  const { reason, message } = render(wording, path, value, tag);
  return renderedFailure(wording, path, keyOf(path), value, reason, message);
}

/** The same, for a caller that has the text already. */
export function renderedFailure(
  wording: Wording,
  path: Path,
  key: string,
  value: unknown,
  reason: string,
  message: string,
): Failure {
  new MarkedPath(path, wording, message);
  return loggable({ key, path, rule: wording.rule, arg: wording.arg, value, reason, message });
}

/** Fills in what an application left out. */
export function completeFailure(given: FailureInit): Failure {
  if (wordingOf(given) && given.key && given.rule && given.reason) return given as Failure;
  const { message, reason = message, rule = 'custom', arg, value } = given;
  const path = given.path ?? (given.key === undefined ? [] : pathOf(given.key));
  const failure = { key: given.key ?? keyOf(path), path, rule, arg, value, reason, message };
  return loggable(given.causes ? { ...failure, causes: given.causes } : failure);
}

/** What a secret must or must not equal is itself a secret. */
export function concealed(wording: FailureWording): FailureWording {
  const { rule } = wording;
  if (rule !== 'equals' && rule !== 'includedIn' && rule !== 'notIncludedIn') return wording;
  const phrase = wording.phrase === 'notIncludedIn' ? wording.phrase : 'invalid';
  return { ...wording, phrase, arg: undefined, argLabel: '' };
}

/** The failure in another language, or at another path. An application's own text stays. */
export function rewordFailure(
  failure: Failure,
  tag: string,
  move?: (path: Path) => Path,
  hidesValue = false,
): Failure {
  const reword = (one: Failure) => rewordFailure(one, tag, move, hidesValue);
  const path = move ? move(failure.path) : failure.path;
  const value = hidesValue ? undefined : failure.value;
  const causes = failure.causes && { causes: failure.causes.map(reword) };
  const own = wordingOf(failure);
  const wording = own && hidesValue ? concealed(own) : own;
  if (!wording)
    return loggable({ ...failure, key: move ? keyOf(path) : failure.key, path, value, ...causes });
  const telling = wording.telling?.retold(reword);
  const reworded = wordedFailure(
    telling ? { ...wording, telling } : wording,
    [...path],
    value,
    tag,
  );
  return causes ? loggable({ ...reworded, ...causes }) : reworded;
}
