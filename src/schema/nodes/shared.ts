// Several steps of one value may describe the same container, as `fields` and an `anyOf` beside it do.
// Each must leave alone the keys that another names, and hide what another calls secret, at any depth.
import { CLOSES, holds, may, SECRET, SHARES } from '../run/facts.js';
import { type Node, Wrapper } from '../run/node.js';
import type { Outcome } from '../run/outcome.js';
import { Outline } from '../run/outline.js';
import { type Key, noting, placeOf } from '../run/place.js';
import type { Run } from '../run/run.js';
import type { Scope } from '../run/scope.js';
import type { Emitter } from '../run/unit.js';

/** Tells a step of the others. */
export class Shared extends Wrapper {
  readonly kind = 'shared';

  constructor(
    inner: Node,
    readonly others: readonly Node[],
  ) {
    super(SHARES, inner);
  }

  check(value: unknown, scope: Scope, key: Key, run: Run): Outcome {
    const { place, bindings } = scope;
    const others = this.others.map((node) => ({ node, bindings }));
    const further = placeOf(place, key).notes?.beside;
    const besideValue = further?.with(others) ?? new Outline(others, run.call.resolver);
    const isSecretFurtherOut = place.notes?.isSecret;
    const isSecret = () =>
      this.others.some((node) => holds(node, SECRET, bindings)) || isSecretFurtherOut?.() === true;
    return this.inner.check(value, scope.at(noting(place, { besideValue, isSecret })), key, run);
  }
}

/** Generated code takes no notes, so it serves only where they would change nothing. */
export const emitShared: Emitter<Shared> = ({ inner, others }, spot, unit) =>
  may(inner, CLOSES) ||
  others.some((other) => may(other, SECRET | (inner.kind === 'enter' ? 0 : CLOSES)))
    ? undefined
    : unit.emit(inner, spot);
