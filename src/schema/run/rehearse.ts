// Some questions have no answer short of checking the value: what its members will be once they are
// read, or whether a group of blanks would pass. A rehearsal runs the very nodes that the check will,
// but no `check`, `transform` or custom rule. The user's other functions run once, for both.
import { newResolver } from './facts.js';
import type { Finding } from './issue.js';
import { type Node, visible } from './node.js';
import { FAILED, type Outcome } from './outcome.js';
import { type Key, once } from './place.js';
import { Run } from './run.js';
import type { Scope } from './scope.js';

export interface Rehearsed {
  readonly outcome: Outcome;
  readonly findings: readonly Finding[];
}

/** A strict one ends at its first failure. A lenient one goes on, and keeps what it read. */
export function rehearse(
  node: Node,
  value: unknown,
  scope: Scope,
  key: Key,
  isLenient: boolean,
  uncaughtAt?: number,
) {
  const call = {
    root: undefined,
    scheduler: undefined,
    resolver: newResolver(),
    rehearsal: { isLenient, uncaughtAt },
    runLong: undefined,
    isCutShort: false,
  };
  const run = new Run(call, isLenient ? Infinity : 1, true);
  return { outcome: node.check(value, scope, key, run), findings: run.failures } as Rehearsed;
}

/** A value with all that is in it prepared, as far as it would get. */
export function preview(node: Node, value: unknown, scope: Scope, key: Key): unknown {
  return once(scope.place, key, [node, scope.bindings], visible(value, scope, key), () => {
    const { outcome } = rehearse(node, value, scope, key, true);
    return outcome === FAILED ? visible(value, scope, key) : outcome;
  });
}
