import { type Fields, isPlainObject } from '../../values/kinds.js';
import { Slot } from '../run/slot.js';

/** Gives what fills a template's slots, or `undefined` if the rules have another structure. */
export type Match = (rules: unknown) => unknown[] | undefined;

/** What one object or list of the rules must look like. */
export interface Pattern {
  /** The keys in their order; `undefined` for a list. */
  readonly keys: readonly string[] | undefined;
  readonly parts: readonly Part[];
}

/** What must be under one key. Rules that the template shares must be shared in the same way. */
export type Part =
  | { readonly is: 'fixed'; readonly value: unknown }
  | { readonly is: 'slot'; readonly slot: Slot }
  | { readonly is: 'new' | 'shared'; readonly pattern: number };

/** A template's objects as a flat list, where each comes after the one that first holds it. */
export function patternsOf(template: Fields): Pattern[] {
  const numbers = new Map<object, number>([[template, 0]]);
  const partOf = (value: unknown): Part => {
    if (value instanceof Slot) return { is: 'slot', slot: value };
    if (typeof value !== 'object' || value === null) return { is: 'fixed', value };
    const known = numbers.get(value);
    if (known === undefined) numbers.set(value, numbers.size);
    return { is: known === undefined ? 'new' : 'shared', pattern: known ?? numbers.size - 1 };
  };
  const patterns: Pattern[] = [];
  // The map grows as it is read.
  for (const object of numbers.keys()) {
    const keys = Array.isArray(object) ? undefined : Object.keys(object);
    patterns.push({ keys, parts: Object.values(object).map(partOf) });
  }
  return patterns;
}

/** The interpreted form. ../generate/match.ts has the generated one. */
export const matcherOf =
  (patterns: readonly Pattern[], slots: number): Match =>
  (rules) => {
    const objects = new Array<unknown>(patterns.length);
    const values = new Array<unknown>(slots);
    objects[0] = rules;
    for (let at = 0; at < patterns.length; at++) {
      const { keys, parts } = patterns[at] as Pattern;
      const object = objects[at];
      let count = 0;
      if (keys === undefined) {
        if (!Array.isArray(object) || object.length !== parts.length) return undefined;
        for (const part of parts)
          if (!fits(object[count++], part, objects, values)) return undefined;
        continue;
      }
      if (!isPlainObject(object)) return undefined;
      for (const key in object) {
        if (key !== keys[count]) return undefined;
        if (!fits(object[key], parts[count++] as Part, objects, values)) return undefined;
      }
      if (count !== keys.length) return undefined;
    }
    return values;
  };

function fits(value: unknown, part: Part, objects: unknown[], values: unknown[]): boolean {
  switch (part.is) {
    case 'fixed':
      return value === part.value;
    case 'slot':
      values[part.slot.index] = value;
      return part.slot.accepts(value);
    case 'new':
      objects[part.pattern] = value;
      return true;
    case 'shared':
      return objects[part.pattern] === value;
  }
}
