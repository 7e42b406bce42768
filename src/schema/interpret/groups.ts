// A form has no way to leave a group of inputs out, nor to send a group of checkboxes with no tick.
// The group's rules tell what was meant.
import { isBlankGroup } from '../../coercion/forms.js';
import { hasHiddenBlank, isListOrRows, toObject } from '../../coercion/indexed.js';
import { ownField } from '../../values/fields.js';
import { type Fields, isPlainObject } from '../../values/kinds.js';
import { ROOT_KEY } from '../../values/paths.js';
import { TOP } from '../place.js';
import { alternativesOf } from '../plan/alternatives.js';
import { type Field, isAlwaysDemanded, type Step } from '../plan/field.js';
import { nodeBehind } from '../plan/nodes.js';
import type { ObjectNode } from '../plan/object.js';
import { type Bindings, filled } from '../plan/slot.js';
import { sourceOf } from '../source.js';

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
  let node = nodeBehind(field, step, bindings);
  if (node.kind === 'root' && node.hasOnlyFields) node = node.object(TOP);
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
  if (!node || node.fields.some(refusesBlank)) return true;
  return !node.fields.some((member, index) => {
    const value = group[node.names[index] as string];
    if (isPlainObject(value)) return member.nullable || !isLeftOut(value, member, bindings, true);
    if (Array.isArray(value)) return hasHiddenBlank(value);
    return value !== undefined && (member.nullable || member.allowBlank);
  });
}

const describesGroup = ({ kind, name }: Step): boolean =>
  kind === 'children' ? name !== 'each' : kind === 'schema' || kind === 'alternatives';

const hasKind = (group: object, type: string | undefined): boolean =>
  type === 'array' ? isListOrRows(group) : type === 'object' && isPlainObject(toObject(group));

/** Whether a blank group has the shape that its rules describe, and they are sure to fail it. */
const failsAsBlank = (group: Fields, field: Field, bindings: Bindings | undefined): boolean =>
  field.steps.filter(describesGroup).some((step) => {
    if (step.kind !== 'alternatives') return failsWithin(group, field, step, bindings);
    const all = alternativesOf(field, step).all(TOP, '*');
    const fitting = all.filter(({ type }) => type === undefined || hasKind(group, type));
    // An alternative may hold the `anyOf` itself.
    const fails = (one: Field) => !one.has('anyOf') && failsAsBlank(group, one, bindings);
    return fitting.length > 0 && fitting.every(fails);
  });

function failsWithin(group: Fields, field: Field, step: Step, bindings: Bindings | undefined) {
  const node = nodeBehind(field, step, bindings);
  if (node.kind === 'root' && !node.hasOnlyFields) {
    const root = node.field(TOP);
    return !mayBeReplaced(root) && !root.convert && failsAsBlank(group, root, bindings);
  }
  if (!hasKind(group, node.kind === 'tuple' ? 'array' : 'object')) return false;
  const fails = (member: Field, key: string) =>
    failsAsInput(ownField(group, key), member, bindings);
  if (node.kind === 'tuple') return node.members.some((member, at) => fails(member, String(at)));
  if (node.kind === 'record') {
    return step.name === 'values' && Object.keys(group).some((key) => fails(node.member, key));
  }
  if (node.kind === 'variants') {
    return typeof ownField(group, node.by) !== 'object' && !mayBeReplaced(node.tag);
  }
  const object = objectOf(field, step, bindings);
  // With none of the group's own inputs, its keys are more likely misspelt than left blank.
  if (!object?.names.some((name) => Object.hasOwn(group, name))) return false;
  return object.fields.some((member, at) => fails(member, object.names[at] as string));
}

function failsAsInput(input: unknown, member: Field, bindings: Bindings | undefined): boolean {
  if (!refusesBlank(member) || mayBeReplaced(member)) return false;
  if (typeof input !== 'object') return input === undefined || member.inner.coerce === true;
  return (
    !member.convert && member.catch === undefined && failsAsBlank(input as Fields, member, bindings)
  );
}

const mayBeReplaced = (field: Field): boolean =>
  field.default !== undefined || field.get !== undefined || field.conditions.length > 0;

const refusesBlank = (field: Field): boolean =>
  isAlwaysDemanded(field) &&
  !(field.nullable || field.allowBlank || field.omittable || field.type === 'array');

/** Whether a required group that left no trace is to be checked as `{}`. */
export function standsIn(field: Field, bindings: Bindings | undefined): boolean {
  const step = groupStepOf(field, bindings);
  if (!step || field.omittable || !isAlwaysDemanded(field)) return false;
  // Optional text would pass, though none of its inputs came.
  const speaks = (member: Field) =>
    isAlwaysDemanded(member) || member.type === 'boolean' || member.type === 'array';
  return objectOf(field, step, bindings)?.fields.some(speaks) ?? field.variants.length > 0;
}
