import type { Fields } from '../../values/kinds.js';
import { SAFE_DEPTH } from '../place.js';
import { Stage, type Step } from '../plan/field.js';
import { settingsWithin } from '../plan/plan-field.js';
import { walkAnyOf, walkOnce } from './any-of.js';
import { walkFields } from './fields.js';
import { walkMembers } from './members.js';
import { FAILED, type Outcome, Pending } from './outcome.js';
import { failStep, failTooDeep, placeWithin } from './report.js';
import { type Run, resume } from './run.js';
import type { Target } from './scope.js';
import { walkOf } from './tried.js';
import { runCheck, runCustom, runTransform } from './user-code.js';
import { runWith } from './with.js';

/** Whether a failure of `previous`, or of a step before it, keeps `step` from running. */
export const isGated = (step: Step, previous: Step, bails: boolean): boolean =>
  bails || step.stage !== previous.stage || previous.stage === Stage.guard;

/** Takes a value through steps, from `index` on. Each step's output is the next one's value. */
export function runSteps(
  start: unknown,
  run: Run,
  target: Target,
  steps: readonly Step[],
  startIndex = 0,
  hadFailed = false,
): Outcome {
  let value = start;
  let hasFailed = hadFailed;
  for (let index = startIndex; index < steps.length; index++) {
    const step = steps[index] as Step;
    if (hasFailed) {
      const bails = target.field.bail ?? target.scope.settings.bail;
      if (run.stopped || isGated(step, steps[index - 1] as Step, bails)) break;
    }
    const outcome = runStep(value, run, target, step);
    if (outcome instanceof Pending) {
      return resume(outcome, run, afterWait, value, target, steps, index, hasFailed);
    }
    if (outcome !== FAILED) value = outcome;
    else if (leavesNoValue(step)) return FAILED;
    else hasFailed = true;
  }
  return hasFailed ? FAILED : value;
}

/** The steps after a failed `with` would expect its output. */
export const leavesNoValue = (step: Step): boolean => step.name === 'with';

function afterWait(
  outcome: Outcome,
  run: Run,
  value: unknown,
  target: Target,
  steps: readonly Step[],
  index: number,
  hasFailed: boolean,
): Outcome {
  if (outcome !== FAILED) return runSteps(outcome, run, target, steps, index + 1, hasFailed);
  if (leavesNoValue(steps[index] as Step)) return FAILED;
  return runSteps(value, run, target, steps, index + 1, true);
}

/** Runs one step. Generated code calls this for every step that it does not write out. */
export function runStep(value: unknown, run: Run, target: Target, step: Step): Outcome {
  const { rule } = step;
  if (rule) {
    if (rule.custom) return runCustom(value, run, target, step);
    const verdict = rule.test(value, step.arg, target.scope.settings, target.scope);
    return verdict === true ? value : failStep(value, run, target, step, verdict);
  }
  switch (step.name) {
    case 'check':
      return runCheck(value, run, target, step);
    case 'with':
      return runWith(value, run, target, step);
    case 'transform':
      return runTransform(value, run, target, step);
    case 'anyOf':
      return walkAnyOf(value, run, target, step);
    default:
      return run.isTrial
        ? descendOnce(value, run, target, step)
        : descend(value, run, target, step);
  }
}

function descend(container: unknown, run: Run, target: Target, step: Step): Outcome {
  const { field, scope } = target;
  if (field.has('anyOf') && failsGuardAgain(container, run, target)) return FAILED;
  const place = placeWithin(target, step);
  if (place.depth >= scope.settings.maxDepth) return failTooDeep(container, run, target);
  const settings = settingsWithin(field, scope.settings);
  try {
    return step.name === 'fields'
      ? walkFields(container as Fields, run, field, place, settings)
      : walkMembers(container, run, step, place, settings);
  } catch (error) {
    // `maxDepth` can be set higher than the stack goes. Near the top, an overflow is the user's own.
    if (place.depth < SAFE_DEPTH || !isStackOverflow(error)) throw error;
    return failTooDeep(container, run, target);
  }
}

/** The output of `anyOf` may no longer be the kind of container that the guards let through. */
const failsGuardAgain = (value: unknown, run: Run, target: Target): boolean =>
  target.field.steps.some(
    (step) =>
      step.stage === Stage.guard &&
      !step.rule?.custom &&
      runStep(value, run, target, step) === FAILED,
  );

const isStackOverflow = (error: unknown): boolean =>
  error instanceof Error &&
  (error.message.includes('call stack size') || error.message.includes('too much recursion'));

function descendOnce(container: unknown, run: Run, target: Target, step: Step): Outcome {
  const { field, scope } = target;
  const walk = walkOf(field, step, settingsWithin(field, scope.settings));
  return walkOnce(container, run, walk, (trial) => descend(container, trial, target, step));
}
