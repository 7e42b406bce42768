import { stemOf } from '../../mistakes/nearest.js';
import { unknownName } from '../../mistakes/rule-error.js';
import { isObject } from '../../values/kinds.js';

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

/** The same for words that could also be the name of a nested field, by their stems. */
const OUR_WORDS = new Map(
  Object.entries({
    includedIn: ['in', 'oneof'],
    isIp: ['ipv4', 'ipv6'],
    "type: 'string'": ['str', 'string', 'text'],
    "type: 'number'": ['num', 'number', 'numeric'],
    "type: 'boolean'": ['bool', 'boolean'],
    "type: 'bigint'": ['bigint'],
    "type: 'date'": ['date'],
    "type: 'object'": ['obj', 'object', 'dict'],
    "type: 'array'": ['list'],
  }).flatMap(([ours, stems]) => stems.map((stem) => [stem, ours] as const)),
);

/** Says that a rule is unknown, with a guess at what was meant. */
export function unknownRule(name: string, arg: unknown, known: readonly string[]): string {
  const problem = unknownName('rule', name, []);
  if (name === 'unique' || name === 'exists') {
    return `${problem}; call addDatabaseRules from 'paramguard/postgres' first`;
  }
  if (OUR_NAMES.has(name)) return `${problem}; did you mean ${OUR_NAMES.get(name)}?`;
  const holdsRules = isObject(arg) && Object.keys(arg).some((key) => known.includes(key));
  const nearest = unknownName('rule', name, known);
  if (holdsRules) return `${nearest} (a nested field goes under fields)`;
  const ours = OUR_WORDS.get(stemOf(name));
  // A custom rule of that name is the better guess.
  const isRegistered = known.some((one) => stemOf(one) === stemOf(name));
  return ours && !isRegistered ? `${problem}; did you mean ${ours}?` : nearest;
}
