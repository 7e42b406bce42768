import { type Field, Stage, type Step } from '../plan/field.js';
import { IS_NOT_NULL } from '../plan/shape-rules.js';
import type { Target } from './scope.js';

const NOT_NULL: Step = { name: 'nullable', arg: false, rule: IS_NOT_NULL, stage: Stage.guard };

const runsOnMissing = (step: Step): boolean => step.rule?.custom?.runOnMissing === true;

/** Whether a missing value can have any step to run. */
export const mindsMissing = (field: Field): boolean =>
  field.nullable === false || field.steps.some((step) => step.rule?.demands || runsOnMissing(step));

/** The steps that a missing value goes through. */
export function stepsForMissing(value: null | undefined, { field, scope }: Target): Step[] {
  const isExcused = value === null ? field.nullable === true : field.omittable;
  const others = field.steps.filter((step) => !step.rule?.demands);
  const [first, ...more] = isExcused
    ? []
    : field.steps.filter((step) => step.rule?.demands?.(step.arg, scope.settings, scope));
  if (!first) {
    return value === null && field.nullable === false ? [NOT_NULL] : others.filter(runsOnMissing);
  }
  // "is required" says it all where a type would have guarded the other rules.
  if (field.type !== undefined) return [first];
  const isBuiltInRule = (step: Step) => step.stage === Stage.rule && !step.rule?.custom;
  return [first, ...more, ...others.filter((step) => isBuiltInRule(step) || runsOnMissing(step))];
}
