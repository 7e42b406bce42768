import { isSwitchedOff, type Rule, type Test } from '../../validators/define.js';
import { choicesIn } from '../../values/enums.js';
import { readField } from '../../values/fields.js';
import { type Fields, isPlainObject, isSet, listOf } from '../../values/kinds.js';
import { ROOT_KEY } from '../../values/paths.js';
import { type Key, type Place, ruleErrorAt } from '../place.js';
import { isRulesObject, sourceOf } from '../source.js';
import { Field, Layers, Stage, Step } from './field.js';
import { FIELD_KEYS } from './field-keys.js';
import { HAS_FIELDS } from './implied-rules.js';
import { mistakeIn, notFieldRules } from './mistakes.js';
import { type Mode, modeWithin } from './mode.js';
import { overlaps } from './overlap.js';
import type { Planner } from './planner.js';
import { reviverOf } from './revive.js';
import { secrecyBeside } from './search.js';
import { isOurSchema, Slot } from './slot.js';

/** What is being planned, and how. `place` serves only to say where a mistake is. */
export interface Planning {
  readonly planner: Planner;
  readonly mode: Mode;
  readonly place: Place;
}

/** Checks a field's rules and puts them in order. Throws a `RuleError` at the first mistake. */
export function planField(rules: unknown, { planner, mode, place }: Planning, key: Key): Field {
  return settle(addRules(new Field(planner, mode), rules, place, key));
}

/** Plans a member of a list or record. It is there, so it must have a value unless it says not. */
export function planMember(rules: unknown, { planner, mode, place }: Planning, key: Key): Field {
  const field = addRules(new Field(planner, mode), rules, place, key);
  const decidesItself =
    field.steps.some((step) => step.rule?.demands || step.name === 'absent') ||
    field.sources.some((source) => source.required === false);
  if (!decidesItself) {
    const rule = mode.registries.rules.get('required') as Rule;
    const firstRule = field.steps.findIndex((step) => step.stage >= Stage.rule);
    const step = new Step(rule.custom ? 'custom' : 'rule', 'required', true, Stage.rule, rule);
    field.steps.splice(firstRule < 0 ? field.steps.length : firstRule, 0, step);
  }
  return settle(field);
}

/** Adds a layer of rules to a plan that is not yet settled. */
export function addRules(field: Field, rules: unknown, place: Place, key: Key): Field {
  if (rules instanceof Layers) {
    for (const layer of rules.layers) addRules(field, layer, place, key);
    return field;
  }
  if (isOurSchema(rules)) return addRules(field, { with: rules }, place, key);
  if (!isRulesObject(rules)) throw ruleErrorAt(place, key, notFieldRules(rules));

  const { registries, context } = field.mode;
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
    // What fills a slot is checked when the rules are recognised.
    const isAccepted = arg instanceof Slot || (rule ?? fieldKey)?.accepts(arg);
    if (!isAccepted) throw ruleErrorAt(place, key, mistakeIn(name, arg, registries) as string);
    if (rule) addRule(field, name, arg, rule);
    else fieldKey?.apply(field, arg);
    if (name === 'contexts') contexts = arg as Fields;
  }
  if (contexts === undefined) return field;
  for (const name of new Set(listOf(context))) {
    const layer = readField(contexts, name);
    if (layer !== undefined) addRules(field, layer, place, key);
  }
  return field;
}

function addRule(field: Field, name: string, arg: unknown, rule: Rule): void {
  if (name === 'type') {
    field.type = arg as string;
    field.addGuard(name, arg, rule);
    return;
  }
  const isLayered = field.sources.length > 1;
  if (isLayered && field.hasTest(rule, arg)) return;
  const mayRepeat = isLayered && arg instanceof Slot;
  const twins = isLayered
    ? field.steps.filter((other) => other.rule === rule && (mayRepeat || other.arg instanceof Slot))
    : undefined;
  const stage = rule.custom?.isAsync ? Stage.late : Stage.rule;
  const step = field.addStep(rule.custom ? 'custom' : 'rule', name, arg, stage, rule);
  if (twins?.length) step.twins = twins;
}

const isAboutContent = ({ kind, name, stage }: Step): boolean =>
  kind === 'rule' && stage === Stage.rule && ABOUT_CONTENT.includes(name);

const ABOUT_CONTENT = [
  ...['distinct', 'presence', 'equals', 'includedIn', 'notIncludedIn'],
  ...['minLength', 'maxLength', 'lengthRange', 'lengthEquals'],
];

const asksForOtherThanText = ({ name, arg }: Step): boolean =>
  name === 'type'
    ? ['integer', 'number', 'bigint', 'boolean'].includes(arg as string)
    : ['includedIn', 'notIncludedIn', 'equals'].includes(name) &&
      !isOnlyText(name === 'equals' ? arg : choicesIn(arg));

const isOnlyText = (arg: unknown): boolean =>
  (isSet(arg) ? [...arg] : listOf(arg)).every((choice) => typeof choice === 'string');

function mayCoerceWhole({ kind, arg }: Step): boolean {
  if (kind !== 'alternatives') return kind === 'schema' && maySchemaCoerce(arg);
  return (arg as unknown[]).some((rules) => {
    const nested = isPlainObject(rules) && !isOurSchema(rules) ? rules.with : rules;
    return isOurSchema(nested) && maySchemaCoerce(nested);
  });
}

function maySchemaCoerce(schema: unknown): boolean {
  const source = sourceOf(schema);
  return !source || Boolean(source.options?.coerce) || ROOT_KEY in source.rules;
}

const SECRET = { sensitive: true };

/** Works out what follows from all of a field's layers, so that no reader of the plan has to. */
export function settle(field: Field): Field {
  // Rules that ask for a `Map` mean its own fields, such as `size`.
  if (field.shapes.length > 0 && field.has('isA')) {
    field.steps = field.steps.filter(({ rule }) => rule !== HAS_FIELDS);
  }
  const { inherited, mode, steps } = field;
  field.inner = inherited ? modeWithin(mode, inherited) : mode;
  field.readsKey = field.isAboutKey && field.type !== 'string' && steps.some(asksForOtherThanText);
  field.dropsNull = mode.nullAsMissing && field.nullable !== true;
  field.asksNested = !field.allowBlank && steps.some(mayCoerceWhole);
  field.reviver = mode.revive ? reviverOf(field) : undefined;
  field.prepares =
    field.reviver !== undefined ||
    field.asksNested ||
    field.dropsNull ||
    field.readsKey ||
    field.get !== undefined ||
    field.trim ||
    field.normalize.length > 0 ||
    field.convert !== undefined ||
    field.default !== undefined ||
    field.inner.coerce;
  field.canChange = field.prepares || field.conditions.length > 0 || field.catch !== undefined;
  field.mindsMissing = field.nullable === false;
  for (const step of steps) {
    const { rule } = step;
    if (rule) {
      if (rule.demands || rule.custom?.runOnMissing) field.mindsMissing = true;
      if (rule.testOfTimes && field.type === 'plainTime') step.test = rule.testOfTimes;
      // A plan for one call would not repay the choosing.
      else if (field.planner.isLasting) step.test = quickTestOf(field, step, rule) ?? rule.test;
    } else if (step.kind !== 'check') {
      field.canChange = true;
      const secrecy = secrecyBeside(field, step);
      step.mode = secrecy === 'yes' ? modeWithin(field.inner, SECRET) : field.inner;
      step.rechecksGuards = step.kind === 'children' && field.has('anyOf');
      step.mayBeSecret = secrecy === 'depends';
      step.isShared = overlaps(field, step);
      step.feedsChecks = step.name === 'fields' && steps.some((other) => other.needs);
      step.ownsPlace =
        step.feedsChecks ||
        step.mayBeSecret ||
        step.isShared ||
        (step.name === 'fields' && field.variants.length > 0);
      const rechecks =
        step.stage === Stage.children || step.kind === 'schema' ? steps.filter(isAboutContent) : [];
      step.rechecks = rechecks.length > 0 ? rechecks : undefined;
    }
  }
  return field;
}

function quickTestOf(field: Field, { arg, stage }: Step, rule: Rule): Test<unknown> | undefined {
  if (arg instanceof Slot) return undefined;
  return rule.specialize?.(arg, stage === Stage.guard ? undefined : field.provenType);
}
