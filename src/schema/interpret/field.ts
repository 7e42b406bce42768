import type { Rule, Test } from '../../validators/define.js';
import { TYPE_TESTS, type TypeName } from '../../validators/type-tests.js';
import { isBlank } from '../../values/blank.js';
import { isMissing } from '../../values/kinds.js';
import { Refusal } from '../../values/refusal.js';
import { type Field, isGated, isRepeated, leavesNoValue, Stage, Step } from '../plan/field.js';
import { filled } from '../plan/slot.js';
import { runAlternatives } from './alternatives.js';
import { runCatching } from './catch.js';
import { placeWithin, runChildren, runSchema } from './children.js';
import { runConditions } from './condition.js';
import { stepsForMissing } from './missing.js';
import { runNeeding } from './needs.js';
import { FAILED, type Outcome, Pending } from './outcome.js';
import { LEFT_BLANK, Rejected, visibleValue } from './prepare.js';
import { recheck } from './recheck.js';
import { absorb, failStep } from './report.js';
import { type Run, resume } from './run.js';
import type { Target } from './scope.js';
import { runUserCode } from './user-code.js';

/** Checks one prepared value. */
export function checkField(value: unknown, run: Run, target: Target): Outcome {
  const { field } = target;
  if (field.conditions.length > 0) return runConditions(value, run, target);
  if (isMissing(value)) return field.mindsMissing ? checkMissing(value, run, target) : value;
  const isCaught = field.catch !== undefined && !isMissing(visibleValue(value));
  return isCaught
    ? runCatching(value, run, target, checkPresent)
    : checkPresent(value, run, target);
}

function checkPresent(value: unknown, run: Run, target: Target): Outcome {
  const { field } = target;
  if (typeof value === 'object' && value instanceof Rejected) {
    return reportRejected(value, run, target);
  }
  if (field.allowBlank && isAllowedBlank(value, field)) {
    return typeof value === 'string' ? matchBlank(value, run, target) : value;
  }
  return runSteps(value, run, target, field.steps, 0, false);
}

/** `[]` and `{}` are blank too, but `allowBlank` never lets them past another type. */
export function isAllowedBlank(value: unknown, { type }: Field): boolean {
  if (!isBlank(value)) return false;
  return typeof value === 'string' || type === undefined || TYPE_TESTS[type as TypeName]?.(value);
}

function checkMissing(value: null | undefined, run: Run, target: Target): Outcome {
  let steps: Step[];
  try {
    steps = stepsForMissing(value, target);
  } catch (error) {
    return absorb(error, run, target);
  }
  return runSteps(value, run, target, steps, 0, false);
}

function reportRejected({ sent, cause }: Rejected, run: Run, target: Target): Outcome {
  if (cause === LEFT_BLANK) return checkLeftBlank(sent as null | undefined, run, target);
  if (!(cause instanceof Refusal)) return absorb(cause, run, target);
  const step = new Step('rule', 'type', target.field.type, Stage.guard);
  return failStep(sent, run, target, step, cause);
}

function checkLeftBlank(value: null | undefined, run: Run, target: Target): Outcome {
  const outcome = checkField(value, run, target);
  return outcome === value ? matchBlank(value, run, target) : outcome;
}

/** A blank input skips the rules, but one that was to repeat another does not match it. */
function matchBlank(value: unknown, run: Run, target: Target): Outcome {
  const { field, scope } = target;
  const unmatched = field.steps.find(({ name, kind, arg }) => {
    if (name !== 'sameAs' || kind !== 'rule') return false;
    return !isBlank(scope.sibling(filled(arg, scope.bindings) as string));
  });
  return unmatched ? failStep(value, run, target, unmatched, false) : value;
}

/** Takes a value through steps, from `start` on. Each step's output is the next one's value. */
function runSteps(
  first: unknown,
  run: Run,
  target: Target,
  steps: readonly Step[],
  start: number,
  hadFailed: boolean,
): Outcome {
  let value = first;
  let hasFailed = hadFailed;
  for (let index = start; index < steps.length; index++) {
    const step = steps[index] as Step;
    if (hasFailed && (run.stopped || isGated(target.field, step, steps[index - 1] as Step))) break;
    if (step.kind === 'rule') {
      if (!passesRule(value, run, target, step)) hasFailed = true;
      continue;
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

function passesRule(value: unknown, run: Run, target: Target, step: Step): boolean {
  const { scope } = target;
  if (step.twins && isRepeated(step, scope.bindings)) return true;
  // The quicker test serves present values only.
  const test = isMissing(value) ? (step.rule as Rule).test : (step.test as Test<unknown>);
  const verdict = test(value, filled(step.arg, scope.bindings), scope.settings, scope);
  if (verdict === true) return true;
  failStep(value, run, target, step, verdict);
  return false;
}

export function runStep(value: unknown, run: Run, target: Target, step: Step): Outcome {
  switch (step.kind) {
    case 'rule':
      return passesRule(value, run, target, step) ? value : FAILED;
    case 'children':
      if (step.rechecksGuards && failsGuardAgain(value, run, target)) return FAILED;
      if (step.feedsChecks) return runFeeding(value, run, target, step);
      return recheck(runChildren(value, run, target, step), run, value, target, step);
    case 'schema':
      return recheck(runSchema(value, run, target, step), run, value, target, step);
    case 'alternatives':
      return recheck(runAlternatives(value, run, target, step), run, value, target, step);
    case 'custom':
    case 'check':
    case 'transform':
    case 'foreign':
      return isRepeated(step, target.scope.bindings)
        ? value
        : runUserCode(value, run, target, step);
    default:
      return step.kind satisfies never;
  }
}

function runFeeding(value: unknown, run: Run, target: Target, step: Step): Outcome {
  const place = placeWithin(target, step);
  const conclude = (outcome: Outcome, run: Run): Outcome =>
    outcome === FAILED
      ? runNeeding(place.owner?.outcomes, run, target, runStep)
      : recheck(outcome, run, value, target, step);
  const outcome = runChildren(value, run, target, step, place);
  return outcome instanceof Pending ? resume(outcome, run, conclude) : conclude(outcome, run);
}

const failsGuardAgain = (value: unknown, run: Run, target: Target): boolean =>
  target.field.steps.some(
    (step) =>
      step.stage === Stage.guard && step.kind === 'rule' && !passesRule(value, run, target, step),
  );
