// A check that `needs` some fields runs once those have passed. If all fields pass, it is a step like
// any other. If some fail, the object leaves its outcomes with the place's owner, for this file.
import { readField, writeField } from '../../values/fields.js';
import type { Fields } from '../../values/kinds.js';
import type { Step } from '../plan/field.js';
import { allOf, FAILED, type Outcome, Pending } from './outcome.js';
import { fieldAt } from './report.js';
import { type Run, resume } from './run.js';
import type { Target } from './scope.js';

/** The fields that a check needs; `undefined` if one has failed, or is left out of a partial update. */
export function neededFields(outcomes: Fields, { field }: Target, step: Step): Fields | undefined {
  const needed: Fields = {};
  for (const name of step.needs ?? []) {
    const outcome = readField(outcomes, name);
    if (outcome === FAILED) return undefined;
    if (outcome !== undefined) writeField(needed, name, outcome);
    else if (fieldAt(field, [name])?.isOfPartial) return undefined;
  }
  return needed;
}

/** Runs the checks whose fields passed, in an object where others failed. */
export function runNeeding(
  outcomes: Fields | undefined,
  run: Run,
  target: Target,
  runStep: (value: unknown, run: Run, target: Target, step: Step) => Outcome,
): Outcome {
  if (outcomes === undefined) return FAILED;
  const results = target.field.steps.map((step) =>
    step.needs && !run.stopped ? runStep(outcomes, run, target, step) : FAILED,
  );
  const isPending = results.some((result) => result instanceof Pending);
  return isPending ? resume(allOf(results), run, () => FAILED) : FAILED;
}
