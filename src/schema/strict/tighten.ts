import { mapFields, ownField } from '../../values/fields.js';
import type { Fields } from '../../values/kinds.js';
import { ROOT_KEY } from '../../values/paths.js';
import { sourceOf } from '../source.js';
import { isWritten } from './parts.js';
import { remembered } from './remembered.js';

/** Stands for shared rules that a function has yet to give, and that may let any `null` through. */
const UNSEEN = () => {};

/** Recursion is recognised by identity, so the same function or rules must give the same again. */
const LATER = new WeakMap<object, unknown>();

/** A case's expanded rules, made to refuse the `null` that the `shared` fields would let through. */
export function tightened(
  shape: unknown,
  shared: unknown,
  above: readonly unknown[] = [],
): unknown {
  const beneath = sourceOf(shared)?.rules ?? shared;
  if (!isWritten(beneath) && typeof beneath !== 'function') return shape;
  if (typeof shape === 'function') return tightenedLater(shape as () => unknown);
  if (!isWritten(shape)) return shape;
  return changed(
    shape,
    mapFields(shape, (field, key) =>
      key === ROOT_KEY && !isWritten(beneath)
        ? field
        : tightenedField(field, partOf(beneath, key), above),
    ),
  );
}

const tightenedLater = (give: () => unknown): unknown =>
  remembered(LATER, give, () => () => {
    const rules = give();
    return isWritten(rules) ? remembered(LATER, rules, () => tightened(rules, UNSEEN)) : rules;
  });

const partOf = (shared: unknown, key: string | number): unknown =>
  typeof shared === 'function' ? UNSEEN : shared && ownField(shared as Fields, String(key));

function tightenedField(field: unknown, shared: unknown, above: readonly unknown[]): unknown {
  if (!isWritten(field) || above.includes(field)) return field;
  if (!isWritten(shared) && shared !== UNSEEN) return field;
  const path = [...above, field];
  const copy = mapFields(field, (arg, name) => {
    const under = partOf(shared, name);
    if (name === 'fields' || name === 'arrayOfHashes') return tightened(arg, under, path);
    if (name === 'each' || name === 'values') return tightenedField(arg, under, path);
    if (name !== 'tuple' || !Array.isArray(arg) || !under) return arg;
    return arg.map((member, at) => tightenedField(member, partOf(under, at), path));
  });
  const letsNull = isWritten(shared) ? shared.nullable === true : field.absent !== true;
  if (letsNull && field.nullable === undefined) copy.nullable = false;
  return changed(field, copy);
}

/** Recursion is recognised by identity, so rules are copied only if they must be. */
const changed = (rules: Fields, copy: Fields): Fields =>
  Object.keys(copy).some((key) => !Object.is(copy[key], rules[key])) ? copy : rules;
