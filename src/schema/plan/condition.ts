import type { Key, Place } from '../place.js';
import type { Field, When } from './field.js';
import { addRules, settle } from './plan-field.js';

/**
 * The field once its first `when` is decided: with the chosen layer, and without that condition.
 * The layer's own conditions come after the field's others.
 */
export function branchOf(field: Field, isMet: boolean, place: Place, key: Key): Field {
  field.branches ??= [undefined, undefined];
  const known = field.branches[Number(isMet)];
  if (known) return known;
  const [when, ...others] = field.conditions as [When, ...When[]];
  const branch = field.copy();
  branch.conditions = others;
  const layer = isMet ? when.rules : when.otherwise;
  if (layer !== undefined) addRules(branch, layer, place, key);
  field.planner.grow();
  field.branches[Number(isMet)] = branch;
  return settle(branch);
}
