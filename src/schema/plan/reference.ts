import { isFunction } from '../../mistakes/arguments.js';
import type { Place } from '../place.js';
import type { SchemaSource } from '../source.js';
import type { ShapeNode } from './nodes.js';
import type { Planner } from './planner.js';
import type { Shape } from './shape.js';
import { Slot } from './slot.js';

/** Where a reference has led: to a `schema`, or else to the rules that are bound to a `template`. */
interface Loop {
  readonly node: ShapeNode;
  readonly schema?: unknown;
  readonly template?: object;
}

/** Rules that only a call can give: those of a `fields` function, or what fills a slot. */
export class ReferenceNode {
  readonly kind = 'reference';
  /** The function or the slot. */
  readonly given: unknown;
  /** Whether no other rules are merged with those that it gives. */
  readonly standsAlone: boolean;
  /** Set once it has given the very rules that it stands in. */
  loop: Loop | undefined = undefined;
  readonly #isFunction: boolean;
  readonly #targets = new WeakMap<object, ShapeNode>();

  constructor(
    readonly planner: Planner,
    readonly shape: Shape,
  ) {
    const { parts, pending, variants } = shape;
    this.given = pending[0];
    this.#isFunction = !(this.given instanceof Slot) || this.given.accepts === isFunction;
    const areTags = parts.every((part) => typeof part === 'string');
    this.standsAlone = areTags && pending.length === 1 && variants.length === 0 && !shape.own;
  }

  /**
   * Whether a function has given these rules for the same object already. They then apply once, or
   * rules that recurse in two layers would double at each level of the data.
   */
  repeats(rules: unknown): boolean {
    return this.#isFunction && this.shape.asked.includes(rules);
  }

  /** The node for what was given, planned with `planner`. */
  planWith(planner: Planner, rules: unknown, place: Place): ShapeNode {
    const { shape } = this;
    const rest = shape.pending.slice(1);
    if (this.repeats(rules)) return planner.shape({ ...shape, pending: rest }, place);
    const asked = this.#isFunction ? [...shape.asked, rules] : shape.asked;
    return planner.shape({ ...shape, asked, pending: [rules, ...rest] }, place);
  }

  /** The node for a template's rules. They hold nothing of a caller's, so this plan may keep them. */
  ofTemplate(rules: object, size: number, place: Place): ShapeNode {
    const known = this.#targets.get(rules);
    if (known) return known;
    this.planner.grow(size);
    return this.#target(rules, this.planner, rules, place);
  }

  /** The node for a schema. It is kept only for as long as the schema is. */
  ofSchema(schema: object, source: SchemaSource, place: Place): ShapeNode {
    const planner = this.standsAlone ? source.plans.planner : this.planner.joinedWith(source);
    return this.#target(this.standsAlone ? planner : source, planner, schema, place);
  }

  #target(key: object, planner: Planner, rules: unknown, place: Place): ShapeNode {
    let node = this.#targets.get(key);
    if (node === undefined) {
      node = this.planWith(planner, rules, place);
      this.#targets.set(key, node);
    }
    return node;
  }
}
