import { isSwitchedOff, type Rule } from '../../validators/define.js';
import { readField } from '../../values/fields.js';
import { type Fields, isPlainObject, listOf } from '../../values/kinds.js';
import { ROOT_KEY } from '../../values/paths.js';
import { type Key, type Place, ruleErrorAt } from '../place.js';
import { derive, type Settings, withPinned } from '../settings.js';
import { isRulesObject, sourceOf } from '../source.js';
import { Field, type Inherited, Layers, Stage } from './field.js';
import { FIELD_KEYS } from './field-keys.js';
import { mistakeIn, notFieldRules } from './mistakes.js';

/** Checks a field's rules and puts them in order. Throws a `RuleError` at the first mistake. */
export function planField(rules: unknown, settings: Settings, place: Place, key: Key): Field {
  return addRules(new Field(), rules, settings, place, key);
}

/** Plans a member of a list or record. It is there, so it must have a value unless it says not. */
export function planMember(rules: unknown, settings: Settings, place: Place, key: Key): Field {
  const field = planField(rules, settings, place, key);
  const decidesItself =
    field.steps.some((step) => step.rule?.demands || step.name === 'absent') ||
    field.sources.some((source) => source.required === false);
  if (!decidesItself) {
    const rule = settings.registries.rules.get('required');
    const firstRule = field.steps.findIndex((step) => step.stage >= Stage.rule);
    const step = { name: 'required', arg: true, rule, stage: Stage.rule };
    field.steps.splice(firstRule < 0 ? field.steps.length : firstRule, 0, step);
  }
  return field;
}

/** Plans the data as a whole: the rules under `$root`, with the other fields as its `fields`. */
export function planRoot(rules: Fields, settings: Settings, place: Place, partial: boolean): Field {
  const { [ROOT_KEY]: root, ...shape } = rules;
  const hasFields = root === undefined || Object.keys(shape).length > 0;
  const layers = [...(root === undefined ? [] : [root]), ...(hasFields ? [{ fields: shape }] : [])];
  const field = planField(new Layers(layers), settings, place, undefined);
  field.hasPartialFields = partial;
  return field;
}

/** Adds a layer of rules to a plan. */
export function addRules(
  field: Field,
  rules: unknown,
  settings: Settings,
  place: Place,
  key: Key,
): Field {
  if (rules instanceof Layers) {
    for (const layer of rules.layers) addRules(field, layer, settings, place, key);
    return field;
  }
  if (sourceOf(rules)) return addRules(field, { with: rules }, settings, place, key);
  if (!isRulesObject(rules)) throw ruleErrorAt(place, key, notFieldRules(rules));

  const { registries } = settings;
  field.sources = field.sources.length === 0 ? [rules] : [...field.sources, rules];
  let contexts: Fields | undefined;
  for (const name in rules) {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 optimises this spelling, and not Object.hasOwn
    if (!Object.prototype.hasOwnProperty.call(rules, name)) {
      // Rules from `Object.create(base)` would be dropped in silence.
      if (isPlainObject(rules)) continue;
      throw ruleErrorAt(place, key, notFieldRules(rules));
    }
    const arg = rules[name];
    const rule = registries.rules.get(name);
    const fieldKey = rule ? undefined : FIELD_KEYS.get(name);
    if (rule ? isSwitchedOff(rule, arg) : fieldKey && arg === undefined) continue;
    if (rule?.accepts(arg)) addRule(field, name, arg, rule);
    else if (fieldKey?.accepts(arg)) fieldKey.apply(field, arg);
    else throw ruleErrorAt(place, key, mistakeIn(name, arg, registries) as string);
    if (name === 'contexts') contexts = arg as Fields;
  }
  if (contexts === undefined) return field;
  for (const context of new Set(listOf(settings.context))) {
    const layer = readField(contexts, context);
    if (layer !== undefined) addRules(field, layer, settings, place, key);
  }
  return field;
}

function addRule(field: Field, name: string, arg: unknown, rule: Rule): void {
  if (name === 'type') {
    field.type = arg as string;
    field.addGuard(name, arg, rule);
  } else if (field.sources.length === 1 || !field.hasTest(rule, arg)) {
    field.addStep(name, arg, rule, rule.custom?.isAsync ? Stage.late : Stage.rule);
  }
}

export const isCoerced = (field: Field, settings: Settings): boolean =>
  (field.inherited?.coerce ?? settings.coerce) === true;

/** The settings for a field's children. */
export const settingsWithin = (field: Field, settings: Settings): Settings =>
  field.inherited ? derive(settings, field.inherited, inherit) : settings;

function inherit(settings: Settings, { sensitive, ...others }: Inherited): Settings {
  // A child cannot expose what its parent hides.
  return withPinned(settings, sensitive ? { ...others, sensitive } : others);
}
