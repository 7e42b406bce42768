import type { Step } from '../plan/field.js';
import { planMember, settingsWithin } from '../plan/plan-field.js';
import { FAILED, type Outcome, Pending } from './outcome.js';
import { prepare } from './prepare.js';
import { fail, MISMATCH } from './report.js';
import { endsWalk, Run, resume } from './run.js';
import { Scope, type Target } from './scope.js';
import { isSameWalk, type Walk } from './tried.js';

/** Gives the output of the first alternative that passes, from the one at `start` on. */
export function walkAnyOf(
  value: unknown,
  run: Run,
  target: Target,
  step: Step,
  start = 0,
): Outcome {
  const alternatives = step.arg as readonly unknown[];
  const { key, scope: outer } = target;
  const settings = settingsWithin(target.field, outer.settings);
  const scope = new Scope(outer.sent, outer.place, settings, outer.prepared);
  for (let index = start; index < alternatives.length; index++) {
    const field = planMember(alternatives[index], settings, scope.place, key);
    const trial = new Run(run.call, 1, true);
    const prepared = prepare(value, field, scope.sent, settings);
    const outcome = run.call.checkField(prepared, trial, { field, key, scope });
    if (outcome instanceof Pending) {
      return resume(outcome, run, afterWait, trial, value, target, step, index);
    }
    if (outcome !== FAILED || endedWalk(trial, run)) return outcome;
  }
  return fail(value, run, target, 'anyOf', undefined, 'anyOf');
}

function afterWait(
  outcome: Outcome,
  run: Run,
  trial: Run,
  value: unknown,
  target: Target,
  step: Step,
  index: number,
): Outcome {
  if (outcome !== FAILED || endedWalk(trial, run)) return outcome;
  return walkAnyOf(value, run, target, step, index + 1);
}

/** Passes on a failure that no other alternative could mend, and says whether there was one. */
function endedWalk(trial: Run, run: Run): boolean {
  const [failure] = trial.collect();
  if (!failure || !endsWalk(failure)) return false;
  run.add(failure);
  return true;
}

/**
 * Walks a container once for each set of rules, however many alternatives lead to it. Without
 * this, alternatives that recurse into the same children take exponential time.
 */
export function walkOnce(
  container: unknown,
  trial: Run,
  walk: Walk,
  start: (trial: Run) => Outcome,
): Outcome {
  trial.call.tried ??= new Map();
  const tried = trial.call.tried.get(container) ?? [];
  const earlier = tried.find((one) => isSameWalk(one.walk, walk));
  if (earlier) {
    if (earlier.outcome === FAILED) trial.add(MISMATCH);
    return earlier.outcome;
  }
  trial.call.tried.set(container, tried);
  // A trial of its own, or a failure elsewhere could cut short a walk that is then remembered.
  const own = new Run(trial.call, 1, true);
  const conclude = (outcome: Outcome, run: Run): Outcome => {
    if (outcome === FAILED && endedWalk(own, run)) return FAILED;
    tried.push({ walk, outcome });
    if (outcome === FAILED) run.add(MISMATCH);
    return outcome;
  };
  const outcome = start(own);
  if (!(outcome instanceof Pending)) return conclude(outcome, trial);
  // Not remembered until it ends: in cyclic data, a walk would find itself and wait for ever.
  const later = trial.fork();
  return new Pending(outcome.settled.then(([settled]) => [conclude(settled, later)]));
}
