import { RuleError } from '../mistakes/rule-error.js';
import { keyOf, type Path } from '../values/paths.js';
import { printable } from '../values/printable.js';
import type { Field, Step } from './plan/field.js';
import type { Bindings } from './plan/slot.js';
import type { Settings } from './settings.js';

/** A field's name or a member's index; `undefined` for the container itself, as under `$root`. */
export type Key = string | number | undefined;

/** Where a container sits in the data. Linked, so that no path is built until one is needed. */
export interface Place {
  readonly parent: Place | undefined;
  readonly key: Key;
  readonly depth: number;
  readonly owner: Owner | undefined;
  /** Whether several steps describe this container, or one around it. */
  readonly isShared: boolean;
}

/**
 * The field whose step entered a container, for the rare failure that must ask it something. Nodes
 * are shared among fields, so they cannot know it.
 */
export interface Owner {
  readonly field: Field;
  readonly step: Step;
  readonly settings: Settings;
  readonly bindings: Bindings | undefined;
  /** Where a check `needs` fields: the outcome of each, left by an object that has failed. */
  outcomes?: Record<string, unknown>;
  /** Under `$root`, several fields enter at one place. */
  readonly outer: Owner | undefined;
}

export const TOP: Place = {
  parent: undefined,
  key: undefined,
  depth: 0,
  owner: undefined,
  isShared: false,
};

export const placeOf = (parent: Place, key: Key): Place =>
  key === undefined
    ? parent
    : { parent, key, depth: parent.depth + 1, owner: undefined, isShared: parent.isShared };

export const ownedPlace = (
  { parent, key, depth, owner: outer, isShared }: Place,
  field: Field,
  step: Step,
  settings: Settings,
  bindings: Bindings | undefined,
): Place => ({
  parent,
  key,
  depth,
  owner: { field, step, settings, bindings, outer },
  isShared: isShared || step.isShared,
});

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
