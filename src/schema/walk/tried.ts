import { type Fields, isPlainObject } from '../../values/kinds.js';
import { type Field, Layers, type Step } from '../plan/field.js';
import type { Settings } from '../settings.js';

/** All that decides what a walk over one container gives. */
export interface Walk {
  readonly rules: readonly unknown[];
  readonly settings: Settings;
}

/** Plans are made anew on each visit, so a walk is known by the rules as they were written. */
export function walkOf(field: Field, { name, arg }: Step, settings: Settings): Walk {
  const isOpen = field.has('values') || field.has('keys');
  const given =
    name === 'fields'
      ? [isOpen, field.hasPartialFields, ...field.shapes, ...field.variants]
      : layersOf(arg);
  return { rules: [name, ...given], settings };
}

const layersOf = (rules: unknown): unknown[] =>
  rules instanceof Layers ? rules.layers.flatMap(layersOf) : [rules];

export const isSameWalk = (one: Walk, other: Walk): boolean =>
  one.rules.length === other.rules.length &&
  one.rules.every((rules, index) => rules === other.rules[index]) &&
  areAlike(one.settings, other.settings);

/** A field that sets `unknown`, say, makes new settings on each route that leads to it. */
const areAlike = (one: Settings, other: Settings): boolean =>
  one === other ||
  (Object.keys(one) as (keyof Settings)[]).every(
    (name) =>
      one[name] === other[name] ||
      name === 'derived' ||
      ((name === 'pinned' || name === 'deps') && haveSameEntries(one[name], other[name])),
  );

const haveSameEntries = (one: unknown, other: unknown): boolean =>
  isPlainObject(one) && isPlainObject(other) && covers(one, other) && covers(other, one);

const covers = (one: Fields, other: Fields): boolean =>
  Object.keys(other).every((name) => one[name] === other[name]);
