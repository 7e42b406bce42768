import { type Code, js } from '../run/code.js';
import { CHANGES, ENTERS, may, TRANSFORMS } from '../run/facts.js';
import { Node, traitsOf } from '../run/node.js';
import { FAILED, type Outcome, Pending } from '../run/outcome.js';
import type { Key } from '../run/place.js';
import { type Run, resume } from '../run/run.js';
import type { Scope } from '../run/scope.js';
import { type Emitter, readsFields, type Spot, type Unit } from '../run/unit.js';

/** The order of a value's steps. A stage runs only if the ones before it have no failure. */
export const Stage = { guard: 0, rule: 1, children: 2, late: 3, transform: 4, output: 5 } as const;

/** Takes a value through steps. Each one's output is the next one's value. */
export class Pipe extends Node {
  readonly kind = 'pipe';

  constructor(
    readonly steps: readonly Node[],
    readonly bails: boolean,
  ) {
    super(traitsOf(steps));
  }

  override parts(): readonly Node[] {
    return this.steps;
  }

  /** Whether an earlier failure keeps this step from running. */
  isGated(index: number): boolean {
    const earlier = this.steps[index - 1]?.stage;
    return this.bails || earlier !== this.steps[index]?.stage || earlier === Stage.guard;
  }

  /** Whether the steps after this one would expect its output, as they do that of `with`. */
  feedsOthers(index: number): boolean {
    const { stage, traits } = this.steps[index] as Node;
    return stage === Stage.late && (traits & (ENTERS | TRANSFORMS)) !== 0;
  }

  check(value: unknown, scope: Scope, key: Key, run: Run): Outcome {
    return this.from(0, false, value, scope, key, run);
  }

  from(
    start: number,
    hadFailed: boolean,
    first: unknown,
    scope: Scope,
    key: Key,
    run: Run,
  ): Outcome {
    const { steps } = this;
    let value = first;
    let hasFailed = hadFailed;
    for (let index = start; index < steps.length; index++) {
      if (hasFailed && (run.stopped || this.isGated(index))) break;
      const outcome = (steps[index] as Node).check(value, scope, key, run);
      if (outcome === value) continue;
      if (outcome instanceof Pending) {
        return this.after(outcome, index, hasFailed, value, scope, key, run);
      }
      if (outcome !== FAILED) value = outcome;
      else if (this.feedsOthers(index)) return FAILED;
      // A lenient rehearsal reads the members whatever the container's own rules say.
      else hasFailed ||= !(run.isLenient && steps[index]?.stage === Stage.rule);
    }
    return hasFailed ? FAILED : value;
  }

  after(
    pending: Pending,
    index: number,
    hasFailed: boolean,
    value: unknown,
    scope: Scope,
    key: Key,
    run: Run,
  ) {
    return resume(pending, run, (outcome: Outcome, later) => {
      if (outcome !== FAILED) return this.from(index + 1, hasFailed, outcome, scope, key, later);
      return this.feedsOthers(index)
        ? FAILED
        : this.from(index + 1, true, value, scope, key, later);
    });
  }
}

export const emitPipe: Emitter<Pipe> = (node, spot, unit) => emitStepsFrom(0, node, spot, unit);

export function emitStepsFrom(start: number, pipe: Pipe, spot: Spot, unit: Unit): Code {
  const { value, frame } = spot;
  const [label, before] = [unit.name(js`steps`), unit.name(js`before`)];
  const code = pipe.steps.slice(start).map((step, offset) => {
    const index = start + offset;
    const own = unit.emit(step, spot);
    // A trial ends at its first failure.
    if (frame.sink.isTrial) return own;
    const gate =
      offset > 0 && pipe.isGated(index) ? js`if (failures !== ${before}) break ${label};` : js``;
    const isLast = index + 1 === pipe.steps.length || pipe.isGated(index + 1);
    const mayUndo = !isLast && (pipe.feedsOthers(index) || may(step, CHANGES));
    if (!mayUndo && !unit.mayWait(step)) return js`${gate} ${own}`;
    const [sent, earlier] = [unit.name(js`sent`), unit.name(js`earlier`)];
    const ifPending = unit.mayWait(step)
      ? js`if (pending !== undefined) {
          ${emitAfter(pipe, index, js`failures !== ${before}`, { ...spot, value: sent }, unit)}
          break ${label};
        }`
      : js``;
    // A step that fails has no output, so those beside it get the value as it was.
    const undo = pipe.feedsOthers(index) ? js`break ${label};` : js`${value} = ${sent};`;
    return js`${gate} const ${sent} = ${value}, ${earlier} = failures; ${own} ${ifPending}
      ${mayUndo ? js`if (failures !== ${earlier}) ${undo}` : js``}`;
  });
  return js`${label}: { const ${before} = failures; ${code} }`;
}

/** Leaves the steps after one that waits to the node. */
function emitAfter(pipe: Pipe, index: number, hasFailed: Code, spot: Spot, unit: Unit): Code {
  const later = pipe.steps.slice(index + 1);
  const args = unit.args(spot, later.some(readsFields));
  const after = js`pending = ${unit.constant(pipe)}.after(pending, ${index}, ${hasFailed}, ${args});`;
  return later.length > 0 ? after : js`if (${hasFailed}) ${after}`;
}
