import type { Field } from './field.js';
import { type Planning, planMember, settle } from './plan-field.js';

/** `values`, or `keys` if the member `isAboutKey`. */
export interface RecordNode {
  readonly kind: 'record';
  readonly member: Field;
}

export function planRecord(rules: unknown, isAboutKeys: boolean, planning: Planning): RecordNode {
  const member = planMember(rules, planning, '*');
  member.isAboutKey = isAboutKeys;
  return { kind: 'record', member: isAboutKeys ? settle(member) : member };
}
