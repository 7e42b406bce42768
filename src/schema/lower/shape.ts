import { writeField } from '../../values/fields.js';
import type { Fields } from '../../values/kinds.js';
import type { Mode } from '../registries.js';
import type { Variants } from '../rules/grammar.js';
import type { OwnOptions } from '../settings.js';

/** Several sets of field rules that all apply to one value. The same set applies once. */
export class Layers {
  readonly layers: readonly unknown[];

  constructor(layers: readonly unknown[]) {
    this.layers = [...new Set(layers.flatMap(layersOf))];
  }
}

export const layersOf = (rules: unknown): readonly unknown[] =>
  rules instanceof Layers ? rules.layers : [rules];

/** All the rules for one object's fields, part of the way through being merged. */
export interface Shape {
  readonly mode: Mode;
  /** What is merged so far: rules, and the name of each tag that has chosen a case. */
  readonly parts: readonly (Fields | string)[];
  /** What is still to come: rules, schemas and functions, and after those the variants. */
  readonly pending: readonly unknown[];
  readonly variants: readonly Variants[];
  /** The options of the last schema among the parts that has any. */
  readonly own: OwnOptions | undefined;
  /** Whether every field may be left out. */
  readonly isPartial: boolean;
  /** Whether `values` or `keys` describe the keys that the parts do not name. */
  readonly isOpen: boolean;
  /** Unset where a guard has already seen to it that the value is an object. */
  readonly takesAnyValue: boolean;
}

const NONE: readonly never[] = [];

export const startShape = (
  mode: Mode,
  pending: readonly unknown[],
  how: Partial<Shape>,
): Shape => ({
  mode,
  parts: NONE,
  pending,
  variants: how.variants ?? NONE,
  own: undefined,
  isPartial: how.isPartial ?? false,
  isOpen: how.isOpen ?? false,
  takesAnyValue: how.takesAnyValue ?? false,
});

/** The shape with all that was pending merged. Written out, as V8 spreads an object slowly. */
export const withParts = (
  shape: Shape,
  parts: Shape['parts'],
  mode: Mode,
  own: Shape['own'],
  takesAnyValue: boolean,
): Shape => ({
  mode,
  parts,
  pending: NONE,
  variants: shape.variants,
  own,
  isPartial: shape.isPartial,
  isOpen: shape.isOpen,
  takesAnyValue,
});

const NO_RULES: Fields = Object.freeze({});

/** The parts as one set of rules. A field that several of them name has the rules of all. */
export function rulesOf({ parts }: Shape): Fields {
  if (parts.length === 1 && typeof parts[0] === 'object') return parts[0];
  const byName = new Map<string, unknown[]>();
  for (const part of parts) {
    const entries = typeof part === 'string' ? [[part, NO_RULES] as const] : Object.entries(part);
    for (const [name, rules] of entries) {
      if (byName.has(name)) byName.get(name)?.push(rules);
      else byName.set(name, [rules]);
    }
  }
  const merged: Fields = {};
  for (const [name, layers] of byName) {
    writeField(merged, name, layers.length === 1 ? layers[0] : new Layers(layers));
  }
  return merged;
}

export const hasProcessors = (own: OwnOptions | undefined): boolean =>
  own?.processInput !== undefined || own?.processOutput !== undefined;

export const isPartial = (shape: Shape): boolean => shape.isPartial || shape.own?.partial === true;

/** All that decides which node a shape becomes. What tells most shapes apart comes first. */
export function identityOf(shape: Shape): unknown[] {
  const { mode, parts, pending, variants, own, isOpen, takesAnyValue } = shape;
  // A later schema's options replace `own`, so until none can come, it counts whole.
  const isLast = pending.length + variants.length === 0;
  const options = isLast && !hasProcessors(own) ? own?.meta : own;
  const partial = isLast ? isPartial(shape) : shape.isPartial;
  const flags = (partial ? 4 : 0) + (isOpen ? 2 : 0) + (takesAnyValue ? 1 : 0);
  const first = pending[0] ?? variants[0] ?? parts.at(-1);
  if (isLast && parts.length === 1) return [first, mode, flags, options];
  return [first, mode, flags, options, parts.length, ...parts, ...pending, ...variants];
}
