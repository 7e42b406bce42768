import { SHORTCUTS } from '../../values/shortcuts.js';
import { type Code, js } from '../run/code.js';
import { CALLS_USER, ENTERS, may } from '../run/facts.js';
import { Lazy, Node } from '../run/node.js';
import type { Outcome } from '../run/outcome.js';
import { type Key, noting, type Owner, type Place, placeOf, TOP } from '../run/place.js';
import { failTooDeep } from '../run/report.js';
import type { Run } from '../run/run.js';
import { Scope } from '../run/scope.js';
import type { Bindings } from '../run/slot.js';
import type { Emitter, Frame, Spot, Unit } from '../run/unit.js';
import type { Voice } from '../run/voice.js';
import { WARM_UP } from '../run/warm-up.js';
import { recallLink } from './recall.js';

/** A depth that no stack is too small for. */
const SAFE_DEPTH = 32;

const isStackOverflow = (error: unknown): boolean =>
  error instanceof Error &&
  (error.message.includes('call stack size') || error.message.includes('too much recursion'));

/** Gives a value a scope of its own, and hands it to the node of what is inside. */
export class Enter extends Node {
  readonly kind = 'enter';
  /** False for `with`, whose schema takes any value and is no deeper than the field. */
  override readonly isInside: boolean;
  readonly #inner: Lazy<Node>;
  #isOwner: boolean | undefined = undefined;

  /** `name` is the key that has the rules, and `hasCases` says that they have `variants`. */
  constructor(
    readonly voice: Voice,
    readonly name: string,
    readonly hasCases: boolean,
    lower: (place: Place) => Node,
  ) {
    super(ENTERS);
    this.isInside = name !== 'with';
    this.#inner = new Lazy(lower);
  }

  /** `place` serves only to say where a mistake is. */
  inner(place = TOP): Node {
    return this.#inner.get(place);
  }

  override parts(): readonly Node[] {
    return [this.inner()];
  }

  /** Whether what is inside may have to ask this value for its wording or its secrets. */
  get isOwner(): boolean {
    this.#isOwner ??=
      this.hasCases || (this.voice.hasWording && (this.name === 'fields' || !this.isInside));
    return this.#isOwner;
  }

  owned(place: Place, bindings: Bindings | undefined, onFailure?: Owner['onFailure']): Place {
    const { voice, hasCases } = this;
    return noting(place, {
      owner: { voice, bindings, hasCases, onFailure, outer: place.notes?.owner },
    });
  }

  /** `onFailure` takes the outcomes of an object's fields, should it fail. */
  check(value: unknown, scope: Scope, key: Key, run: Run, onFailure?: Owner['onFailure']): Outcome {
    const { settings, bindings } = scope;
    let place = placeOf(scope.place, key);
    if (onFailure || this.isOwner || place.notes?.owner?.onFailure)
      place = this.owned(place, bindings, onFailure);
    const inside = new Scope(value, place, settings, bindings);
    if (!this.isInside) return this.inner(place).check(value, inside, undefined, run);
    if (place.depth >= settings.maxDepth) return failTooDeep(value, this.voice, scope, key, run);
    try {
      const node = this.inner(place);
      if (run.contest) return run.contest.recall(node as never, inside as never, run);
      const { runLong } = run.call;
      const isLong =
        SHORTCUTS &&
        runLong &&
        node.kind === 'list' &&
        (value as unknown[]).length >= WARM_UP.members;
      return isLong && !run.isTrial && !place.notes?.beside
        ? runLong(node as never, inside as never, run)
        : node.check(value, inside, undefined, run);
    } catch (error) {
      // `maxDepth` can be set higher than the stack goes. Near the top, an overflow is the user's own.
      if (place.depth < SAFE_DEPTH || !isStackOverflow(error)) throw error;
      return failTooDeep(value, this.voice, scope, key, run);
    }
  }
}

export function frameWithin(node: Enter, { frame, key, value }: Spot, unit: Unit): Frame {
  // An owner is made in the call, and does not reach the members.
  const isKnown = frame.fixed && typeof key !== 'object' && !(key === undefined && frame.isOwned);
  const fixed = isKnown ? placeOf(frame.fixed as Place, key) : undefined;
  const own: Code = fixed
    ? unit.constant(fixed)
    : js`${unit.constant(placeOf)}(${frame.place}, ${unit.key(key)})`;
  const depth = frame.depth + (key === undefined ? 0 : 1);
  unit.depth = Math.max(unit.depth, depth);
  return {
    data: value,
    place: node.isOwner ? js`${unit.constant(node)}.owned(${own}, bindings)` : own,
    fixed,
    path: frame.path && (key === undefined ? frame.path : [...frame.path, key]),
    depth,
    sink: frame.sink,
    enclosing: frame.enclosing,
    isOwned: node.isOwner || (key === undefined && frame.isOwned),
  };
}

export const emitEnter: Emitter<Enter> = (node, spot, unit) => {
  const inner = node.inner();
  const frame = frameWithin(node, spot, unit);
  const { data, place, sink } = frame;
  // Built-in rules may run again on a container. User code may not, nor what could recurse.
  const isRepeatable =
    !sink.isContested || (!may(inner, CALLS_USER) && unit.canWriteOut(inner, frame));
  if (!node.isInside || isRepeatable) return unit.container(inner, frame);
  const args = js`${unit.constant(inner)}, ${unit.link(inner)}, ${data}, ${sink.run()}, ${place}, settings, bindings`;
  return unit.outcome(js`${unit.constant(recallLink)}(${args})`, sink, data);
};
