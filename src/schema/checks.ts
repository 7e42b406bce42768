// `schema.check` keeps its checks in the rules, under `$root`, so that `.rules` still says it all.
import { argument, isFunction, isText } from '../mistakes/arguments.js';
import { checkArgument, checkOptions } from '../mistakes/options.js';
import { RuleError, unknownName } from '../mistakes/rule-error.js';
import { type Fields, listOf } from '../values/kinds.js';
import { ROOT_KEY } from '../values/paths.js';
import { isSchemaCheck, type SchemaCheck } from './plan/field-keys.js';
import { sourceOf } from './source.js';

const isNames = argument('a list of field names', (arg) => Array.isArray(arg) && arg.every(isText));

const rootOf = ({ [ROOT_KEY]: root }: Fields): Fields =>
  sourceOf(root) ? { with: root } : { ...(root as Fields | undefined) };

const checksOf = (rules: Fields): readonly unknown[] => listOf(rootOf(rules).check ?? []);

const withChecks = (rules: Fields, checks: readonly unknown[]): Fields => ({
  ...rules,
  [ROOT_KEY]: { ...rootOf(rules), check: checks },
});

export function withCheck(rules: Fields, check: unknown, options: unknown = {}): Fields {
  checkArgument('check', isFunction, check);
  checkOptions(options, { needs: isNames });
  const { needs } = options as { needs?: string[] };
  const stranger = needs?.find((name) => name === ROOT_KEY || !Object.hasOwn(rules, name));
  if (stranger !== undefined)
    throw new RuleError(unknownName('field', stranger, Object.keys(rules)));
  return withChecks(rules, [...checksOf(rules), { check, ...(needs && { needs }) }]);
}

/** Rules derived from others, with the added checks of those that still have the fields they need. */
export function carryingChecks(from: Fields, derived: Fields, keepsFields: boolean): Fields {
  const added = checksOf(from).filter(isSchemaCheck);
  if (added.length === 0) return derived;
  const isServed = ({ needs }: SchemaCheck) =>
    needs ? needs.every((name) => Object.hasOwn(derived, name)) : keepsFields;
  const others = checksOf(derived).filter((one) => !added.includes(one as SchemaCheck));
  return withChecks(derived, [...others, ...added.filter(isServed)]);
}
