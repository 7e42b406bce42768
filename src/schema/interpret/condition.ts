import { isMet } from '../../validators/condition.js';
import { branchOf } from '../plan/condition.js';
import { filled } from '../plan/slot.js';
import type { Outcome } from './outcome.js';
import { prepareBranch } from './prepare.js';
import { absorb } from './report.js';
import type { Run } from './run.js';
import type { Target } from './scope.js';

/** Adds the layers that `when` chooses. They have a say in how the value is prepared. */
export function runConditions(value: unknown, run: Run, target: Target): Outcome {
  const { field: base, key, scope } = target;
  let field = base;
  try {
    for (const when of base.conditions) {
      const condition = filled(when.if, scope.bindings);
      field = branchOf(field, isMet(condition, scope.settings, scope), scope.place, key);
    }
  } catch (error) {
    return absorb(error, run, target);
  }
  return run.call.checkField(prepareBranch(value, base, field, scope), run, { ...target, field });
}
