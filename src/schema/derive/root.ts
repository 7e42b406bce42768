// What `pick` and `extend` make of `$root`. Its settings hold for any fields; its other rules were
// written for the fields that the schema has.
import { RuleError } from '../../mistakes/rule-error.js';
import { isSwitchedOff } from '../../validators/define.js';
import { deepEqual } from '../../values/equality.js';
import type { Fields } from '../../values/kinds.js';
import { ROOT_KEY } from '../../values/paths.js';
import type { Registries } from '../registries.js';
import { FIELD_KEYS, isSchemaCheck } from '../rules/grammar.js';
import { isWritten, rulesIn } from '../rules/nested.js';
import { checksOf, rootOf, withChecks } from './checks.js';

const SETTINGS = new Set([
  ...['label', 'description', 'meta', 'message', 'messages', 'bail', 'unknown', 'sensitive'],
  ...['get', 'trim', 'normalize', 'coerce', 'default', 'type', 'isA', 'isHash'],
  ...['required', 'presence', 'absent', 'nullable', 'omittable', 'allowBlank'],
]);

const MAX_DEPTH = 128;

/** The keys that say something, and are no settings. */
const rulesOf = (root: Fields, { rules }: Registries): string[] =>
  Object.keys(root).filter((key) => {
    const rule = rules.get(key);
    const isOff = rule ? isSwitchedOff(rule, root[key]) : root[key] === undefined;
    return !isOff && (rule?.custom !== undefined || !SETTINGS.has(key));
  });

/** The first key that judges the fields. Layers do so only by what they hold. */
function judgeIn(root: unknown, registries: Registries): string | undefined {
  if (!isWritten(root)) return 'with';
  const own = rulesOf(root, registries).find((key) => FIELD_KEYS.get(key)?.holds !== 'layers');
  const ofLayers = () => rulesIn(root, 'layers').map((layer) => judgeIn(layer, registries));
  return own ?? ofLayers().find(Boolean);
}

/** The picked fields, with the settings under the `$root` of the rules that they were among. */
export function withRootSettings(from: Fields, picked: Fields, registries: Registries): Fields {
  // Other fields make another schema, which the same `meta` would not describe.
  const { check: _, meta: __, ...root } = rootOf(from);
  const judge = checksOf(from).every(isSchemaCheck) ? judgeIn(root, registries) : 'check';
  if (judge) {
    throw new RuleError(
      `pick cannot tell which fields ${judge} under $root is for; pick '$root' too to keep it, or omit('$root') first to drop it`,
    );
  }
  if (Object.keys(root).length === 0) return picked;
  // A `$root` on its own would take any data.
  const isAlone = Object.keys(picked).length === 0;
  return { ...picked, [ROOT_KEY]: isAlone ? { ...root, fields: {} } : root };
}

/** The fields of both, and one `$root` that says what each of theirs does. */
export function extended(base: Fields, more: Fields, registries: Registries): Fields {
  const all = { ...base, ...more };
  if (base[ROOT_KEY] === undefined || more[ROOT_KEY] === undefined) return all;
  const [earlier, later] = [rootOf(base), rootOf(more)];
  const kept = rulesOf(earlier, registries);
  const clash = rulesOf(later, registries).find(
    (key) =>
      key !== 'check' &&
      kept.includes(key) &&
      deepEqual(earlier[key], later[key], MAX_DEPTH) !== true,
  );
  if (clash) {
    throw new RuleError(
      `extend cannot join two of ${clash} under $root; omit('$root') first to replace it`,
    );
  }
  const added = Object.entries(later).filter(
    ([key, arg]) => arg !== undefined && !kept.includes(key),
  );
  const joined = { ...all, [ROOT_KEY]: { ...earlier, ...Object.fromEntries(added) } };
  const checks = [...checksOf(base), ...checksOf(more)];
  const isFirst = (one: unknown, at: number) =>
    checks.findIndex((other) => deepEqual(one, other, MAX_DEPTH) === true) === at;
  return checks.length > 0 ? withChecks(joined, checks.filter(isFirst)) : joined;
}
