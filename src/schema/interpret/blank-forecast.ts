// Whether a group of blank inputs would fail, told from the plan. Checking it to find out would run
// the user's code on a group that then counts as never sent. Where the plan cannot tell, the group is
// checked as usual, so that doubt never drops data.
import { isListOrRows, toObject } from '../../coercion/indexed.js';
import { ownField } from '../../values/fields.js';
import { type Fields, isPlainObject } from '../../values/kinds.js';
import { TOP } from '../place.js';
import { alternativesOf } from '../plan/alternatives.js';
import { branchOf } from '../plan/condition.js';
import { type Field, isAlwaysDemanded, type Step } from '../plan/field.js';
import { nodeBehind, pastBareRoot } from '../plan/nodes.js';
import type { Bindings } from '../plan/slot.js';

/** A group that only lacks an input may be a partial update, or have a misspelt key. */
const Forecast = { mayPass: 0, lacksInput: 1, failsOnBlank: 2 } as const;

interface Search {
  readonly bindings: Bindings | undefined;
  /** Alternatives and conditions multiply the ways through the rules, and rules may be cyclic. */
  stepsLeft: number;
}

/** Whether the group has the shape that its rules describe, and one of its blanks is sure to fail. */
export const failsAsBlank = (group: Fields, field: Field, bindings: Bindings | undefined) =>
  ofGroup(group, field, { bindings, stepsLeft: 200 }) === Forecast.failsOnBlank;

export const describesGroup = ({ kind, name }: Step): boolean =>
  kind === 'children' ? name !== 'each' : kind === 'schema' || kind === 'alternatives';

export const refusesBlank = (field: Field): boolean =>
  isAlwaysDemanded(field) &&
  !(field.nullable || field.allowBlank || field.omittable || field.type === 'array');

const hasKind = (group: object, type: string): boolean =>
  type === 'array' ? isListOrRows(group) : type === 'object' && isPlainObject(toObject(group));

const mayBeReplaced = (field: Field): boolean =>
  field.default !== undefined || field.get !== undefined;

/** For rules that all apply. */
const ofAll = (parts: number[]): number => parts.reduce((a, b) => Math.max(a, b), Forecast.mayPass);

/** For rules of which one is enough. */
const ofAny = (parts: number[]): number =>
  parts.includes(Forecast.mayPass) ? Forecast.mayPass : ofAll(parts);

function ofGroup(group: Fields, field: Field, search: Search): number {
  if (search.stepsLeft-- <= 0) return Forecast.mayPass;
  const ofStep = (step: Step) => {
    if (step.kind !== 'alternatives') return ofChildren(group, field, step, search);
    // Coercion makes a list of one object.
    const fitting = alternativesOf(field, step)
      .all(TOP, '*')
      .filter((one) => one.type === undefined || hasKind(group, one.type) || one.has('each'));
    return ofAny(fitting.map((one) => ofGroup(group, one, search)));
  };
  return ofAll(field.steps.filter(describesGroup).map(ofStep));
}

function ofChildren(group: Fields, field: Field, step: Step, search: Search): number {
  const node = pastBareRoot(nodeBehind(field, step, search.bindings));
  if (node.kind === 'root') {
    const root = node.field(TOP);
    const isOpen = root.get || root.convert || root.conditions.length > 0;
    return isOpen ? Forecast.mayPass : ofGroup(group, root, search);
  }
  if (!hasKind(group, node.kind === 'tuple' ? 'array' : 'object')) return Forecast.mayPass;
  const at = (key: string, member: Field) => ofInput(group, key, member, search);
  if (node.kind === 'object') {
    const { names, fields } = node;
    return ofAll(fields.map((member, index) => at(names[index] as string, member)));
  }
  if (node.kind === 'tuple') return ofAll(node.members.map((one, index) => at(`${index}`, one)));
  if (node.kind === 'record' && step.name === 'values') {
    const { member } = node;
    return ofAll(Object.keys(group).map((key) => at(key, member)));
  }
  if (node.kind !== 'variants' || mayBeReplaced(node.tag)) return Forecast.mayPass;
  // A tag is often a group of radio buttons, which sends nothing until one is chosen.
  // That is enough to leave the group out, but not to clear it.
  if (field.nullable && !Object.hasOwn(group, node.by)) return Forecast.lacksInput;
  return typeof ownField(group, node.by) === 'object' ? Forecast.mayPass : Forecast.failsOnBlank;
}

function ofInput(group: Fields, key: string, member: Field, search: Search): number {
  if (member.conditions.length > 0) {
    if (search.stepsLeft-- <= 0) return Forecast.mayPass;
    const branches = [true, false].map((isMet) => branchOf(member, isMet, TOP, key));
    return ofAny(branches.map((branch) => ofInput(group, key, branch, search)));
  }
  if (!refusesBlank(member) || mayBeReplaced(member)) return Forecast.mayPass;
  if (!Object.hasOwn(group, key)) return Forecast.lacksInput;
  const input = group[key];
  if (typeof input !== 'object') {
    return input === undefined || member.inner.coerce ? Forecast.failsOnBlank : Forecast.mayPass;
  }
  const isOpen = member.convert || member.catch !== undefined;
  return isOpen ? Forecast.mayPass : ofGroup(input as Fields, member, search);
}
