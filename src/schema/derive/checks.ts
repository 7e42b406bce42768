// `schema.check` keeps its checks in the rules, under `$root`, so that `.rules` still says it all.
import { argument, isFunction, isText } from '../../mistakes/arguments.js';
import { checkArgument, checkOptions } from '../../mistakes/options.js';
import { RuleError, unknownName } from '../../mistakes/rule-error.js';
import { type Fields, listOf } from '../../values/kinds.js';
import { ROOT_KEY } from '../../values/paths.js';
import { isSchemaCheck, type SchemaCheck } from '../rules/grammar.js';
import { sourceOf } from '../source.js';

const isNames = argument('a list of field names', (arg) => Array.isArray(arg) && arg.every(isText));

export const rootOf = ({ [ROOT_KEY]: root }: Fields): Fields =>
  sourceOf(root) ? { with: root } : { ...(root as Fields | undefined) };

export const checksOf = (rules: Fields): readonly unknown[] => listOf(rootOf(rules).check ?? []);

export const withChecks = (rules: Fields, checks: readonly unknown[]): Fields => {
  // Last, so that the lowering knows of a `transform` by the time it places the checks.
  const { check: _, ...root } = rootOf(rules);
  return { ...rules, [ROOT_KEY]: { ...root, check: checks } };
};

/** The fields that a check can need: the declared ones, and the tag of `variants`. */
function namesOf(rules: Fields): string[] {
  const { variants } = rootOf(rules);
  const names = Object.keys(rules).filter((name) => name !== ROOT_KEY);
  return variants ? [...names, (variants as { by: string }).by] : names;
}

export function withCheck(rules: Fields, check: unknown, options: unknown = {}): Fields {
  checkArgument('check', isFunction, check);
  checkOptions(options, { needs: isNames });
  const { needs } = options as { needs?: string[] };
  const stranger = needs?.find((name) => !namesOf(rules).includes(name));
  if (stranger !== undefined) throw new RuleError(unknownName('field', stranger, namesOf(rules)));
  return withChecks(rules, [...checksOf(rules), { check, ...(needs && { needs }) }]);
}

/** Rules derived from others, with the added checks of those that still have the fields they need. */
export function carryingChecks(from: Fields, derived: Fields): Fields {
  const added = checksOf(from).filter(isSchemaCheck);
  if (added.length === 0) return derived;
  if (added.some(({ needs }) => !needs)) {
    throw new RuleError(
      'pick and omit cannot tell which fields a check reads; give the check needs',
    );
  }
  const isServed = ({ needs }: SchemaCheck) =>
    !needs || needs.every((name) => namesOf(derived).includes(name));
  const others = checksOf(derived).filter((one) => !added.includes(one as SchemaCheck));
  return withChecks(derived, [...others, ...added.filter(isServed)]);
}

type Check = (given: Fields, ctx: unknown) => unknown;

/** A check that passes if a field that it needs is left out. It keeps its parts, for the plugin to print. */
export const ifAllCame = (needs: readonly string[], check: Check) =>
  Object.assign<Check, { spared: [readonly string[], Check] }>(
    (given, ctx) => !needs.every((name) => Object.hasOwn(given, name)) || check(given, ctx),
    { spared: [needs, check] },
  );

/** A `$root` for a partial update, which skips a check if a field that it needs is left out. */
export function sparingChecks(root: Fields): Fields {
  const checks = listOf(root.check ?? []);
  if (!checks.some(isSchemaCheck)) return root;
  const spare = (one: unknown) => {
    if (!isSchemaCheck(one) || !one.needs) return one;
    return { check: ifAllCame(one.needs, one.check as Check), needs: one.needs };
  };
  return { ...root, check: checks.map(spare) };
}
