// The values that coercion holds back until their turn comes.
import type { Prepared } from '../nodes/prepare.js';
import { presenceOf } from '../nodes/presence.js';
import { Held, type ValueNode } from '../run/node.js';
import { FAILED, type Outcome, Pending } from '../run/outcome.js';
import { type Key, noting, type Place } from '../run/place.js';
import { CONVERSION, type Run, resume } from '../run/run.js';
import type { Scope } from '../run/scope.js';

/** It was not sent as text, so an alternative that takes it as it was comes first. */
export class Converted extends Held {
  check(node: ValueNode, scope: Scope, key: Key, run: Run): Outcome {
    if (run.isTrial) run.noteLoss(CONVERSION);
    return node.check(this.value, scope, key, run);
  }
}

/** It is missing since it was left blank, which does not repeat a sibling that was not. */
export class LeftBlank extends Held {
  check(node: ValueNode, scope: Scope, key: Key, run: Run): Outcome {
    const outcome = node.check(this.value, scope, key, run);
    return outcome === this.value ? presenceOf(node).checkBlank(outcome, scope, key, run) : outcome;
  }
}

/** It stands in for data that was read as nothing, which nothing else would check. */
export class StandIn extends Held {
  check(node: ValueNode, scope: Scope, key: Key, run: Run): Outcome {
    // A field that rehearses a nested schema wants to know just that.
    return run.call.rehearsal ? undefined : node.check(this.value, scope, key, run);
  }
}

/** It has been rehearsed at `place`, which remembers what the user's functions gave. */
export class Rehearsed extends Held {
  /** A tentative one counts as never sent, should it fail after all. */
  constructor(
    value: unknown,
    private readonly place: Place,
    private readonly isTentative = false,
  ) {
    super(value);
  }

  check(node: ValueNode, outer: Scope, key: Key, run: Run): Outcome {
    const { memory } = this.place.notes ?? {};
    const scope = outer.at(noting(outer.place, { memory }));
    if (!this.isTentative) return node.check(this.value, scope, key, run);
    const trial = run.trial();
    const conclude = (outcome: Outcome, run: Run): Outcome => {
      if (outcome instanceof Pending) return resume(outcome, run, conclude);
      if (outcome !== FAILED) run.noteLoss(trial.loss);
      if (outcome !== FAILED || run.endsWith(trial)) return outcome;
      const { nullable } = presenceOf(node).terms;
      return node.check(
        nullable ? null : (node as Prepared).finish(undefined, scope, key),
        scope,
        key,
        run,
      );
    };
    return conclude(node.check(this.value, scope, key, trial), run);
  }
}
