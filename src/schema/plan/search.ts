import { type Fields, isPlainObject } from '../../values/kinds.js';
import { sourceOf } from '../source.js';
import { type Field, type Finding, Layers, type Step } from './field.js';
import { FIELD_KEYS, type RulesMapper } from './field-keys.js';
import { type Bindings, filled, isOurSchema, Slot } from './slot.js';

// Looks through rules as they were written, for what a plan would show only if all of it were made.
// A `fields` function can make new rules for ever. Past this many, secrets are assumed.
const MAX_FUNCTION_CALLS = 100;

type Start = (search: RulesMapper) => unknown;

/** Whether the field, or anything nested in it, is `sensitive`, as far as the plan shows. */
export function secrecyOf(field: Field): Finding {
  if (field.inner.sensitive) return 'yes';
  field.secrecy ??= field.steps.every((step) => step.rule) ? 'no' : search(within(field));
  return field.secrecy;
}

/** The same for one call, which may ask the field's functions. */
export function holdsSecret(field: Field, bindings: Bindings | undefined): boolean {
  const secrecy = secrecyOf(field);
  return (secrecy === 'depends' ? search(within(field), { bindings }) : secrecy) === 'yes';
}

/** Whether another step calls this step's children `sensitive`, as `values` may for `fields`. */
export const secrecyBeside = (field: Field, step: Step): Finding =>
  sharesChildren(field, step) ? search(beside(field, step)) : 'no';

export const isSecretBeside = (field: Field, step: Step, bindings: Bindings | undefined): boolean =>
  search(beside(field, step), { bindings }) === 'yes';

/** Whether the rules that a step holds have user code that replaces values. */
export function holdsTransform(field: Field, step: Step, bindings: Bindings | undefined): boolean {
  const start: Start = (mapper) => follow(field, step, mapper);
  step.transforms ??= search(start, undefined, replaces);
  const found =
    step.transforms === 'depends' ? search(start, { bindings }, replaces) : step.transforms;
  return found === 'yes';
}

/** The names of all `contexts` in some rules; `undefined` if a function or a slot may bring more. */
export function contextsIn(rules: Fields): Set<string> | undefined {
  const names = new Set<string>();
  const collect = ({ contexts }: Fields) => {
    for (const name of Object.keys(contexts ?? {})) names.add(name);
    return false;
  };
  return search((mapper) => mapper.shape(rules), undefined, collect) === 'no' ? names : undefined;
}

/** Whether some of the rules that a step holds are known only in the call. */
export const holdsFunction = (field: Field, step: Step): boolean =>
  search(
    (mapper) => follow(field, step, mapper),
    undefined,
    () => false,
  ) === 'depends';

const isSecret = (rules: Fields): boolean => rules.sensitive === true;

const replaces = (rules: Fields): boolean =>
  rules.transform !== undefined || (rules.with !== undefined && !isOurSchema(rules.with));

const readsChildren = ({ name, rule }: Step): boolean =>
  !rule && name !== 'check' && name !== 'transform' && name !== 'keys';

export const sharesChildren = (field: Field, step: Step): boolean =>
  readsChildren(step) && field.steps.some((other) => other !== step && readsChildren(other));

const within =
  (field: Field): Start =>
  (search) =>
    field.sources.map((rules) => search.field(rules));

const beside =
  (field: Field, step: Step): Start =>
  (search) => {
    for (const other of field.steps) {
      if (other !== step && readsChildren(other)) follow(field, other, search);
    }
  };

function follow({ shapes, variants }: Field, { name, arg }: Step, mapper: RulesMapper): void {
  const visit = (key: string, rules: unknown) => FIELD_KEYS.get(key)?.mapRules?.(rules, mapper);
  if (name !== 'fields') visit(name, arg);
  else {
    for (const shape of shapes) visit('fields', shape);
    for (const one of variants) visit('variants', one);
  }
}

/** Without a `call`, it runs no function of the user's. */
function search(
  start: Start,
  call?: { bindings: Bindings | undefined },
  isSought = isSecret,
): Finding {
  const seen = new Set<unknown>();
  let calls = 0;
  let found = 'no' as Finding;
  const isNew = (rules: unknown) => found !== 'yes' && !seen.has(rules) && seen.add(rules);
  const mapper: RulesMapper = {
    field(rules) {
      if (rules instanceof Slot || sourceOf(rules)) return mapper.shape(rules);
      if (rules instanceof Layers) return rules.layers.map((layer) => mapper.field(layer));
      if (!isPlainObject(rules) || !isNew(rules)) return;
      if (isSought(rules)) found = 'yes';
      for (const [name, arg] of Object.entries(rules)) {
        const key = FIELD_KEYS.get(name);
        if (arg instanceof Slot || key?.accepts(arg)) key?.mapRules?.(arg, mapper);
      }
    },
    shape(shape) {
      if (!isNew(shape)) return;
      if (typeof shape !== 'function' && !(shape instanceof Slot)) {
        const rules = (sourceOf(shape)?.rules ?? shape ?? {}) as Fields;
        for (const fieldRules of Object.values(rules)) mapper.field(fieldRules);
      } else if (!call) found = 'depends';
      else if (shape instanceof Slot) mapper.shape(filled(shape, call.bindings));
      else if (++calls > MAX_FUNCTION_CALLS) found = 'yes';
      else mapper.shape(shape());
    },
  };
  start(mapper);
  return found;
}
