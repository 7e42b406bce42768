import { revision } from '../../registry/revision.js';
import type { Fields } from '../../values/kinds.js';
import { ROOT_KEY } from '../../values/paths.js';
import { type Place, ruleErrorAt } from '../place.js';
import { isRulesOfFields, type SchemaSource, sourceOf } from '../source.js';
import { notRules } from './mistakes.js';
import { modeInside } from './mode.js';
import { hasOptionsForCall } from './nested-schema.js';
import type { ShapeNode } from './nodes.js';
import { ObjectNode } from './object.js';
import { ReferenceNode } from './reference.js';
import { RootNode } from './root.js';
import { hasProcessors, identityOf, isPartial, rulesOf, type Shape, withPart } from './shape.js';
import { Slot } from './slot.js';
import { VariantsNode } from './variants.js';

// Rules as written have a finite plan. But data chooses among conditions, contexts and what functions
// give, and their combinations have no useful bound. The unit is about one object of rules.
const MAX_GROWTH = 10_000;
const FEW_NODES = 8;
const PLAIN_IDENTITY_LENGTH = 8;

interface Planned {
  readonly identity: readonly unknown[];
  readonly node: unknown;
}

/** Makes nodes, and gives the same one for the same rules. */
export class Planner {
  /** The first few nodes. For a small plan, a map would cost more than the rest of the planning. */
  readonly #first: Planned[] = [];
  #later: Map<unknown, Planned[]> | undefined;
  #size = 0;
  #joined: WeakMap<SchemaSource, Planner> | undefined;

  constructor(
    /** Whether its nodes outlive the call. */
    readonly isLasting: boolean,
    private readonly origin?: { readonly planner: Planner; readonly source: SchemaSource },
  ) {}

  /** Whether its owner should start afresh with another. */
  get isFull(): boolean {
    return this.#size > MAX_GROWTH;
  }

  /** Notes something planned for a combination, and not for a part of the rules as written. */
  grow(size = 2): void {
    this.origin?.planner.grow(size);
    const wasFull = this.isFull;
    this.#size += size;
    // A call that goes straight to generated code asks only whether the revision is the same.
    if (this.isFull && !wasFull && this.isLasting) revision.count++;
  }

  once<Node>(identity: readonly unknown[], make: () => Node): Node {
    const known = find(this.#first, identity) ?? find(this.#later?.get(identity[0]), identity);
    if (known) return known.node as Node;
    const node = make();
    if (this.#first.length < FEW_NODES) {
      this.#first.push({ identity, node });
    } else {
      this.#later ??= new Map();
      const alike = this.#later.get(identity[0]) ?? [];
      this.#later.set(identity[0], alike);
      alike.push({ identity, node });
    }
    // A long identity is that of several sets of rules, merged.
    if (!this.isLasting || identity.length > PLAIN_IDENTITY_LENGTH) this.grow();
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
    if (!isRulesOfFields(rules)) throw ruleErrorAt(place, undefined, notRules(rules));
    if (!source) return this.shape(withPart(shape, rules, shape.mode, shape.own), place);
    const mode = modeInside(shape.mode, source);
    const next = this.shape(withPart(shape, rules, mode, source.options ?? shape.own), place);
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
    if (hasRootRules(rulesOf(shape))) return new RootNode(this, shape, false);
    return shape.takesAnyValue
      ? new RootNode(this, shape, true)
      : new ObjectNode(this, shape, place);
  }
}

/** On rules that V8 has never seen, a loop is quicker than asking for the key. */
function hasRootRules(rules: Fields): boolean {
  for (const name in rules) if (name === ROOT_KEY) return rules[name] !== undefined;
  return false;
}

function find(planned: readonly Planned[] | undefined, identity: readonly unknown[]) {
  for (const one of planned ?? []) {
    if (one.identity[0] === identity[0] && areSame(one.identity, identity)) return one;
  }
  return undefined;
}

const areSame = (one: readonly unknown[], other: readonly unknown[]): boolean =>
  one.length === other.length && one.every((part, index) => part === other[index]);
