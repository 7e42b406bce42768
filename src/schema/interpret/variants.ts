import { readField } from '../../values/fields.js';
import type { Fields } from '../../values/kinds.js';
import type { Owner } from '../place.js';
import { Field } from '../plan/field.js';
import { settle } from '../plan/plan-field.js';
import { filled } from '../plan/slot.js';
import { caseNameOf, type VariantsNode } from '../plan/variants.js';
import type { Outcome } from './outcome.js';
import { prepare, visibleValue } from './prepare.js';
import { fail } from './report.js';
import type { Run } from './run.js';
import { Scope } from './scope.js';

export function runVariants(node: VariantsNode, scope: Scope, run: Run): Outcome {
  const sent = readField(scope.sent as Fields, node.by);
  const value = prepare(sent, node.tag, scope);
  const chosen = node.caseNamed(caseNameOf(visibleValue(value)), scope.place);
  if (!chosen) return failTag(sent, run, scope, node);
  scope.tag = { sent, value };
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
