import { isSwitchedOff } from '../../validators/define.js';
import { unknownName, wrongArgument } from '../../values/rule-error.js';
import type { Registries } from '../settings.js';
import { FIELD_KEYS } from './field-keys.js';

/** What is wrong with one entry of a field's rules, if anything. */
export function mistakeIn(name: string, arg: unknown, { rules }: Registries): string | undefined {
  const rule = rules.get(name);
  const accepts = (rule ?? FIELD_KEYS.get(name))?.accepts;
  if (!accepts) return unknownName('rule', name, [...rules.keys(), ...FIELD_KEYS.keys()]);
  if (arg === undefined || (rule && isSwitchedOff(rule, arg)) || accepts(arg)) return undefined;
  return wrongArgument(name, accepts.expects, arg);
}

export const notFieldRules = (given: unknown): string =>
  wrongArgument('a field', 'an object of rules, such as { required: true }', given);

export const notRules = (given: unknown): string =>
  wrongArgument('rules', 'a plain object with the rules of each field, or a schema', given);
