// What the reader of a form needs to know of the rules. It asks only where a key is in doubt.
import { type IsList, watchColumns } from '../coercion/columns.js';
import { watchDoubts } from '../coercion/doubts.js';
import { isObject } from '../values/kinds.js';
import { type FormReading, withRowsAsSent } from './check-form.js';
import { coresOf, outlineOf } from './forms/asking.js';
import type { Presence } from './nodes/presence.js';
import { ENTERS } from './run/facts.js';
import type { Node } from './run/node.js';
import type { Outline } from './run/outline.js';

export const isRow = (step: string): boolean => /^\d*$/.test(step);

/** A step of a key may name a field, or a row. */
function within(outline: Outline, step: string): Outline {
  return isRow(step)
    ? outline.at(Number(step)).with(outline.at(step).describers)
    : outline.at(step);
}

/** Gives the outline of the value that the steps of a key lead to. */
export type OutlineAt = (steps: readonly string[]) => Outline;

export function outlinesOf(rootOf: () => Node): OutlineAt {
  let top: Outline | undefined;
  return (steps) => {
    top ??= outlineOf(rootOf(), undefined);
    return steps.reduce(within, top);
  };
}

export const listsAskedOf =
  (outlineAt: OutlineAt): IsList =>
  (steps) =>
    coresOf(outlineAt(steps).describers as never).some(({ node }) => node.voice.type === 'array');

/** For rules whose lists are all at these paths. A 0 stands for any row. */
export const listsAt =
  (...paths: (readonly (string | 0)[])[]): IsList =>
  (steps) =>
    paths.some(
      (path) =>
        path.length === steps.length &&
        steps.every((step, at) => path[at] === (isRow(step) ? 0 : step)),
    );

/** Whether it takes an object with fields of any name, and does not look at them. */
export const takesAnyFields = (core: Presence): boolean =>
  core.voice.type === 'object' && !(core.traits & ENTERS);

/** In `c=hi&c.dir=ltr` the direction is a field of its own, unless `c` is a group that may have a `dir`. */
export const directionsAskedOf =
  (outlineAt: OutlineAt) =>
  (key: string, steps: string[]): string[] => {
    const input = outlineAt(steps.slice(0, -1));
    const isGroup =
      input.names.includes('dir') ||
      input.isOpen ||
      coresOf(input.describers as never).some(({ node }) => takesAnyFields(node));
    if (isGroup) return steps;
    const parent = steps.slice(0, -2);
    const name = `${steps.at(-2)}.dir`;
    // Else it stays at the top, since among a list's or a record's members it would pass for one.
    return outlineAt(parent).names.includes(name) ? [...parent, name] : [key];
  };

/** Every part, for rules that only a call can look at. */
export function formRulesOf(rules: unknown, rootOf: () => Node): FormReading {
  const outlineAt = outlinesOf(rootOf);
  return {
    isField: (key) => isObject(rules) && Object.hasOwn(rules, key),
    placeDirection: directionsAskedOf(outlineAt),
    watchColumns: () => watchColumns(listsAskedOf(outlineAt)),
    watchDoubts,
    withRowsAsSent,
  };
}
