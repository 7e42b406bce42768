import { revision } from '../../registry/revision.js';
import type { Node } from '../run/node.js';
import type { Place } from '../run/place.js';
import type { SchemaSource } from '../source.js';
import type { Shape } from './shape.js';

// Rules as written have a finite set of nodes. But data chooses among conditions, contexts and what
// functions give, and their combinations have no useful bound. The unit is about one object of rules.
const MAX_GROWTH = 10_000;
const FEW_NODES = 8;
const PLAIN_IDENTITY_LENGTH = 8;

interface Made {
  readonly identity: readonly unknown[];
  readonly node: unknown;
}

/** Makes nodes, and gives the same one for the same rules, so that recursion is a cycle. */
export abstract class Lowering {
  /** The first few nodes. For small rules, a map would cost more than the rest of the lowering. */
  readonly #first: Made[] = [];
  #later: Map<unknown, Made[]> | undefined;
  #size = 0;
  #joined: WeakMap<SchemaSource, Lowering> | undefined;

  constructor(
    /** Whether its nodes outlive the call. */
    readonly isLasting: boolean,
    private readonly origin?: { readonly lowering: Lowering; readonly source: SchemaSource },
  ) {}

  /** The node for an object's rules. `place` serves only to say where a mistake is. */
  abstract shape(shape: Shape, place: Place): Node;

  abstract another(isLasting: boolean, origin?: Lowering['origin']): Lowering;

  /** Whether its owner should start afresh with another. */
  get isFull(): boolean {
    return this.#size > MAX_GROWTH;
  }

  /** Notes something made for a combination, and not for a part of the rules as written. */
  grow(size = 2): void {
    this.origin?.lowering.grow(size);
    const wasFull = this.isFull;
    this.#size += size;
    // A call that goes straight to generated code asks only whether the revision is the same.
    if (this.isFull && !wasFull && this.isLasting) revision.count++;
  }

  once<Kind>(identity: readonly unknown[], make: () => Kind): Kind {
    const known = find(this.#first, identity) ?? find(this.#later?.get(identity[0]), identity);
    if (known) return known.node as Kind;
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

  /** The lowering for these rules merged with a schema's. It goes when either of the two does. */
  joinedWith(source: SchemaSource): Lowering {
    for (let { origin } = this; origin; origin = origin.lowering.origin) {
      if (origin.source === source) return this;
    }
    this.#joined ??= new WeakMap();
    const joined =
      this.#joined.get(source) ?? this.another(this.isLasting, { lowering: this, source });
    this.#joined.set(source, joined);
    return joined;
  }
}

function find(made: readonly Made[] | undefined, identity: readonly unknown[]) {
  for (const one of made ?? []) {
    if (one.identity[0] === identity[0] && areSame(one.identity, identity)) return one;
  }
  return undefined;
}

const areSame = (one: readonly unknown[], other: readonly unknown[]): boolean =>
  one.length === other.length && one.every((part, index) => part === other[index]);
