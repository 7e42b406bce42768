import { type Fields, isPlainObject } from '../../values/kinds.js';
import { sourceOf } from '../source.js';
import { type Field, Layers } from './field.js';
import { FIELD_KEYS, type RulesMapper } from './field-keys.js';

// A `fields` function can make new rules for ever. Past this many, secrets are assumed.
const MAX_FUNCTION_CALLS = 100;

/** Whether the field, or anything nested in it, is `sensitive`. */
export function holdsSecret(field: Field): boolean {
  if (field.inherited?.sensitive) return true;
  if (field.steps.every((step) => step.rule)) return false;

  const seen = new Set<unknown>();
  let calls = 0;
  let found = false;
  const isNew = (rules: unknown) => !found && !seen.has(rules) && seen.add(rules);
  const search: RulesMapper = {
    field(rules) {
      if (sourceOf(rules)) return search.shape(rules);
      if (rules instanceof Layers) return rules.layers.map((layer) => search.field(layer));
      if (!isPlainObject(rules) || !isNew(rules)) return;
      found = rules.sensitive === true;
      for (const [name, arg] of Object.entries(rules)) {
        const key = FIELD_KEYS.get(name);
        if (key?.accepts(arg)) key.mapRules?.(arg, search);
      }
    },
    shape(shape) {
      if (!isNew(shape)) return;
      if (typeof shape !== 'function') {
        const rules = (sourceOf(shape)?.rules ?? shape ?? {}) as Fields;
        for (const fieldRules of Object.values(rules)) search.field(fieldRules);
      } else if (++calls > MAX_FUNCTION_CALLS) found = true;
      else search.shape(shape());
    },
  };
  for (const rules of field.sources) search.field(rules);
  return found;
}
