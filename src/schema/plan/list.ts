import type { Field } from './field.js';
import { type Planning, planMember } from './plan-field.js';

/** `each`: one plan for every member. */
export interface ListNode {
  readonly kind: 'list';
  readonly member: Field;
}

/** `tuple`: a plan for each position. */
export interface TupleNode {
  readonly kind: 'tuple';
  readonly members: readonly Field[];
}

export const planList = (rules: unknown, planning: Planning): ListNode => ({
  kind: 'list',
  member: planMember(rules, planning, '*'),
});

export const planTuple = (positions: readonly unknown[], planning: Planning): TupleNode => ({
  kind: 'tuple',
  members: positions.map((rules, index) => planMember(rules, planning, index)),
});
