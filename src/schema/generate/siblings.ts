import { readsSiblingsWith } from '../../validators/define.js';
import type { Step } from '../plan/field.js';
import { Slot } from '../plan/slot.js';

/** Whether a step's rule may read its siblings, whatever fills its slot. */
export function readsSiblings({ rule, arg }: Step): boolean {
  if (!rule) return false;
  if (!(arg instanceof Slot)) return readsSiblingsWith(rule, arg);
  return rule.acceptsAlone ? arg.accepts !== rule.acceptsAlone : rule.readsSiblings;
}
