import { unknownName, wrongArgument } from '../../mistakes/rule-error.js';
import { isSwitchedOff } from '../../validators/define.js';
import { isObject } from '../../values/kinds.js';
import type { Registries } from '../settings.js';
import { FIELD_KEYS } from './field-keys.js';

const FOREIGN_SCHEMA = "another library's schema goes under `with`: { with: schema }";

/** Other libraries' names for our rules, which no likeness of spelling would find. */
const OUR_NAMES = new Map(
  Object.entries({
    enum: 'includedIn',
    oneOf: 'includedIn',
    pattern: 'format',
    regex: 'format',
    items: 'each',
    properties: 'fields',
    optional: 'required: false',
  }),
);

function unknownRule(name: string, arg: unknown, known: readonly string[]): string {
  const problem = unknownName('rule', name, []);
  if (name === 'unique' || name === 'exists') {
    return `${problem}; call addDatabaseRules from 'paramguard/postgres' first`;
  }
  if (OUR_NAMES.has(name)) return `${problem}; did you mean ${OUR_NAMES.get(name)}?`;
  const holdsRules = isObject(arg) && Object.keys(arg).some((key) => known.includes(key));
  const nearest = unknownName('rule', name, known);
  return holdsRules ? `${nearest} (a nested field goes under fields)` : nearest;
}

/** What is wrong with one entry of a field's rules, if anything. */
export function mistakeIn(name: string, arg: unknown, { rules }: Registries): string | undefined {
  const rule = rules.get(name);
  const accepts = (rule ?? FIELD_KEYS.get(name))?.accepts;
  if (!accepts) return unknownRule(name, arg, [...rules.keys(), ...FIELD_KEYS.keys()]);
  if (arg === undefined || (rule && isSwitchedOff(rule, arg)) || accepts(arg)) return undefined;
  return wrongArgument(name, accepts.expects, arg);
}

const mistakeFor = (subject: string, expected: string) => (given: unknown) =>
  isObject(given) && '~standard' in given
    ? FOREIGN_SCHEMA
    : wrongArgument(subject, expected, given);

export const notFieldRules = mistakeFor(
  'a field',
  'an object of rules, such as { required: true }',
);

export const notRules = mistakeFor(
  'rules',
  'a plain object with the rules of each field, or a schema',
);
