import type { Field } from '../schema/plan/field.js';
import { addRules, settle } from '../schema/plan/plan-field.js';
import { type Fields, isPlainObject, listOf } from '../values/kinds.js';
import type { Site } from './conversion.js';

const SECRET = { sensitive: true };

/** A document has one audience, so what some condition or context calls `sensitive` always is. */
export function withSecrecy(field: Field, { place, key }: Site): Field {
  if (field.inner.sensitive || !field.sources.some(isEverSensitive)) return field;
  return field.planner.once([field, SECRET], () =>
    settle(addRules(field.copy(), SECRET, place, key)),
  );
}

function isEverSensitive(rules: unknown): boolean {
  if (!isPlainObject(rules)) return false;
  const whens = listOf(rules.when ?? []) as Fields[];
  const branches = whens.flatMap((when) => [when.rules, when.otherwise]);
  const layers = [...branches, ...Object.values(rules.contexts ?? {})];
  return rules.sensitive === true || layers.some(isEverSensitive);
}
