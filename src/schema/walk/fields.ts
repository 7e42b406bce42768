import { readField, writeField } from '../../values/fields.js';
import type { Fields } from '../../values/kinds.js';
import { type Place, ruleErrorAt } from '../place.js';
import { Field, Layers, type Variants } from '../plan/field.js';
import { notRules } from '../plan/mistakes.js';
import { planField } from '../plan/plan-field.js';
import { holdsSecret } from '../plan/secrets.js';
import type { OwnOptions, Settings } from '../settings.js';
import { isRulesObject, settingsInside, sourceOf } from '../source.js';
import type { Outcome } from './outcome.js';
import { prepare, visibleValue } from './prepare.js';
import { fail } from './report.js';
import { walkRules } from './rules.js';
import type { Run } from './run.js';
import { Scope } from './scope.js';
import type { ShapeMode } from './shape.js';

/** The one set of rules that a field's `fields` and `variants` add up to. */
class MergedShape {
  rules: Fields | undefined;
  own: OwnOptions | undefined;

  constructor(
    readonly place: Place,
    public settings: Settings,
  ) {}

  add(given: unknown): void {
    const shape: unknown = typeof given === 'function' ? given() : given;
    const source = sourceOf(shape);
    if (source) {
      this.settings = settingsInside(this.settings, source);
      this.own = source.options ?? this.own;
    }
    const rules = source?.rules ?? shape;
    if (!isRulesObject(rules)) throw ruleErrorAt(this.place, undefined, notRules(rules));
    this.rules = this.rules ? mergeShapes(this.rules, rules) : rules;
  }
}

/** Both shapes as one, where a field that both name has the rules of both. */
export function mergeShapes(first: Fields, second: Fields): Fields {
  const merged = { ...first };
  for (const [key, rules] of Object.entries(second)) {
    writeField(merged, key, Object.hasOwn(first, key) ? new Layers([first[key], rules]) : rules);
  }
  return merged;
}

/** Follows `fields` and `variants`. */
export function walkFields(
  data: Fields,
  run: Run,
  field: Field,
  place: Place,
  settings: Settings,
): Outcome {
  const shape = new MergedShape(place, settings);
  for (const given of field.shapes) shape.add(given);

  let tag: ShapeMode['tag'];
  for (const variants of field.variants) {
    const { by, cases } = variants;
    shape.add({ [by]: {} });
    const tagField = planField(shape.rules?.[by], shape.settings, place, by);
    const sent = readField(data, by);
    tag = { key: by, sent, value: prepare(sent, tagField, data, shape.settings) };
    const name = caseName(visibleValue(tag.value), variants);
    if (name === undefined) {
      const { message, messages } = field;
      const { label, inherited } = tagField;
      const worded = Object.assign(new Field(), { label, inherited, message, messages });
      const target = { field: worded, key: by, scope: new Scope(data, place, settings) };
      return fail(sent, run, target, 'variants', Object.keys(cases), 'includedIn');
    }
    shape.add(cases[name]);
  }

  const isOpen = field.has('values') || field.has('keys');
  const mode = { isPartial: field.hasPartialFields, isOpen, tag };
  const mayShowOtherCase = tag !== undefined && shape.settings.unknown === 'reject';
  const inside = mayShowOtherCase ? { ...place, hidesUnknown: () => holdsSecret(field) } : place;
  return walkRules(data, run, shape.rules, inside, shape.settings, shape.own, mode);
}

/** An object's keys are text, so the tags `1` and `true` choose the cases `'1'` and `'true'`. */
function caseName(tag: unknown, { cases }: Variants): string | undefined {
  const isSimple = typeof tag === 'string' || typeof tag === 'number' || typeof tag === 'boolean';
  return isSimple && Object.hasOwn(cases, String(tag)) ? String(tag) : undefined;
}
