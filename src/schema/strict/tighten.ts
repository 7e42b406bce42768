import { mapFields, ownField } from '../../values/fields.js';
import type { Fields } from '../../values/kinds.js';
import { sourceOf } from '../source.js';
import { isWritten } from './parts.js';

/** A case's expanded rules, made to refuse the `null` that the `shared` fields would let through. */
export function tightened(
  shape: unknown,
  shared: unknown,
  above: readonly unknown[] = [],
): unknown {
  const beneath = sourceOf(shared)?.rules ?? shared;
  if (!isWritten(shape) || !isWritten(beneath)) return shape;
  return changed(
    shape,
    mapFields(shape, (field, key) => tightenedField(field, ownField(beneath, key), above)),
  );
}

function tightenedField(field: unknown, shared: unknown, above: readonly unknown[]): unknown {
  if (!isWritten(field) || !isWritten(shared) || above.includes(field)) return field;
  const path = [...above, field];
  const copy = mapFields(field, (arg, name) => {
    const under = shared[name];
    if (name === 'fields' || name === 'arrayOfHashes') return tightened(arg, under, path);
    if (name === 'each' || name === 'values') return tightenedField(arg, under, path);
    if (name !== 'tuple' || !Array.isArray(arg) || !Array.isArray(under)) return arg;
    return arg.map((member, at) => tightenedField(member, under[at], path));
  });
  if (shared.nullable === true && field.nullable === undefined) copy.nullable = false;
  return changed(field, copy);
}

/** Recursion is recognised by identity, so rules are copied only if they must be. */
const changed = (rules: Fields, copy: Fields): Fields =>
  Object.keys(copy).some((key) => !Object.is(copy[key], rules[key])) ? copy : rules;
