import { isMet } from '../../validators/condition.js';
import { TYPE_TESTS, type TypeName } from '../../validators/type-tests.js';
import { isBlank } from '../../values/blank.js';
import { isMissing } from '../../values/kinds.js';
import { Refusal } from '../../values/refusal.js';
import type { Failure } from '../errors/failure.js';
import { type Field, Stage, type Step } from '../plan/field.js';
import { addRules } from '../plan/plan-field.js';
import type { Settings } from '../settings.js';
import { stepsForMissing } from './missing.js';
import type { Outcome } from './outcome.js';
import { Provisional, prepare, Rejected, visibleValue } from './prepare.js';
import { absorb, failStep } from './report.js';
import { Run, stopAtOf } from './run.js';
import type { Scheduler } from './scheduler.js';
import type { Target } from './scope.js';
import { runSteps } from './steps.js';

/** The run of one call. An async call brings a scheduler. */
export function startRun(
  root: unknown,
  settings: Settings,
  scheduler?: Scheduler,
  failures?: Failure[],
): Run {
  const call = { root, checkField, scheduler, tried: undefined, isCutShort: false };
  return new Run(call, stopAtOf(settings), false, undefined, failures);
}

/** Checks one prepared value. */
export function checkField(value: unknown, run: Run, target: Target): Outcome {
  const { field } = target;
  if (field.conditions.length > 0) return checkConditional(value, run, target);
  if (isMissing(value)) return checkMissing(value, run, target);
  if (value instanceof Rejected) return reportRejected(value, run, target);
  if (field.allowBlank && isAllowedBlank(value, field)) return value;
  return runSteps(value, run, target, field.steps);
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
  return runSteps(value, run, target, steps);
}

function reportRejected({ sent, cause }: Rejected, run: Run, target: Target): Outcome {
  if (!(cause instanceof Refusal)) return absorb(cause, run, target);
  const step = { name: 'type', arg: target.field.type, rule: undefined, stage: Stage.guard };
  return failStep(sent, run, target, step, cause);
}

/** Adds the layers that `when` chooses. They have a say in how the value is prepared. */
function checkConditional(value: unknown, run: Run, target: Target): Outcome {
  const { key, scope } = target;
  const field = target.field.copy();
  field.conditions = [];
  field.get = undefined;
  const provisional = value instanceof Provisional ? value : undefined;
  if (provisional?.isDefault) field.default = () => provisional.value;
  try {
    for (const when of target.field.conditions) {
      const layer = isMet(when.if, scope.settings, scope) ? when.rules : when.otherwise;
      if (layer !== undefined) addRules(field, layer, scope.settings, scope.place, key);
    }
  } catch (error) {
    return absorb(error, run, target);
  }
  const wasThrown = value instanceof Rejected && !(value.cause instanceof Refusal);
  const prepared = wasThrown
    ? value
    : prepare(
        provisional ? provisional.given : visibleValue(value),
        field,
        scope.sent,
        scope.settings,
      );
  return checkField(prepared, run, { field, key, scope });
}
