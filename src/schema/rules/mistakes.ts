import { mistakeInArgument } from '../../mistakes/options.js';
import { wrongArgument } from '../../mistakes/rule-error.js';
import { isSwitchedOff } from '../../validators/define.js';
import { isObject } from '../../values/kinds.js';
import type { Registries } from '../registries.js';
import { FIELD_KEYS } from './grammar.js';
import { unknownRule } from './unknown-rule.js';

const FOREIGN_SCHEMA = "another library's schema goes under `with`: { with: schema }";

/** What is wrong with one entry of a field's rules, if anything. */
export function mistakeIn(name: string, arg: unknown, { rules }: Registries): string | undefined {
  const rule = rules.get(name);
  const accepts = (rule ?? FIELD_KEYS.get(name))?.accepts;
  if (!accepts) return unknownRule(name, arg, [...rules.keys(), ...FIELD_KEYS.keys()]);
  if (arg === undefined || (rule && isSwitchedOff(rule, arg)) || accepts(arg)) return undefined;
  return mistakeInArgument(name, accepts, arg);
}

const ifForeign = (given: unknown) =>
  isObject(given) && '~standard' in given ? FOREIGN_SCHEMA : undefined;

export const notFieldRules = (given: unknown) =>
  ifForeign(given) ??
  wrongArgument('a field', 'an object of rules, such as { required: true }', given);

export const notRules = (given: unknown) =>
  ifForeign(given) ??
  wrongArgument('rules', 'a plain object with the rules of each field, or a schema', given);
