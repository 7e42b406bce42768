import { isSwitchedOff, NO_SIBLINGS, type Rule, type Verdict } from '../../validators/define.js';
import { type } from '../../validators/kinds.js';
import { maxLength, minLength } from '../../validators/lengths.js';
import { includedIn } from '../../validators/membership.js';
import { max, min } from '../../validators/numbers.js';
import { format } from '../../validators/patterns.js';
import { type Fields, isObject } from '../../values/kinds.js';
import { ROOT_KEY } from '../../values/paths.js';
import { FIELD_KEYS } from '../plan/field-keys.js';
import type { Settings } from '../settings.js';
import { isRulesObject, sourceOf } from '../source.js';

/** Nothing is decided. The field is planned and checked in full, which also finds any mistake. */
export const UNDECIDED = 0;
export const PASSES = 1;
/** The value is an object that passes all but its `fields`, which are yet to be walked. */
export const NEEDS_FIELDS = 2;

/**
 * Settles the usual field, one that passes built-in rules, straight from its rules and without
 * allocating. No user code runs here, so none runs twice.
 */
export function glance(value: unknown, rules: unknown, settings: Settings): number {
  if (settings.registries.hasReplacedRules || (settings.coerce && typeof value !== 'object')) {
    return UNDECIDED;
  }
  if (value === undefined || value === null) return glanceAtMissing(rules as Fields, settings);
  if (typeof value === 'object') return glanceAtObject(value, rules as Fields);
  let verdict: Verdict = false;
  for (const name in rules as Fields) {
    const arg = (rules as Fields)[name];
    // The commonest rules get a call site each, since V8 inlines only where one function is called.
    switch (name) {
      case 'required':
        verdict = typeof arg === 'boolean';
        break;
      case 'type':
        // Only a name that the rule takes can pass.
        verdict = type.test(value, arg, settings, NO_SIBLINGS);
        break;
      case 'min':
        verdict = min.accepts(arg) && min.test(value, arg, settings, NO_SIBLINGS);
        break;
      case 'max':
        verdict = max.accepts(arg) && max.test(value, arg, settings, NO_SIBLINGS);
        break;
      case 'format':
        verdict = format.accepts(arg) && format.test(value, arg, settings, NO_SIBLINGS);
        break;
      case 'includedIn':
        verdict = includedIn.accepts(arg) && includedIn.test(value, arg, settings, NO_SIBLINGS);
        break;
      case 'minLength':
        verdict = minLength.accepts(arg) && minLength.test(value, arg, settings, NO_SIBLINGS);
        break;
      case 'maxLength':
        verdict = maxLength.accepts(arg) && maxLength.test(value, arg, settings, NO_SIBLINGS);
        break;
      default:
        verdict = passesOther(value, name, arg, settings);
    }
    if (verdict !== true) return UNDECIDED;
  }
  // Rules without an entry may be no rules at all, but a string or a regular expression.
  return verdict === true ? PASSES : UNDECIDED;
}

function passesOther(value: unknown, name: string, arg: unknown, settings: Settings): Verdict {
  const rule = settings.registries.rules.get(name);
  if (rule === undefined) return isWording(name, arg);
  if (isSwitchedOff(rule, arg)) return true;
  return isSelfContained(rule, arg) && rule.test(value, arg, settings, NO_SIBLINGS);
}

const isSelfContained = (rule: Rule, arg: unknown): boolean =>
  !rule.readsSiblings && rule.accepts(arg);

/** Whether a key matters only once something fails. */
function isWording(name: string, arg: unknown): boolean {
  const key = FIELD_KEYS.get(name);
  return key?.isWording === true && key.accepts(arg);
}

function glanceAtMissing(rules: Fields, { registries }: Settings): number {
  let result = UNDECIDED;
  for (const name in rules) {
    const arg = rules[name];
    const rule = registries.rules.get(name);
    const passes = rule
      ? isSwitchedOff(rule, arg) || (!rule.demands && isSelfContained(rule, arg))
      : isWording(name, arg);
    if (!passes) return UNDECIDED;
    result = PASSES;
  }
  return result;
}

function glanceAtObject(value: object, rules: Fields): number {
  let result = UNDECIDED;
  for (const name in rules) {
    const arg = rules[name];
    if (name === 'fields') result = NEEDS_FIELDS;
    else if (name === 'required' ? typeof arg !== 'boolean' : name !== 'type' || arg !== 'object') {
      return UNDECIDED;
    }
  }
  return isObject(value) ? result : UNDECIDED;
}

/** Whether rules are an object literal that names fields and nothing else. */
export const isSimpleShape = (rules: unknown): rules is Fields =>
  isRulesObject(rules) && rules[ROOT_KEY] === undefined && sourceOf(rules) === undefined;
