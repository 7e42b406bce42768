import { alternativesOf } from '../plan/alternatives.js';
import type { Step } from '../plan/field.js';
import { failAlternatives } from './causes.js';
import { placeWithin } from './children.js';
import { FAILED, type Outcome, Pending } from './outcome.js';
import { prepare } from './prepare.js';
import { type Run, resume } from './run.js';
import type { Target } from './scope.js';
import { endedWalk, trialOf } from './trials.js';

/** One value's way through an `anyOf`. */
interface Search {
  readonly value: unknown;
  readonly target: Target;
  readonly step: Step;
  readonly trials: Run[];
  /** Of those that passed by stripping keys, the one that lost least. */
  best: { readonly output: unknown; readonly loss: number } | undefined;
}

/** Gives the output of the first alternative that passes with all keys, or else that keeps most. */
export const runAlternatives = (value: unknown, run: Run, target: Target, step: Step): Outcome =>
  tryOthers(run, { value, target, step, trials: [], best: undefined });

function tryOthers(run: Run, search: Search): Outcome {
  const { value, target, step, trials } = search;
  const { length } = alternativesOf(target.field, step).rules;
  while (trials.length < length) {
    const trial = trialOf(run);
    const outcome = tryAlternative(value, trial, target, step, trials.push(trial) - 1);
    if (outcome instanceof Pending) return resume(outcome, run, afterWait, trial, search);
    if (isDecided(outcome, run, trial, search)) return outcome;
  }
  if (!search.best) return failAlternatives(value, run, target, (index) => trials[index], length);
  run.noteLoss(search.best.loss);
  return search.best.output;
}

function tryAlternative(value: unknown, trial: Run, target: Target, step: Step, index: number) {
  const { key, scope } = target;
  const field = alternativesOf(target.field, step).at(index, scope.place, key);
  const within = step.isShared ? placeWithin(target, step) : target.within;
  return trial.call.checkField(prepare(value, field, scope), trial, { field, key, scope, within });
}

const afterWait = (outcome: Outcome, run: Run, trial: Run, search: Search): Outcome =>
  isDecided(outcome, run, trial, search) ? outcome : tryOthers(run, search);

function isDecided(outcome: Outcome, run: Run, trial: Run, search: Search): boolean {
  if (outcome === FAILED) return endedWalk(trial, run);
  const { loss } = trial;
  if (loss < (search.best?.loss ?? Infinity)) search.best = { output: outcome, loss };
  return loss === 0;
}

/**
 * For generated code, which keeps no record of why an alternative without user code failed. Such a
 * one is `undefined` among the trials, and is tried again if its cause is wanted.
 */
export function failTried(
  value: unknown,
  run: Run,
  target: Target,
  step: Step,
  trials: readonly (Run | undefined)[],
): Outcome {
  const again = (index: number) => {
    const trial = trialOf(run);
    tryAlternative(value, trial, target, step, index);
    return trial;
  };
  return failAlternatives(value, run, target, (at) => trials[at] ?? again(at), trials.length);
}
