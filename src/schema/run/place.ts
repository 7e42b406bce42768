import { RuleError } from '../../mistakes/rule-error.js';
import { keyOf, type Path } from '../../values/paths.js';
import { printable } from '../../values/printable.js';
import type { Outline } from './outline.js';
import type { Bindings } from './slot.js';
import type { Voice } from './voice.js';

/** A field's name or a member's index; `undefined` for the container itself, as under `$root`. */
export type Key = string | number | undefined;

/** Where a container sits in the data. Linked, so that no path is built until one is needed. */
export interface Place {
  readonly parent: Place | undefined;
  readonly key: Key;
  readonly depth: number;
  readonly notes: Notes | undefined;
}

/** What the nodes further out have left for those at a place. Most places have none. */
export interface Notes {
  /** What other rules name in the container. */
  readonly beside?: Outline | undefined;
  /** Takes the place of `beside.at(key)`, for a node that knows more about the one value it wraps. */
  readonly besideValue?: Outline | undefined;
  /** Whether those rules call anything here `sensitive`. */
  readonly isSecret?: (() => boolean) | undefined;
  /** Set where a rehearsal may run the user's functions before the real check does. */
  readonly memory?: Answers | undefined;
  readonly owner?: Owner | undefined;
  /** The functions that have given rules for this object, and what they gave. */
  readonly asked?: ReadonlySet<unknown> | undefined;
}

/** `memory.ts` makes these. `depth` is that of the container where `path` starts. */
export interface Answers {
  readonly depth: number;
  answer(path: Path, askers: readonly unknown[], given: unknown, ask: () => unknown): unknown;
}

/** The value that entered a container. A container's node serves many, so it cannot know which. */
export interface Owner {
  readonly voice: Voice;
  readonly bindings: Bindings | undefined;
  /** Whether the value has `variants`. */
  readonly hasCases: boolean;
  /** Where a check `needs` fields: takes the outcome of each from an object that has failed. */
  readonly onFailure?: ((outcomes: Record<string, unknown>) => void) | undefined;
  /** Under `$root`, several values enter at one place. */
  readonly outer: Owner | undefined;
}

export const TOP: Place = { parent: undefined, key: undefined, depth: 0, notes: undefined };

/** The place of what is under a key. */
export function placeOf(place: Place, key: Key): Place {
  const notes = place.notes && notesAt(place.notes, key);
  if (key !== undefined) return { parent: place, key, depth: place.depth + 1, notes };
  return notes === undefined ? place : { ...place, notes };
}

function notesAt(
  { beside, besideValue, isSecret, memory, owner }: Notes,
  key: Key,
): Notes | undefined {
  if (key === undefined) return { beside: besideValue ?? beside, isSecret, memory, owner };
  if (!(beside || besideValue || memory)) return undefined;
  return { beside: besideValue ?? beside?.at(key), isSecret, memory };
}

export const noting = (place: Place, notes: Notes): Place => ({
  parent: place.parent,
  key: place.key,
  depth: place.depth,
  notes: place.notes ? { ...place.notes, ...notes } : notes,
});

/** `from` is the depth at which the path starts. */
export function pathTo(place: Place, key: Key, from = 0): Path {
  const length = Math.max(place.depth - from, 0);
  const path = new Array<string | number>(key === undefined ? length : length + 1);
  if (key !== undefined) path[length] = key;
  for (let step = place; step.depth > from; step = step.parent as Place) {
    path[step.depth - from - 1] = step.key as string | number;
  }
  return path;
}

/**
 * Asks once at a place that has a memory, so that a rehearsal and the real check share one answer.
 * `askers` must be the very same, and `given` only equal, since each of the two makes its own copies.
 * A question that leads back to itself gets `undefined`.
 */
export function once(
  place: Place,
  key: Key,
  askers: readonly unknown[],
  given: unknown,
  ask: () => unknown,
) {
  const memory = place.notes?.memory;
  return memory ? memory.answer(pathTo(place, key, memory.depth), askers, given, ask) : ask();
}

/** A mistake in the rules, led by the field that has it. */
export const mistakeAt = (place: Place, key: Key, problem: string): string =>
  `${keyOf(pathTo(place, key), printable)}: ${problem}`;

export const ruleErrorAt = (place: Place, key: Key, problem: string): RuleError =>
  new RuleError(mistakeAt(place, key, problem));
