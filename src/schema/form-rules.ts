// What the reader of a form needs to know of the rules, which are not yet planned when it runs.
import type { FormRules } from '../coercion/forms.js';
import { ownField } from '../values/fields.js';
import { type Fields, isObject } from '../values/kinds.js';
import { ROOT_KEY } from '../values/paths.js';
import { layersOf, type Variants, type When } from './plan/field.js';
import { sourceOf } from './source.js';

// Under recursive alternatives they can double at each step, and the client picks the depth.
const MAX_LAYERS = 256;

/** Some fields' rules, with all the others that may apply to the same values. */
function layersIn(fields: readonly unknown[]): Fields[] {
  const found = new Set(fields.flatMap(layersOf));
  const layers: Fields[] = [];
  for (const field of found) {
    if (layers.length === MAX_LAYERS) break;
    if (!isObject(field)) continue;
    const rules: Fields = sourceOf(field) ? { fields: field } : field;
    const given = typeof rules.fields === 'function' ? rules.fields() : rules.fields;
    const { [ROOT_KEY]: root, ...shape } = (sourceOf(given)?.rules ?? given ?? {}) as Fields;
    layers.push({ ...rules, fields: given && !root ? shape : undefined });
    const cases = Object.values((rules.variants as Variants | undefined)?.cases ?? {});
    const branches = [(rules.when ?? []) as When]
      .flat()
      .flatMap((one) => [one.rules, one.otherwise]);
    const beside = [root, rules.with, rules.anyOf, branches, Object.values(rules.contexts ?? {})];
    for (const other of beside.flat().flatMap(layersOf)) found.add(other);
    for (const fields of cases) found.add({ fields });
  }
  return layers;
}

/** The rules that may apply to the value at the end of a key's steps. */
const layersAt = (top: unknown, steps: readonly string[]): Fields[] =>
  steps.reduce(
    (layers, step) =>
      layersIn(
        layers.flatMap(({ fields, each, values, tuple, arrayOfHashes }) => [
          fields && ownField(fields as Fields, step),
          each,
          values,
          tuple && ownField(tuple as Fields, step),
          arrayOfHashes && { fields: arrayOfHashes },
        ]),
      ),
    layersIn([{ fields: top }]),
  );

export const formRulesOf = (rules: unknown): FormRules => ({
  isField: (key) => isObject(rules) && Object.hasOwn(rules, key),
  names: (steps, name) =>
    layersAt(rules, steps).some(({ fields }) => fields && Object.hasOwn(fields, name)),
  isRecord: (steps) =>
    layersAt(rules, steps).some(
      ({ values, keys, type, fields }) => values || keys || (type === 'object' && !fields),
    ),
});
