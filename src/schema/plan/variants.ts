import type { Place } from '../place.js';
import type { Field, Variants } from './field.js';
import type { ShapeNode } from './nodes.js';
import { planField, settle } from './plan-field.js';
import type { Planner } from './planner.js';
import { rulesOf, type Shape } from './shape.js';

/** Reads a tag, and goes on with the case that it names, merged with the object's other rules. */
export class VariantsNode {
  readonly kind = 'variants';
  readonly by: string;
  /** The tag's plan, without what the cases add to it. */
  readonly tag: Field;
  readonly names: readonly string[];
  readonly #cases: Variants['cases'];
  readonly #nodes = new Map<string, ShapeNode>();
  readonly #rest: Shape;
  #bareTag: Field | undefined;

  constructor(
    readonly planner: Planner,
    readonly shape: Shape,
    place: Place,
  ) {
    const [{ by, cases }, ...variants] = shape.variants as [Variants, ...Variants[]];
    this.by = by;
    this.#cases = cases;
    this.names = Object.keys(cases);
    this.#rest = { ...shape, parts: [...shape.parts, by], variants };
    this.tag = planField(rulesOf(this.#rest)[by], { planner, mode: shape.mode, place }, by);
  }

  /** The tag's plan without its `catch`. */
  get bareTag(): Field {
    this.#bareTag ??= settle(Object.assign(this.tag.copy(), { catch: undefined }));
    return this.#bareTag;
  }

  /** The node of the case with this name, if there is one. */
  caseNamed(name: string | undefined, place: Place): ShapeNode | undefined {
    if (name === undefined) return undefined;
    let node = this.#nodes.get(name);
    if (node === undefined && Object.hasOwn(this.#cases, name)) {
      node = this.planner.shape({ ...this.#rest, pending: [this.#cases[name]] }, place);
      this.#nodes.set(name, node);
    }
    return node;
  }
}

/** An object's keys are text, so the tags `1` and `true` choose the cases `'1'` and `'true'`. */
export function caseNameOf(tag: unknown): string | undefined {
  if (typeof tag === 'string') return tag;
  return typeof tag === 'number' || typeof tag === 'boolean' ? String(tag) : undefined;
}
