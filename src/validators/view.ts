import { checkArgument } from '../mistakes/options.js';
import { readOnlyView } from '../registry/view.js';
import { readField } from '../values/fields.js';
import { isMissing } from '../values/kinds.js';
import { Refusal } from '../values/refusal.js';
import type { BUILT_IN_RULES } from './built-in.js';
import { isSwitchedOff, type Rule, type RuleSettings } from './define.js';
import type { CheckContext, ValidatorCall } from './types.js';

/** Every registered rule as a function, for use inside other rules. Read-only. */
export type Validators = Readonly<
  Record<keyof typeof BUILT_IN_RULES, ValidatorCall> & Record<string, ValidatorCall>
>;

/** Our database rules may answer with a refusal, which a caller would take for a yes. */
function plainAnswer(answer: unknown): boolean {
  if (answer instanceof Promise) return answer.then(plainAnswer) as unknown as boolean;
  return answer instanceof Refusal ? false : (answer as boolean);
}

/** The call holds on to the rule, so that a replacement can wrap the rule it replaces. */
function callOf(name: string, rule: Rule, settings: () => RuleSettings): ValidatorCall {
  return (value, arg = true, data = {}, ctx = undefined) => {
    if (isSwitchedOff(rule, arg)) return true;
    if (rule.custom)
      return plainAnswer(rule.custom.validate(value, arg, data, ctx as CheckContext));
    checkArgument(name, rule.accepts, arg);
    const siblings = { data, sibling: (key: string) => readField(data, key) };
    if (isMissing(value) && rule.demands) return !rule.demands(arg, settings(), siblings);
    return rule.test(value, arg, settings(), siblings) === true;
  };
}

export function validatorsView(
  rules: ReadonlyMap<string, Rule>,
  settings: () => RuleSettings,
): Validators {
  const calls = new WeakMap<Rule, ValidatorCall>();
  const find = (name: string) => {
    const rule = rules.get(name);
    if (rule && !calls.has(rule)) calls.set(rule, callOf(name, rule, settings));
    return rule && calls.get(rule);
  };
  return readOnlyView(() => rules.keys(), find) as Validators;
}
