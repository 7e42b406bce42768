// Rules are evaluated by walking their syntax, not by running the user's code. So only what they
// reach is touched, and whatever could differ at run time is refused where it is met.
import type { Binding } from '../source/scopes.js';
import type { FunctionNode, Node } from '../source/syntax.js';

/** The local variables of a helper that is being evaluated. Outside of helpers there is none. */
export interface Frame {
  readonly values: Map<Binding, unknown>;
  readonly outer: Frame | undefined;
  readonly isCall: boolean;
  /** Stands for the one constant or schema for whose sake the helper was called. */
  readonly task: object;
}

export type MaybeFrame = Frame | undefined;

/** What expressions, patterns and statements ask of each other and of the evaluator. */
export interface Machine {
  evaluate(node: Node, frame: MaybeFrame): unknown;
  enter(outer: MaybeFrame, isCall?: boolean): Frame;
  /** The value of a name, or of a namespace's member. */
  read(node: Node, frame: MaybeFrame): unknown;
  assign(name: Node, value: unknown, frame: MaybeFrame): void;
  member(object: unknown, key: string, at: Node): unknown;
  call(fn: unknown, receiver: unknown, args: unknown[], at: Node): unknown;
  closure(fn: FunctionNode, frame: MaybeFrame): unknown;
  /** Refuses unless the object was made for the task at hand. */
  checkWritable(object: unknown, at: Node): void;
  /** Throws a refusal that was kept for later, so that it counts even if the library catches it. */
  rethrow(refusal: Error): never;
}
