import type { Contents, Part } from './facts.js';
import type { Gate } from './gate.js';
import type { Outcome } from './outcome.js';
import type { Key, Place } from './place.js';
import type { Run } from './run.js';
import type { Scope } from './scope.js';
import type { Voice } from './voice.js';

/** Makes a value of what was sent. An object reads all its fields before it checks any. */
export interface Reader {
  /** Gives the value, or a {@link Held} one. */
  read(sent: unknown, scope: Scope, key: Key): unknown;
  /** Reads a tag again, since the case that it chose may give it a type. */
  reread(value: unknown, scope: Scope, key: Key): unknown;
}

const NONE: readonly never[] = [];

/** One piece of lowered rules. Each kind has a file in `../nodes/`. */
export abstract class Node implements Part<Node> {
  abstract readonly kind: string;
  facts: number | undefined = undefined;
  /** The generator's, which keeps a container's functions here. */
  link: unknown = undefined;
  /** For a step of a pipe: when it runs. */
  stage = 0;
  declare readonly contents?: Contents<Node> | undefined;
  declare readonly isInside?: boolean;
  declare readonly later?: NonNullable<Part<Node>['later']>;

  constructor(readonly traits: number) {}

  /**
   * Checks the value under `key` in the scope's container, and puts any failures on the run. A
   * container's node gets a scope of its own, and no key.
   */
  abstract check(value: unknown, scope: Scope, key: Key, run: Run): Outcome;

  parts(): readonly Node[] {
    return NONE;
  }
}

/** A node that adds one thing to another. */
export abstract class Wrapper extends Node {
  constructor(
    traits: number,
    readonly inner: Node,
  ) {
    super(traits | inner.traits);
    this.stage = inner.stage;
  }

  override parts(): readonly Node[] {
    return [this.inner];
  }
}

/** The node of a whole field or member. What it checks must have been through its reader. */
export abstract class ValueNode extends Node {
  /** Set if a value that was read as no object, and that it lets by, needs no `check`. */
  leaf: Gate | undefined = undefined;

  constructor(
    traits: number,
    readonly voice: Voice,
    readonly reader: Reader | undefined,
  ) {
    super(traits);
  }

  read(sent: unknown, scope: Scope, key: Key): unknown {
    return this.reader === undefined ? sent : this.reader.read(sent, scope, key);
  }
}

/** A value that was read, with something still to do when its turn comes. */
export abstract class Held {
  /** The value as far as it is known without running anything. */
  readonly shown: unknown;

  constructor(readonly value: unknown) {
    this.shown = shown(value);
  }

  /** The value as its siblings see it. */
  visible(scope: Scope, key: Key): unknown {
    return visible(this.value, scope, key);
  }

  /** `node` is the one that checks the value, which may itself be held. */
  abstract check(node: ValueNode, scope: Scope, key: Key, run: Run): Outcome;
}

export const shown = (value: unknown): unknown => (value instanceof Held ? value.shown : value);

export const visible = (value: unknown, scope: Scope, key: Key): unknown =>
  value instanceof Held ? value.visible(scope, key) : value;

export const traitsOf = (nodes: readonly Node[]): number => {
  let traits = 0;
  for (const node of nodes) traits |= node.traits;
  return traits;
};

/** Lowers something when a value first reaches it, so that a mistake in plain rules shows only there. */
export class Lazy<Made> {
  #made: Made | undefined = undefined;
  #isMaking = false;

  constructor(private readonly make: (place: Place) => Made) {}

  /** `undefined` until it is first needed. */
  get made(): Made | undefined {
    return this.#made;
  }

  get(place: Place): Made {
    if (this.#made !== undefined) return this.#made;
    if (this.#isMaking) throw new RangeError('The rules hold themselves');
    this.#isMaking = true;
    try {
      this.#made = this.make(place);
      return this.#made;
    } finally {
      this.#isMaking = false;
    }
  }
}
