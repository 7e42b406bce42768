// A form has no way to leave a group of inputs out, nor to send a group of checkboxes with no tick.
// The group's rules tell what was meant.
import { isBlankGroup } from '../../coercion/forms.js';
import { hasHiddenBlank } from '../../coercion/indexed.js';
import { type Fields, isPlainObject } from '../../values/kinds.js';
import { ROOT_KEY } from '../../values/paths.js';
import { type Field, isAlwaysDemanded, type Step } from '../plan/field.js';
import { nodeBehind, pastBareRoot } from '../plan/nodes.js';
import type { ObjectNode } from '../plan/object.js';
import { type Bindings, filled } from '../plan/slot.js';
import { sourceOf } from '../source.js';
import { describesGroup, failsAsBlank, refusesBlank } from './blank-forecast.js';

/** The step that has the rules for an object's fields, if there is one. */
const groupStepOf = (field: Field, bindings: Bindings | undefined): Step | undefined =>
  field.steps.find(({ kind, name, arg }) =>
    kind === 'schema'
      ? sourceOf(filled(arg, bindings))?.rules[ROOT_KEY] === undefined
      : kind === 'children' && name === 'fields',
  );

/** The group's fields, unless the data chooses them. */
function objectOf(
  field: Field,
  step: Step,
  bindings: Bindings | undefined,
): ObjectNode | undefined {
  const node = pastBareRoot(nodeBehind(field, step, bindings));
  return node.kind === 'object' ? node : undefined;
}

/**
 * Whether a group that may be missing was left blank. Outside a form, or where the group must become
 * `null`, that counts only if its blanks would fail. Else they must not be there to clear something.
 */
export function isLeftOut(
  group: unknown,
  field: Field,
  bindings: Bindings | undefined,
  isForm: boolean,
): boolean {
  const isDemanded = isAlwaysDemanded(field);
  if (field.isRoot || (isDemanded && !field.nullable)) return false;
  if (!field.steps.some(describesGroup) || !isBlankGroup(group, isForm)) return false;
  const step = groupStepOf(field, bindings);
  if (!isForm || isDemanded || !step) return failsAsBlank(group as Fields, field, bindings);
  if (!isPlainObject(group)) return false;
  const node = objectOf(field, step, bindings);
  if (!node) return true;
  // An update that sends one input must not turn the whole group into `null`.
  const counts = (index: number) =>
    !field.nullable || Object.hasOwn(group, node.names[index] as string);
  if (node.fields.some((member, index) => refusesBlank(member) && counts(index))) return true;
  return !node.fields.some((member, index) => {
    const value = group[node.names[index] as string];
    if (isPlainObject(value)) return member.nullable || !isLeftOut(value, member, bindings, true);
    if (Array.isArray(value)) return hasHiddenBlank(value);
    return value !== undefined && (member.nullable || member.allowBlank);
  });
}

/** Whether a required group that left no trace is to be checked as `{}`. */
export function standsIn(field: Field, bindings: Bindings | undefined): boolean {
  const step = groupStepOf(field, bindings);
  if (!step || field.omittable || !isAlwaysDemanded(field)) return false;
  // Optional text would pass, though none of its inputs came.
  const speaks = (member: Field) =>
    isAlwaysDemanded(member) || member.type === 'boolean' || member.type === 'array';
  return objectOf(field, step, bindings)?.fields.some(speaks) ?? field.variants.length > 0;
}
