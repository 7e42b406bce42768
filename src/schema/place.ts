import { keyOf, type Path } from '../values/paths.js';
import { printable } from '../values/printable.js';
import { RuleError } from '../values/rule-error.js';

/** A field's name or a member's index; `undefined` for the container itself, as under `$root`. */
export type Key = string | number | undefined;

/** Where a container sits in the data. Linked, so that no path is built until one is needed. */
export interface Place {
  readonly parent: Place | undefined;
  readonly key: Key;
  readonly depth: number;
  /** Set where other rules describe the same container: whether they call part of it `sensitive`. */
  readonly isSecret?: () => boolean;
  /** Set under `variants`, where an unknown key may be a `sensitive` field of another case. */
  readonly hidesUnknown?: () => boolean;
}

export const TOP: Place = { parent: undefined, key: undefined, depth: 0 };

export const placeOf = (parent: Place, key: Key): Place =>
  key === undefined ? parent : { parent, key, depth: parent.depth + 1 };

export function pathTo(place: Place, key: Key): Path {
  const path = key === undefined ? [] : [key];
  for (let step = place; step.parent; step = step.parent) path.push(step.key as string | number);
  return path.reverse();
}

/** A mistake in the rules, led by the field that has it. */
export const mistakeAt = (place: Place, key: Key, problem: string): string =>
  `${keyOf(pathTo(place, key), printable)}: ${problem}`;

export const ruleErrorAt = (place: Place, key: Key, problem: string): RuleError =>
  new RuleError(mistakeAt(place, key, problem));

/** A depth that no stack is too small for. */
export const SAFE_DEPTH = 32;
