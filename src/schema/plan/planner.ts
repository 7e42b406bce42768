import { ROOT_KEY } from '../../values/paths.js';
import { revision } from '../../values/revision.js';
import { type Place, ruleErrorAt } from '../place.js';
import { isRulesObject, type SchemaSource, sourceOf } from '../source.js';
import { notRules } from './mistakes.js';
import { modeInside } from './mode.js';
import { hasOptionsForCall } from './nested-schema.js';
import type { ShapeNode } from './nodes.js';
import { ObjectNode } from './object.js';
import { ReferenceNode } from './reference.js';
import { RootNode } from './root.js';
import { hasProcessors, identityOf, isPartial, rulesOf, type Shape } from './shape.js';
import { Slot } from './slot.js';
import { VariantsNode } from './variants.js';

// Data chooses which conditions and cases are planned, and their combinations have no useful bound.
const MAX_NODES = 5000;

interface Planned {
  readonly identity: readonly unknown[];
  readonly node: unknown;
}

/** Makes nodes, and gives the same one for the same rules. */
export class Planner {
  readonly #planned = new Map<unknown, Planned[]>();
  #size = 0;
  #joined: WeakMap<SchemaSource, Planner> | undefined;

  constructor(
    /** Whether its nodes outlive the call. */
    readonly isLasting: boolean,
    private readonly origin?: { readonly planner: Planner; readonly source: SchemaSource },
  ) {}

  /** Whether its owner should start afresh with another. */
  get isFull(): boolean {
    return this.#size > MAX_NODES;
  }

  grow(): void {
    this.origin?.planner.grow();
    // A schema that calls its code directly asks nothing else.
    if (this.#size++ === MAX_NODES && this.isLasting) revision.count++;
  }

  once<Node>(identity: readonly unknown[], make: () => Node): Node {
    const alike = this.#planned.get(identity[0]);
    const known = alike?.find((one) => areSame(one.identity, identity));
    if (known) return known.node as Node;
    const node = make();
    // Making it may have added to the list.
    this.#planned.set(identity[0], [...(this.#planned.get(identity[0]) ?? []), { identity, node }]);
    this.grow();
    return node;
  }

  /** The planner for these rules merged with a schema's. It goes when either of the two does. */
  joinedWith(source: SchemaSource): Planner {
    for (let { origin } = this; origin; origin = origin.planner.origin) {
      if (origin.source === source) return this;
    }
    this.#joined ??= new WeakMap();
    const joined =
      this.#joined.get(source) ?? new Planner(this.isLasting, { planner: this, source });
    this.#joined.set(source, joined);
    return joined;
  }

  /** Merges a shape's pending rules for as long as they are known, and plans what comes then. */
  shape(shape: Shape, place: Place): ShapeNode {
    if (shape.pending.length === 0) {
      return this.once(identityOf(shape), () => this.#mergedShape(shape, place));
    }
    const given = shape.pending[0];
    if (typeof given === 'function' || given instanceof Slot) {
      return this.once(identityOf(shape), () => new ReferenceNode(this, shape));
    }
    const source = sourceOf(given);
    const rules = source?.rules ?? given;
    if (!isRulesObject(rules)) throw ruleErrorAt(place, undefined, notRules(rules));
    const merged = { ...shape, parts: [...shape.parts, rules], pending: shape.pending.slice(1) };
    if (!source) return this.shape(merged, place);
    const own = source.options ?? shape.own;
    const next = this.shape({ ...merged, mode: modeInside(shape.mode, source), own }, place);
    if (!hasOptionsForCall(source)) return next;
    return this.once([next, source], () => ({ kind: 'options', source, next }));
  }

  #mergedShape(shape: Shape, place: Place): ShapeNode {
    const { own } = shape;
    if (shape.variants.length > 0) return new VariantsNode(this, shape, place);
    if (own && hasProcessors(own)) {
      const inner = { ...shape, own: undefined, isPartial: isPartial(shape), takesAnyValue: true };
      return { kind: 'processors', own, shape, next: this.shape(inner, place) };
    }
    if (rulesOf(shape)[ROOT_KEY] !== undefined) return new RootNode(this, shape, false);
    return shape.takesAnyValue
      ? new RootNode(this, shape, true)
      : new ObjectNode(this, shape, place);
  }
}

const areSame = (one: readonly unknown[], other: readonly unknown[]): boolean =>
  one.length === other.length && one.every((part, index) => part === other[index]);
