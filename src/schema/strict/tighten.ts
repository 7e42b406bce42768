// Layers of one field share `nullable`, so a case must say `false` to refuse the `null` that the
// shared fields allow.
import { mapFields, ownField } from '../../values/fields.js';
import { type Fields, isObject, listOf } from '../../values/kinds.js';
import { remembered } from '../remembered.js';
import { counterpartIn, isWritten, mapNested, unlessSame } from '../rules/nested.js';
import { withOtherRules } from '../schema.js';
import { sourceOf } from '../source.js';

/** Stands for shared rules that a function has yet to give, and that may let any `null` through. */
const UNSEEN = () => {};

/** Recursion is recognised by identity, so the same function or rules must give the same again. */
const LATER = new WeakMap<object, unknown>();

/** A case's ordinary rules, made to refuse each `null` that they would refuse without `shared`. */
export function tightened(shape: unknown, shared: unknown, above: unknown[] = []): unknown {
  const beneath = sourceOf(shared)?.rules ?? shared;
  if (shape === shared || (!isWritten(beneath) && typeof beneath !== 'function')) return shape;
  if (typeof shape === 'function') return tightenedLater(shape as () => unknown);
  const rules = sourceOf(shape)?.rules ?? shape;
  if (!isWritten(rules)) return shape;
  const copy = mapFields(rules, (field, key) =>
    tightenedField(field, isWritten(beneath) ? ownField(beneath, key) : UNSEEN, above),
  );
  return withOtherRules(shape, unlessSame(rules, copy));
}

const tightenedLater = (give: () => unknown): unknown =>
  remembered(LATER, give, () => () => {
    const rules = give();
    return isObject(rules) ? remembered(LATER, rules, () => tightened(rules, UNSEEN)) : rules;
  });

function tightenedField(field: unknown, shared: unknown, above: unknown[], isMember = false) {
  if (!isWritten(field) || above.includes(field)) return field;
  if (!isWritten(shared) && shared !== UNSEEN) return field;
  const path = [...above, field];
  const isDemanded = demandsValue(field, isMember);
  const isLoosened = field.nullable === undefined && (!isWritten(shared) || shared.nullable);
  const copy = mapNested(field, (nested): unknown => {
    const { holds, rules, isShape } = nested;
    if (holds === 'layers')
      return isLoosened && !isDemanded ? tightenedField(rules, shared, path) : rules;
    if (holds === 'alternatives' || holds === 'schema' || holds === 'cases') return rules;
    const under = isWritten(shared) ? counterpartIn(shared, nested) : UNSEEN;
    return isShape ? tightened(rules, under, path) : tightenedField(rules, under, path, true);
  });
  if (isLoosened && isDemanded) copy.nullable = false;
  else if (isLoosened && field.requiredIf)
    copy.when = [{ if: field.requiredIf, rules: { nullable: false } }, ...listOf(copy.when ?? [])];
  return unlessSame(field, copy);
}

const demandsValue = (field: Fields, isMember: boolean): boolean =>
  [field.required, field.presence, field.accepted].includes(true) ||
  (isMember && field.required !== false && !(field.absent || field.requiredIf || field.presence));
