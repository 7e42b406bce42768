import { isSwitchedOff, type Siblings } from '../../validators/define.js';
import type { Fields } from '../../values/kinds.js';
import type { Settings } from '../settings.js';

/**
 * Settles the usual field, a simple value that passes built-in rules, straight from its rules and
 * without allocating. `false` decides nothing: the field is then planned and checked in full, which
 * also finds any mistake in its rules. No user code runs here, so none runs twice.
 */
export function passesAtOnce(value: unknown, rules: unknown, settings: Settings): boolean {
  if (typeof value === 'object' && value !== null) return false;
  if (settings.coerce && value !== undefined) return false;
  const known = settings.registries.rules;
  const isMissing = value === undefined || value === null;
  let hasRules = false;
  for (const name in rules as Fields) {
    const arg = (rules as Fields)[name];
    const rule = known.get(name);
    if (rule === undefined || rule.readsSiblings) return false;
    hasRules = true;
    if (isSwitchedOff(rule, arg)) continue;
    if (!rule.accepts(arg)) return false;
    const passes = isMissing ? !rule.demands : rule.test(value, arg, settings, NO_SIBLINGS);
    if (passes !== true) return false;
  }
  return hasRules;
}

export const NO_SIBLINGS: Siblings = { data: {}, sibling: () => undefined };
