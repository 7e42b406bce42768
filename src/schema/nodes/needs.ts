// A check that `needs` some fields runs once those have passed. If all fields pass, it is a step like
// any other. If some fail, the node that entered the object runs it on the outcomes.
import { readField, writeField } from '../../values/fields.js';
import type { Fields } from '../../values/kinds.js';
import { js } from '../run/code.js';
import { type Node, type ValueNode, Wrapper } from '../run/node.js';
import { allOf, FAILED, type Outcome, Pending } from '../run/outcome.js';
import type { Key } from '../run/place.js';
import { type Run, resume } from '../run/run.js';
import type { Scope } from '../run/scope.js';
import type { Emitter } from '../run/unit.js';
import { type Enter, frameWithin } from './enter.js';
import type { ObjectNode } from './object.js';
import { presenceOf } from './presence.js';
import type { CodeNode } from './user-code.js';
import type { WatchedLayout } from './watched.js';

/** Gives a check the fields that it needs, unless one has failed or is left out of a partial update. */
export class Needs extends Wrapper {
  readonly kind = 'needs';

  constructor(
    readonly names: readonly string[],
    readonly code: CodeNode,
  ) {
    super(0, code);
  }

  check(outcomes: unknown, scope: Scope, key: Key, run: Run): Outcome {
    const needed: Fields = {};
    for (const name of this.names) {
      const outcome = readField(outcomes as Fields, name);
      if (outcome === FAILED) return outcomes;
      if (outcome !== undefined) writeField(needed, name, outcome);
      else {
        const field = this.code.voice.whole?.partAt([name], scope.bindings);
        if (field && presenceOf(field.node as ValueNode).terms.isOfPartial) return outcomes;
      }
    }
    const keep = (outcome: Outcome) => (outcome === FAILED ? FAILED : outcomes);
    const outcome = this.code.check(needed, scope, key, run);
    return outcome instanceof Pending ? resume(outcome, run, keep) : keep(outcome);
  }
}

/** Enters an object whose fields such checks wait for. */
export class Feeding extends Wrapper {
  readonly kind = 'feeding';

  constructor(
    readonly enter: Enter,
    readonly checks: readonly Node[],
  ) {
    super(checks[0]?.traits ?? 0, enter);
  }

  check(value: unknown, scope: Scope, key: Key, run: Run): Outcome {
    let outcomes: Fields | undefined;
    const conclude = (outcome: Outcome, run: Run): Outcome =>
      outcome === FAILED && outcomes ? this.feed(outcomes, scope, key, run) : outcome;
    const outcome = this.enter.check(value, scope, key, run, (left) => {
      outcomes = left;
    });
    return outcome instanceof Pending ? resume(outcome, run, conclude) : conclude(outcome, run);
  }

  /** For generated code. `values` will hold the outcomes of the fields by the time `pending` ends. */
  feedLater(pending: Pending, values: Outcome[], data: Fields, scope: Scope, key: Key, run: Run) {
    const { layout } = this.enter.inner() as ObjectNode;
    return resume(pending, run, (outcome: Outcome, later) =>
      outcome === FAILED ? this.feed(layout.copy(data, values, false), scope, key, later) : outcome,
    );
  }

  /** Runs the checks whose fields passed, in an object where others failed. */
  feed(outcomes: Fields, scope: Scope, key: Key, run: Run): Outcome {
    const results = this.checks.map((one) =>
      run.stopped ? FAILED : one.check(outcomes, scope, key, run),
    );
    const isPending = results.some((result) => result instanceof Pending);
    return isPending ? resume(allOf(results), run, () => FAILED) : FAILED;
  }
}

export const emitFeeding: Emitter<Feeding> = (node, spot, unit) => {
  const { sink } = spot.frame;
  // A trial ends at the first failure, and with it the checks.
  if (sink.isTrial) return unit.emit(node.enter, spot);
  const inner = node.enter.inner() as ObjectNode<WatchedLayout>;
  const frame = frameWithin(node.enter, spot, unit);
  // Only an object that is written out here leaves its outcomes in a variable.
  if (
    inner.kind !== 'object' ||
    inner.layout.catching.length > 0 ||
    !unit.canWriteOut(inner, frame)
  )
    return undefined;
  const outcomes = unit.name(js`outcomes`);
  const feeding = unit.constant(node);
  const ifPending = () =>
    js`if (pending !== undefined && ${outcomes} !== undefined) {
      pending = ${feeding}.feedLater(pending, ${outcomes}, ${unit.args(spot, true)});
    } else`;
  const feed = js`${feeding}.feed(${unit.args({ ...spot, value: outcomes }, true)})`;
  return js`let ${outcomes}; ${unit.container(inner, { ...frame, outcomes })}
    ${unit.mayWait(inner) ? ifPending() : js``}
    if (${outcomes} !== undefined) { ${unit.outcome(feed, sink)} }`;
};
