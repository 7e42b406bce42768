import { synchronous } from '../../mistakes/synchronous.js';
import { copyData } from '../../values/copy.js';
import type { Failure } from '../errors/failure.js';
import { filled } from '../plan/slot.js';
import { FAILED, type Outcome, Pending } from './outcome.js';
import { visibleValue } from './prepare.js';
import { absorb } from './report.js';
import { endsWalk, type Run, resume, stopAtOf } from './run.js';
import type { Target } from './scope.js';

type Fallback = (value: unknown, failures: readonly Failure[]) => unknown;

/** Checks a present value apart from the call's other failures, and replaces it if it fails. */
export function runCatching(
  value: unknown,
  run: Run,
  target: Target,
  check: (value: unknown, run: Run, target: Target) => Outcome,
): Outcome {
  const { field, scope } = target;
  // Only a function reads the failures.
  const isTrial = typeof filled(field.catch, scope.bindings) !== 'function';
  const own = run.inside(isTrial ? 1 : stopAtOf(scope.settings), isTrial);
  return conclude(check(value, own, target), run, own, value, target);
}

function conclude(outcome: Outcome, run: Run, own: Run, value: unknown, target: Target): Outcome {
  if (outcome instanceof Pending) return resume(outcome, run, conclude, own, value, target);
  if (outcome !== FAILED) {
    run.noteLoss(own.loss);
    return outcome;
  }
  const failures = own.collect();
  // Going on past a cycle could take exponential time.
  const tooDeep = failures.find(endsWalk);
  if (tooDeep) {
    run.add(tooDeep);
    return FAILED;
  }
  const fallback = fallbackFor(value, failures, run, target);
  if (fallback !== FAILED) target.onCatch?.(fallback);
  return fallback;
}

function fallbackFor(
  value: unknown,
  failures: readonly Failure[],
  run: Run,
  target: Target,
): Outcome {
  const { field, scope } = target;
  const fallback = filled(field.catch, scope.bindings);
  if (typeof fallback !== 'function') return copyData(fallback);
  try {
    const listed = failures.slice(0, scope.settings.maxFailures);
    return synchronous((fallback as Fallback)(visibleValue(value), listed), 'catch');
  } catch (error) {
    return absorb(error, run, target);
  }
}
