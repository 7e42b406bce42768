// The rules directly within a field's, for code that treats them by what they describe and not by
// their key. They may still be malformed: `snapshot` reports that, and these pass over it.
import { mapFields } from '../../values/fields.js';
import { type Fields, isPlainObject } from '../../values/kinds.js';
import { FIELD_KEYS, type Holding } from './grammar.js';

export interface Nested {
  readonly key: string;
  readonly holds: Holding;
  readonly rules: unknown;
  /** Whether they are rules by field name, or what stands for those. */
  readonly isShape: boolean;
  /** The position that they describe, or `'*'` for any member. */
  readonly step: string | number | undefined;
}

/** Whether these are rules as written, and not a schema of any library. */
export const isWritten = (rules: unknown): rules is Fields =>
  isPlainObject(rules) && !('~standard' in rules);

/** A key's argument with the rules in it replaced; the same one if none of them changes. */
export function mapArgument(key: string, arg: unknown, map: (nested: Nested) => unknown): unknown {
  const { holds, mapRules } = FIELD_KEYS.get(key) ?? {};
  if (!holds || arg === undefined) return arg;
  let isChanged = false;
  const mapping = (isShape: boolean) => (rules: unknown, step?: Nested['step']) => {
    const mapped = map({ key, holds, rules, isShape, step });
    isChanged ||= mapped !== rules;
    return mapped;
  };
  const mapped = mapRules?.(arg, { field: mapping(false), shape: mapping(true) });
  return isChanged ? mapped : arg;
}

/** A copy of a field's rules with those in them replaced. */
export const mapNested = (field: Fields, map: (nested: Nested) => unknown): Fields =>
  mapFields(field, (arg, key) => mapArgument(key, arg, map));

/** Whether a field has any key that holds rules. */
export const hasNesting = (field: Fields): boolean => keysFor(field, []).length > 0;

/** In the grammar's order. A field has far fewer keys to look through than the grammar has. */
function keysFor(field: Fields, kinds: readonly Holding[]): string[] {
  const keys: string[] = [];
  for (const key in field) {
    const holds = FIELD_KEYS.get(key)?.holds;
    if (holds && (kinds.length === 0 || kinds.includes(holds))) keys.push(key);
  }
  return keys.length > 1 ? [...FIELD_KEYS.keys()].filter((key) => keys.includes(key)) : keys;
}

/** The rules within a field's that describe one of these things, or all of them. */
export function nestedIn(field: Fields, ...kinds: Holding[]): Nested[] {
  const found: Nested[] = [];
  for (const key of keysFor(field, kinds)) {
    mapArgument(key, field[key], (nested) => found.push(nested));
  }
  return found;
}

export const rulesIn = (field: Fields, ...kinds: Holding[]): unknown[] =>
  nestedIn(field, ...kinds).map(({ rules }) => rules);

/** Whether a field has a key for one of these things, even with no rules in it. */
export const describes = (field: Fields, ...kinds: Holding[]): boolean =>
  keysFor(field, kinds).some((key) => field[key]);

/** What another layer of the same value says of the same fields or members. */
export const counterpartIn = (layer: Fields, { key, holds, step }: Nested): unknown =>
  nestedIn(layer, holds).find((other) => other.key === key && other.step === step)?.rules;

/** Rules are recognised by identity, so a copy with the same entries is dropped for the original. */
export function unlessSame(rules: Fields, copy: Fields): Fields {
  const keys = Object.keys(copy);
  const isSame =
    keys.length === Object.keys(rules).length &&
    keys.every((key) => Object.hasOwn(rules, key) && Object.is(copy[key], rules[key]));
  return isSame ? rules : copy;
}
