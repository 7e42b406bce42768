import { readField } from '../../values/fields.js';
import type { Fields } from '../../values/kinds.js';
import { isMissing } from '../../values/kinds.js';
import { type Owner, ruleErrorAt } from '../place.js';
import { Field } from '../plan/field.js';
import { settle } from '../plan/plan-field.js';
import { filled } from '../plan/slot.js';
import { caseNameOf, type VariantsNode } from '../plan/variants.js';
import { runCatching } from './catch.js';
import { FAILED, type Outcome, Pending } from './outcome.js';
import { prepare, visibleValue } from './prepare.js';
import { fail } from './report.js';
import type { Run } from './run.js';
import { Scope } from './scope.js';

export function runVariants(node: VariantsNode, scope: Scope, run: Run): Outcome {
  const sent = readField(scope.sent as Fields, node.by);
  const value = prepare(sent, node.tag, scope);
  if (node.tag.catch !== undefined && !isMissing(visibleValue(value))) {
    return runCaughtTag(sent, value, node, scope, run);
  }
  const chosen = node.caseNamed(caseNameOf(visibleValue(value)), scope.place);
  if (!chosen) return failTag(sent, run, scope, node);
  scope.tag = { sent, value };
  return run.call.runNode(chosen, scope, run);
}

/** A tag that fails, or names no case, gives way to its fallback before the case is chosen. */
function runCaughtTag(
  sent: unknown,
  given: unknown,
  node: VariantsNode,
  scope: Scope,
  run: Run,
): Outcome {
  const caseOf = (tag: unknown) => node.caseNamed(caseNameOf(visibleValue(tag)), scope.place);
  let isCaught = false;
  const onCatch = () => {
    isCaught = true;
  };
  const target = { field: node.tag, key: node.by, scope, onCatch };
  const outcome = runCatching(given, run, target, (value, own) => {
    if (!caseOf(value)) return failTag(sent, own, scope, node);
    return own.call.checkField(value, own, { field: node.bareTag, key: node.by, scope });
  });
  if (outcome instanceof Pending) {
    throw ruleErrorAt(
      scope.place,
      node.by,
      'variants cannot read a tag whose catch waits for an async check',
    );
  }
  if (outcome === FAILED) return FAILED;
  const value = isCaught ? outcome : given;
  const chosen = caseOf(value);
  if (!chosen) return failTag(sent, run, scope, node);
  scope.tag = { sent, value, checked: { outcome, isCaught, layers: node.tag.sources.length } };
  return run.call.runNode(chosen, scope, run);
}

/** The failure is at the tag and has its label, but the message of the field with the `variants`. */
export function failTag(sent: unknown, run: Run, scope: Scope, node: VariantsNode): Outcome {
  const { field, step, settings, bindings } = scope.place.owner as Owner;
  const worded = Object.assign(new Field(node.planner, step.mode ?? field.inner), {
    label: filled(node.tag.label, scope.bindings),
    inherited: node.tag.inherited,
    message: field.message,
    messages: field.messages,
  });
  const around = new Scope(scope.sent, scope.place, settings, bindings);
  const target = { field: settle(worded), key: node.by, scope: around };
  return fail(sent, run, target, 'variants', [...node.names], 'includedIn');
}
