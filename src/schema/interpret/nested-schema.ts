import { isMissing, listOf } from '../../values/kinds.js';
import { ROOT_KEY } from '../../values/paths.js';
import { Field } from '../plan/field.js';
import type { OptionsNode, ProcessorsNode } from '../plan/nested-schema.js';
import { Planner } from '../plan/planner.js';
import { rulesOf } from '../plan/shape.js';
import type { Process } from '../settings.js';
import { settingsInside } from '../source.js';
import { FAILED, type Outcome, Pending } from './outcome.js';
import { type Run, type RunNode, resume } from './run.js';
import type { Scope } from './scope.js';
import { callUser } from './user-code.js';

export function runOptions({ source, next }: OptionsNode, scope: Scope, run: Run): Outcome {
  const inside = scope.with(scope.sent, settingsInside(scope.settings, source), scope.bindings);
  return run.call.runNode(next, inside, run);
}

type Stage = (value: unknown, run: Run) => Outcome;

/** `runNext` checks the data between the processors. */
export function runProcessors(
  { own, shape, next }: ProcessorsNode,
  scope: Scope,
  run: Run,
  runNext: RunNode = run.call.runNode,
): Outcome {
  const { sent, settings, bindings } = scope;
  const field = new Field(new Planner(false), shape.mode);
  const target = { field, key: undefined, scope: scope.with({}, settings, bindings) };
  const stagesOf = (name: 'processInput' | 'processOutput'): Stage[] =>
    listOf<Process>(own[name] ?? []).map((process) => (value, run) => {
      // An input's processor that returns nothing has worked on its argument.
      const judge = (answer: unknown) =>
        answer === undefined && name === 'processInput' ? value : answer;
      return callUser(run, target, name, () => process(value), judge);
    });
  const check: Stage = (value, run) => {
    if (scope.place.depth === 0) run.call.root = value;
    return runNext(next, scope.with(value, settings, bindings), run);
  };
  const data = isMissing(sent) && !(ROOT_KEY in rulesOf(shape)) ? {} : sent;
  return follow(data, run, [...stagesOf('processInput'), check, ...stagesOf('processOutput')]);
}

function follow(outcome: Outcome, run: Run, stages: readonly Stage[]): Outcome {
  if (outcome instanceof Pending) return resume(outcome, run, follow, stages);
  const [next, ...rest] = stages;
  return outcome === FAILED || !next ? outcome : follow(next(outcome, run), run, rest);
}
