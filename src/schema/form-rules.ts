// What the reader of a form needs to know of the rules. It asks only where a key is in doubt.
import type { FormRules } from '../coercion/forms.js';
import { isObject } from '../values/kinds.js';
import { coresOf, outlineOf } from './forms/asking.js';
import { ENTERS } from './run/facts.js';
import type { Node } from './run/node.js';
import type { Outline } from './run/outline.js';

/** A step of a key may name a field, or a row. */
function within(outline: Outline, step: string): Outline {
  const isRow = /^\d*$/.test(step);
  return isRow ? outline.at(Number(step)).with(outline.at(step).describers) : outline.at(step);
}

export function formRulesOf(rules: unknown, rootOf: () => Node): FormRules {
  let top: Outline | undefined;
  const outlineAt = (steps: readonly string[]) => {
    top ??= outlineOf(rootOf(), undefined);
    return steps.reduce(within, top);
  };
  return {
    isField: (key) => isObject(rules) && Object.hasOwn(rules, key),
    names: (steps, name) => outlineAt(steps).names.includes(name),
    isList: (steps) =>
      coresOf(outlineAt(steps).describers as never).some(({ node }) => node.voice.type === 'array'),
    isRecord(steps) {
      const outline = outlineAt(steps);
      const cores = coresOf(outline.describers as never);
      return (
        outline.isOpen ||
        cores.some(({ node }) => node.voice.type === 'object' && !(node.traits & ENTERS))
      );
    },
  };
}
