import { alternativesOf } from '../plan/alternatives.js';
import type { Step } from '../plan/field.js';
import { FAILED, type Outcome, Pending } from './outcome.js';
import { prepare } from './prepare.js';
import { fail } from './report.js';
import { type Run, resume } from './run.js';
import type { Target } from './scope.js';
import { endedWalk, trialOf } from './trials.js';

/** Gives the output of the first alternative that passes, from the one at `start` on. */
export function runAlternatives(
  value: unknown,
  run: Run,
  target: Target,
  step: Step,
  start = 0,
): Outcome {
  const { key, scope } = target;
  const alternatives = alternativesOf(target.field, step);
  for (let index = start; index < alternatives.rules.length; index++) {
    const field = alternatives.at(index, scope.place, key);
    const trial = trialOf(run);
    const outcome = run.call.checkField(prepare(value, field, scope), trial, { field, key, scope });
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
  return runAlternatives(value, run, target, step, index + 1);
}
