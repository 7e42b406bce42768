import { normalize } from '../../coercion/normalize.js';
import type { Rule } from '../../validators/define.js';
import { dig } from '../../values/fields.js';
import { TOP } from '../place.js';
import { alternativesOf } from '../plan/alternatives.js';
import type { Field, Step } from '../plan/field.js';
import { nodeOf } from '../plan/nodes.js';
import { holdsTransform } from '../plan/search.js';
import { filled } from '../plan/slot.js';
import { type Outcome, Pending } from './outcome.js';
import { prepareQuietly, tidy } from './prepare.js';
import { failStep, fieldAt } from './report.js';
import { type Run, resume } from './run.js';
import type { Target } from './scope.js';

/**
 * A container's rules run before its members are prepared, so that a list that is too long costs
 * nothing more. Once members have changed, those rules must hold for them too. So must those of
 * text that an alternative or a nested schema has trimmed.
 */
export function recheck(
  output: Outcome,
  run: Run,
  sent: unknown,
  target: Target,
  step: Step,
): Outcome {
  if (step.rechecks === undefined || output === sent) return output;
  if (output instanceof Pending) return resume(output, run, recheck, sent, target, step);
  if (!isSameKindOfThing(sent, output)) return output;
  const { field, scope } = target;
  // What a transform makes of a member is not for the container's rules to judge.
  const isTransformed =
    holdsTransform(field, step, scope.bindings) &&
    !isTidiedByAlternative(sent, output, field, step);
  let outcome: Outcome = output;
  for (const again of step.rechecks) {
    const isDistinct = again.name === 'distinct';
    if (isTransformed && !isDistinct) continue;
    const arg = filled(again.arg, scope.bindings);
    const value = isTransformed
      ? beforeTransforms(output, sent as unknown[], arg, target, step)
      : output;
    const verdict = (again.rule as Rule).test(value, arg, scope.settings, scope);
    if (verdict === true) continue;
    outcome = failStep(sent, run, target, again, verdict);
    if (field.bail ?? field.mode.bail) break;
  }
  return outcome;
}

/** A container, or text that was only tidied. The rules were not written for what a conversion gives. */
function isSameKindOfThing(sent: unknown, output: unknown): boolean {
  if (typeof sent === 'string') return typeof output === 'string' && gist(sent) === gist(output);
  return typeof sent === 'object' && typeof output === 'object' && output !== null;
}

/** Three changes of case bring `ẞ`, `ß` and `SS` to one form. */
const gist = (text: string): string =>
  normalize(text.trim(), ['newlines', 'lowercase', 'uppercase', 'lowercase', 'nfc']);

/** Whether an alternative without a transform gives this text, whatever the others may hold. */
const isTidiedByAlternative = (sent: unknown, output: unknown, field: Field, step: Step): boolean =>
  typeof sent === 'string' &&
  step.kind === 'alternatives' &&
  alternativesOf(field, step)
    .all(TOP, '*')
    .some((one) => !replacesValue(one) && tidy(sent, one) === output);

const replacesValue = ({ steps }: Field): boolean =>
  steps.some(({ kind }) => kind === 'transform' || kind === 'foreign');

/** A list's members, with what `distinct` compares prepared once more if a transform has replaced it. */
function beforeTransforms(
  output: unknown,
  sent: unknown[],
  by: unknown,
  target: Target,
  step: Step,
) {
  const { field, scope } = target;
  const node = step.kind === 'children' ? nodeOf(field, step, scope.place) : undefined;
  if (node?.kind !== 'list') return sent;
  const { member } = node;
  const part = typeof by === 'string' ? fieldAt(member, [by]) : undefined;
  if (!replacesValue(member) && !(part && replacesValue(part))) return output;
  if (!part) return sent.map((one) => prepareQuietly(one, member, scope));
  const key = by as string;
  return sent.map((one) => ({ [key]: prepareQuietly(dig(one, key), part, scope) }));
}
