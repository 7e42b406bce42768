import { render, type Wording } from '../../messages/render.js';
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
  /** The value that failed; `undefined` if the field is `sensitive`. */
  readonly value: unknown;
  /** What is wrong, without the field's name: `'must be at least 1'`. */
  readonly reason: string;
  /** The whole sentence: `'items[2].qty must be at least 1'`. */
  readonly message: string;
}

/** A failure as an application gives it. Only `message` is needed. */
export type FailureInit = { readonly message: string } & {
  readonly [Name in Exclude<keyof Failure, 'message'>]?: Failure[Name] | undefined;
};

/** Messages nested like the data. A field that has children with messages keeps its own under `$root`. */
export interface NestedMessages {
  [key: string]: string[] | NestedMessages;
}

class Identity {
  constructor(target: object) {
    // biome-ignore lint/correctness/noConstructorReturn: the subclass adds its field to `target`
    return target;
  }
}

/**
 * Keeps a failure's wording in a private field of the failure itself, which stays a plain object.
 * A WeakMap would do the same at many times the cost.
 */
class Worded extends Identity {
  readonly #wording: Wording;

  constructor(failure: Failure, wording: Wording) {
    super(failure);
    this.#wording = wording;
  }

  static wordingOf(failure: object): Wording | undefined {
    return #wording in failure ? failure.#wording : undefined;
  }
}

export const { wordingOf } = Worded;

/** A failure whose text can be made again, in another language or under another path. */
export function wordedFailure(wording: Wording, path: Path, value: unknown, tag: string): Failure {
  const { reason, message } = render(wording, path, value, tag);
  const { rule, arg } = wording;
  const failure = { key: keyOf(path), path, rule, arg, value, reason, message };
  new Worded(failure, wording);
  return failure;
}

/** The same failure for another value, without wording it again. */
export function repeatFailure(model: Failure, wording: Wording, value: unknown): Failure {
  const { key, path, rule, arg, reason, message } = model;
  const failure = { key, path, rule, arg, value, reason, message };
  new Worded(failure, wording);
  return failure;
}

/** Fills in what an application left out. */
export function completeFailure(given: FailureInit): Failure {
  if (wordingOf(given)) return given as Failure;
  const { message, reason = message, rule = 'custom', arg, value } = given;
  const path = given.path ?? (given.key === undefined ? [] : pathOf(given.key));
  return { key: given.key ?? keyOf(path), path, rule, arg, value, reason, message };
}

/** The failure at another path or in another language. An application's own text stays. */
export function rewordFailure(failure: Failure, path: Path, value: unknown, tag: string): Failure {
  const wording = wordingOf(failure);
  if (wording) return wordedFailure(wording, path, value, tag);
  return { ...failure, key: path === failure.path ? failure.key : keyOf(path), path, value };
}
