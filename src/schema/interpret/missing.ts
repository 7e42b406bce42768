import { isRepeated, Stage, Step } from '../plan/field.js';
import { IS_NOT_NULL } from '../plan/implied-rules.js';
import { filled } from '../plan/slot.js';
import type { Target } from './scope.js';

const NOT_NULL = new Step('rule', 'nullable', false, Stage.guard, IS_NOT_NULL);

const runsOnMissing = (step: Step): boolean => step.rule?.custom?.runOnMissing === true;

/** The steps that a missing value goes through. */
export function stepsForMissing(value: null | undefined, { field, scope }: Target): Step[] {
  const isExcused = value === null ? field.nullable === true : field.omittable;
  const demands = (step: Step) =>
    !isRepeated(step, scope.bindings) &&
    step.rule?.demands?.(filled(step.arg, scope.bindings), scope.settings, scope);
  const others = field.steps.filter((step) => !step.rule?.demands);
  const [first, ...more] = isExcused ? [] : field.steps.filter(demands);
  if (!first) {
    return value === null && field.nullable === false ? [NOT_NULL] : others.filter(runsOnMissing);
  }
  // "is required" says it all where a type would have guarded the other rules.
  if (field.type !== undefined) return [first];
  const isBuiltInRule = (step: Step) => step.stage === Stage.rule && step.kind === 'rule';
  return [first, ...more, ...others.filter((step) => isBuiltInRule(step) || runsOnMissing(step))];
}
