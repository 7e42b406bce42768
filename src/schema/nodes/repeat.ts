import { type Node, Wrapper } from '../run/node.js';
import type { Outcome } from '../run/outcome.js';
import type { Key } from '../run/place.js';
import type { Run } from '../run/run.js';
import type { Scope } from '../run/scope.js';
import { type Bindings, filled } from '../run/slot.js';

/** A step that an earlier layer may have too. With slots, only a call can tell. */
export class Repeat extends Wrapper {
  readonly kind = 'repeat';

  constructor(
    inner: Node,
    readonly arg: unknown,
    readonly earlier: readonly unknown[],
  ) {
    super(0, inner);
  }

  isRepeated(bindings: Bindings | undefined): boolean {
    const arg = filled(this.arg, bindings);
    return this.earlier.some((one) => filled(one, bindings) === arg);
  }

  check(value: unknown, scope: Scope, key: Key, run: Run): Outcome {
    return this.isRepeated(scope.bindings) ? value : this.inner.check(value, scope, key, run);
  }
}
