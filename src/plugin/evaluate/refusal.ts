import { textOf } from '../source/module.js';
import type { Node } from '../source/syntax.js';

/** A value cannot be known when building. */
export class Refusal extends Error {
  /** The innermost call that could not make its schema for this reason. */
  site: Node | undefined;

  constructor(
    reason: string,
    readonly node: Node,
  ) {
    super(reason);
  }
}

/** A `RuleError` from this call. */
export class Mistake extends Error {
  constructor(
    message: string,
    readonly call: Node,
  ) {
    super(message);
  }
}

export function refuse(node: Node, predicate = 'cannot be worked out when building'): never {
  throw new Refusal(`\`${textOf(node)}\` ${predicate}`, node);
}
