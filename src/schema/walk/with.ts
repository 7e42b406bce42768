import { dig } from '../../values/fields.js';
import type { Step } from '../plan/field.js';
import { settingsWithin } from '../plan/plan-field.js';
import { settingsInside, sourceOf } from '../source.js';
import type { StandardIssue, StandardResult, StandardSchema } from '../types/index.js';
import { FAILED, type Outcome } from './outcome.js';
import { fail, failWithText, hidesValue, messageOf, placeWithin } from './report.js';
import { walkRules } from './rules.js';
import type { Run } from './run.js';
import type { Target } from './scope.js';
import { callUser } from './user-code.js';

/** Follows `with`. Our own schemas are walked in place, so that they share the call's limits. */
export function runWith(value: unknown, run: Run, target: Target, step: Step): Outcome {
  const { arg } = step;
  const source = sourceOf(arg);
  if (!source) return runForeign(value, run, target, arg as StandardSchema);
  const { field, scope } = target;
  const settings = settingsInside(settingsWithin(field, scope.settings), source);
  return walkRules(value, run, source.rules, placeWithin(target, step), settings, source.options);
}

function runForeign(value: unknown, run: Run, target: Target, schema: StandardSchema): Outcome {
  const task = () => schema['~standard'].validate(value);
  return callUser(run, target, 'with', task, (answer, run) => {
    const result = answer as StandardResult;
    if (!result.issues) return result.value;
    // Another library's message may quote the value.
    const keepsMessages = !hidesValue(target) && messageOf(target.field, 'with') === undefined;
    if (!keepsMessages || result.issues.length === 0) {
      return fail(value, run, target, 'with', undefined, 'invalid');
    }
    for (const issue of result.issues) {
      if (run.stopped) break;
      const path = pathOfIssue(issue);
      failWithText(dig(value, ...path), run, target, 'with', issue.message, path);
    }
    return FAILED;
  });
}

const pathOfIssue = ({ path = [] }: StandardIssue) =>
  path.map((segment) => {
    const key = typeof segment === 'object' ? segment.key : segment;
    return typeof key === 'number' ? key : String(key);
  });
