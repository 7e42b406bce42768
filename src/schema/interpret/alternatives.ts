import { pathTo } from '../place.js';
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
  /** The alternative that has won here so often that it is tried first, and taken if it passes. */
  readonly favourite: number | undefined;
  tries: number;
  /** The fallback that the latest alternative gave. Siblings see it only if that one wins. */
  caught?: [fallback: unknown] | undefined;
  /** Of those that passed by stripping keys, the one that lost least. */
  best: { readonly output: unknown; readonly loss: number; readonly index: number } | undefined;
}

// Rules that a function makes anew cannot be remembered. Searching on at each level of them would take
// exponential time, so after this many searches at one path, the last one's answer stands.
const MAX_SEARCHES = 8;

const nameOf = ({ scope, key }: Target, { arg }: Step): string =>
  JSON.stringify([(arg as unknown[]).length, ...pathTo(scope.place, key)]);

/** Gives the output of the first alternative that passes with all keys, or else that keeps most. */
export function runAlternatives(value: unknown, run: Run, target: Target, step: Step): Outcome {
  const winner = run.isTrial ? run.call.winners?.get(nameOf(target, step)) : undefined;
  const favourite = winner && winner.searches >= MAX_SEARCHES ? winner.index : undefined;
  return tryOthers(run, { value, target, step, trials: [], favourite, tries: 0, best: undefined });
}

function tryOthers(run: Run, search: Search): Outcome {
  const { value, target, step, trials, favourite } = search;
  const { length } = step.arg as unknown[];
  while (search.tries < length) {
    const turn = search.tries++;
    const index =
      favourite === undefined || turn > favourite ? turn : turn === 0 ? favourite : turn - 1;
    const trial = trialOf(run);
    trials[index] = trial;
    search.caught = undefined;
    const onCatch = target.onCatch && noteCatch.bind(undefined, search);
    const outcome = tryAlternative(value, trial, target, step, index, onCatch);
    if (outcome instanceof Pending) return resume(outcome, run, afterWait, index, search);
    if (isDecided(outcome, run, index, search)) return outcome;
  }
  if (!search.best) return failAlternatives(value, run, target, (index) => trials[index], length);
  noteWinner(run, search, search.best.index);
  run.noteLoss(search.best.loss);
  return search.best.output;
}

function noteCatch(search: Search, fallback: unknown): void {
  search.caught = [fallback];
}

function noteWinner({ call, isTrial }: Run, { value, target, step }: Search, index: number): void {
  if (!isTrial || typeof value !== 'object') return;
  const name = nameOf(target, step);
  call.winners ??= new Map();
  call.winners.set(name, { index, searches: (call.winners.get(name)?.searches ?? 0) + 1 });
}

function tryAlternative(
  value: unknown,
  trial: Run,
  target: Target,
  step: Step,
  index: number,
  onCatch?: Target['onCatch'],
) {
  const { key, scope } = target;
  const field = alternativesOf(target.field, step).at(index, scope.place, key);
  const within = step.isShared ? placeWithin(target, step) : target.within;
  return trial.call.checkField(prepare(value, field, scope), trial, {
    field,
    key,
    scope,
    within,
    onCatch,
  });
}

const afterWait = (outcome: Outcome, run: Run, index: number, search: Search): Outcome =>
  isDecided(outcome, run, index, search) ? outcome : tryOthers(run, search);

function isDecided(outcome: Outcome, run: Run, index: number, search: Search): boolean {
  const trial = search.trials[index] as Run;
  if (outcome === FAILED) return endedWalk(trial, run);
  const { loss } = trial;
  if (loss > 0 && index !== search.favourite) {
    if (loss < (search.best?.loss ?? Infinity)) search.best = { output: outcome, loss, index };
    return false;
  }
  if (search.best) noteWinner(run, search, index);
  if (search.caught) search.target.onCatch?.(...search.caught);
  run.noteLoss(loss);
  return true;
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
