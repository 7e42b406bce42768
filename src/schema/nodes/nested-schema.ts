import { isMissing, listOf } from '../../values/kinds.js';
import type { Mode } from '../registries.js';
import { type Caller, callUser } from '../run/caller.js';
import { js } from '../run/code.js';
import { CHANGES, TRANSFORMS, WAITS } from '../run/facts.js';
import { type Node, Wrapper } from '../run/node.js';
import { FAILED, type Outcome, Pending } from '../run/outcome.js';
import type { Key } from '../run/place.js';
import { type Run, resume } from '../run/run.js';
import type { Scope } from '../run/scope.js';
import type { Emitter, Link } from '../run/unit.js';
import { Voice } from '../run/voice.js';
import type { OwnOptions, Process } from '../settings.js';
import { type SchemaSource, settingsInside } from '../source.js';

/** Enters a nested schema whose options are read during the call, such as `locale`. */
export class OptionsNode extends Wrapper {
  readonly kind = 'options';

  constructor(
    readonly source: SchemaSource,
    inner: Node,
  ) {
    super(0, inner);
  }

  check(data: unknown, scope: Scope, _: Key, run: Run): Outcome {
    const inside = scope.with(data, settingsInside(scope.settings, this.source));
    return this.inner.check(data, inside, undefined, run);
  }
}

/** Other settings mean another function, since each checks `maxDepth` once, at its start. */
export const emitOptions: Emitter<OptionsNode> = ({ source, inner }, { frame }, unit) =>
  unit.call(unit.link(inner), frame, {
    settings: js`${unit.constant(settingsInside)}(settings, ${unit.constant(source)})`,
  });

type Stage = (value: unknown, run: Run) => Outcome;

/** Runs `processInput` before the rules, and `processOutput` after them. */
export class Processors extends Wrapper {
  readonly kind = 'processors';

  constructor(
    readonly own: OwnOptions,
    readonly mode: Mode,
    /** Whether the rules have a `$root`, which may say what missing data means. */
    readonly hasRoot: boolean,
    inner: Node,
  ) {
    super(WAITS | CHANGES | TRANSFORMS, inner);
  }

  /** With a `link`, generated code checks the data between the processors. */
  check(sent: unknown, scope: Scope, _: Key, run: Run, link?: Link): Outcome {
    const { place, settings, bindings } = scope;
    // The rules are for what the processor gives, so without it they say nothing.
    if (run.call.rehearsal && this.own.processInput) return sent;
    const voice = new Voice(this.mode);
    const stagesOf = (name: 'processInput' | 'processOutput'): Stage[] =>
      listOf<Process>((!run.call.rehearsal && this.own[name]) || []).map((process) => {
        const caller: Caller = {
          name,
          voice,
          isBatched: false,
          invoke: (value) => process(value),
          // An input's processor that returns nothing has worked on its argument.
          judge: (answer, _, value) =>
            answer === undefined && name === 'processInput' ? value : answer,
        };
        return (value, run) => callUser(caller, value, scope.with({}), undefined, run);
      });
    const check: Stage = (value, run) => {
      if (place.depth === 0) run.call.root = value;
      const inside = scope.with(value);
      if (!link) return this.inner.check(value, inside, undefined, run);
      const way = run.isTrial ? link.trial : run.call.scheduler ? link.waiting : link.run;
      return way(value, run, place, settings, bindings, inside.tag);
    };
    const data = isMissing(sent) && !this.hasRoot ? {} : sent;
    return follow(data, run, [...stagesOf('processInput'), check, ...stagesOf('processOutput')]);
  }
}

function follow(outcome: Outcome, run: Run, stages: readonly Stage[]): Outcome {
  if (outcome instanceof Pending) return resume(outcome, run, follow, stages);
  const [next, ...rest] = stages;
  return outcome === FAILED || !next ? outcome : follow(next(outcome, run), run, rest);
}

export const emitProcessors: Emitter<Processors> = (node, spot, unit) =>
  unit.outcome(
    js`${unit.constant(node)}.check(${unit.args(spot, false)}, ${unit.link(node.inner)})`,
    spot.frame.sink,
    spot.value,
  );
