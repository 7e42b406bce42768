import { type Fields, isPlainObject } from '../../values/kinds.js';
import { sourceOf } from '../source.js';
import { type Field, Layers, type Step } from './field.js';
import { FIELD_KEYS, type RulesMapper } from './field-keys.js';

// A `fields` function can make new rules for ever. Past this many, secrets are assumed.
const MAX_FUNCTION_CALLS = 100;

/** Whether the field, or anything nested in it, is `sensitive`. */
export function holdsSecret(field: Field): boolean {
  if (field.inherited?.sensitive) return true;
  if (field.steps.every((step) => step.rule)) return false;
  return findsSecret((search) => field.sources.map((rules) => search.field(rules)));
}

const readsChildren = ({ name, rule }: Step): boolean =>
  !rule && name !== 'check' && name !== 'transform' && name !== 'keys';

/** Whether another step describes the children that this one walks, as `values` does for `fields`. */
export const sharesChildren = (field: Field, step: Step): boolean =>
  field.steps.some((other) => other !== step && readsChildren(other)) && readsChildren(step);

/** Whether such a step calls any of them `sensitive`. This one's own rules would not know. */
export const isSecretElsewhere = (field: Field, step: Step): boolean =>
  sharesChildren(field, step) &&
  findsSecret((search) => {
    const follow = (name: string, arg: unknown) => FIELD_KEYS.get(name)?.mapRules?.(arg, search);
    for (const other of field.steps) {
      if (other === step || !readsChildren(other)) continue;
      if (other.name !== 'fields') follow(other.name, other.arg);
      else {
        for (const shape of field.shapes) follow('fields', shape);
        for (const variants of field.variants) follow('variants', variants);
      }
    }
  });

function findsSecret(start: (search: RulesMapper) => unknown): boolean {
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
  start(search);
  return found;
}
