import { placeOf, ruleErrorAt } from '../schema/place.js';
import type { Field, Variants } from '../schema/plan/field.js';
import { notRules } from '../schema/plan/mistakes.js';
import { planField, planRoot } from '../schema/plan/plan-field.js';
import type { OwnOptions } from '../schema/settings.js';
import { settingsInside, sourceOf } from '../schema/source.js';
import { mergeShapes } from '../schema/walk/fields.js';
import { type Fields, isPlainObject } from '../values/kinds.js';
import { ROOT_KEY } from '../values/paths.js';
import { convertCondition, fieldIsOneOf, type Siblings } from './conditions.js';
import { anyChanges, type Form, type Site } from './conversion.js';
import { type ConvertNested, convertField, convertPlain, foldConditions } from './field.js';
import { and } from './intersect.js';
import { ANY, NEVER, type Node } from './node.js';
import { choose, or, withoutNull } from './unite.js';

/** A set of rules, with how it is to be read. `site.place` is the object's own place. */
export interface Shape {
  readonly rules: Fields;
  readonly site: Site;
  readonly own: OwnOptions | undefined;
  readonly isPartial: boolean;
  /** Whether `keys` or `values` describe the keys that the rules do not name. */
  readonly isOpen: boolean;
}

export function addShape(shape: Shape, given: unknown): Shape {
  const resolved: unknown = typeof given === 'function' ? given() : given;
  const source = sourceOf(resolved);
  const rules = source?.rules ?? resolved;
  const { site } = shape;
  if (!isPlainObject(rules)) throw ruleErrorAt(site.place, undefined, notRules(rules));
  return {
    ...shape,
    rules: mergeShapes(shape.rules, rules),
    site: source ? { ...site, settings: settingsInside(site.settings, source) } : site,
    own: source?.options ?? shape.own,
  };
}

/** Whether a field's output is sure to be its prepared value. */
const keepsValue = ({ conditions, steps }: Field): boolean =>
  conditions.length === 0 && steps.every((step) => step.rule || step.name === 'check');

/** An object's keys are text, so the case `'1'` is also chosen by the number. */
function tagsOf(name: string): unknown[] {
  const others = [true, false, Number(name)].filter((tag) => String(tag) === name);
  return [name, ...others.filter((tag) => typeof tag === 'boolean' || Number.isFinite(tag))];
}

/** Converts a shape once for each case of its variants. */
export function convertVariants(
  base: Shape,
  [variants, ...others]: readonly Variants[],
  nested: ConvertNested,
): Form {
  if (!variants) return convertRules(base, nested);
  const { by, cases } = variants;
  const shape = addShape(base, { [by]: {} });
  const { site } = shape;
  const { conversion, settings, place } = site;
  const plan = planField(shape.rules[by], settings, place, by);
  const forms = Object.entries(cases).map(([name, rules]) => {
    const chosen = addShape(shape, rules);
    const form = convertVariants(chosen, others, nested);
    const isKept = keepsValue(planField(chosen.rules[by], chosen.site.settings, place, by));
    const siblings = { planOf: () => plan, isKept: () => isKept && !chosen.own?.processOutput };
    const test =
      chosen.own?.processInput && conversion.isOutput
        ? undefined
        : fieldIsOneOf(by, tagsOf(name), siblings, site);
    const tag = test ?? (conversion.isOutput ? ANY : conversion.omit(`variants by ${by}`, site));
    return { ...form, node: and(form.node, tag) };
  });
  return {
    node: or(...forms.map(({ node }) => node)),
    changes: anyChanges(forms),
  };
}

/** Converts a whole set of rules: at the top, under `fields`, or under `with`. */
export function convertRules(shape: Shape, nested: ConvertNested): Form {
  const { rules, site, own } = shape;
  const { conversion } = site;
  const processor = conversion.isOutput ? 'processOutput' : 'processInput';
  if (own?.[processor]) return { node: conversion.omit(processor, site), changes: true };
  const isPartial = shape.isPartial || own?.partial === true;
  const convert = rules[ROOT_KEY] === undefined ? convertObject : convertRoot;
  const form = convert({ ...shape, isPartial }, nested);
  if (!own?.processInput && !own?.processOutput) return form;
  conversion.unrunnable++;
  return { ...form, changes: true };
}

function convertRoot({ rules, site, isPartial }: Shape, nested: ConvertNested): Form {
  // Conditions under `$root` read the data's own fields, as they were sent.
  const sent: Siblings = { planOf: () => undefined, isKept: () => false };
  const root = planRoot(rules, site.settings, site.place, isPartial);
  const takesNull =
    Object.keys(rules).length === 1 && (root.nullable !== undefined || root.default !== undefined);
  const form = foldConditions<Form>(
    root,
    site,
    (condition) =>
      convertCondition('when', condition, root.type === 'object' ? sent : undefined, site),
    (plan) => convertPlain(plan, site, undefined, nested),
    (test, yes, no) => {
      const type =
        yes.node.type === 'object' && no.node.type === 'object' ? { type: 'object' } : ANY;
      return {
        node: and(type, choose(test, yes.node, no.node)),
        changes: yes.changes || no.changes,
      };
    },
  );
  return takesNull || site.conversion.isOutput ? form : { ...form, node: withoutNull(form.node) };
}

function convertObject({ rules, site, isPartial, isOpen }: Shape, nested: ConvertNested): Form {
  const { conversion, settings, place } = site;
  const policy = isOpen ? 'keep' : settings.unknown;
  const plans = new Map<string, Field>();
  for (const [name, fieldRules] of Object.entries(rules)) {
    if (name === ROOT_KEY) continue;
    const plan = planField(fieldRules, settings, place, name);
    plan.omittable ||= isPartial;
    plans.set(name, plan);
  }
  const siblings: Siblings = {
    planOf: (name) => plans.get(name),
    isKept(name) {
      const plan = plans.get(name);
      return plan ? keepsValue(plan) : policy !== 'strip';
    },
  };
  const fields = [...plans].map(
    ([key, plan]) => [key, convertField(plan, { ...site, key }, siblings, nested)] as const,
  );
  const required = fields.filter(([, form]) => form.isRequired).map(([name]) => name);
  const isClosed = policy === 'reject' || (policy === 'strip' && conversion.isOutput);
  const own: Node = {
    type: 'object',
    properties: Object.fromEntries(fields.map(([name, form]) => [name, form.node])),
    ...(required.length > 0 && { required }),
    ...(isClosed && { additionalProperties: NEVER }),
  };
  return {
    node: and(own, ...fields.map(([, form]) => form.onParent)),
    changes: policy === 'strip' || fields.some(([, form]) => form.changes),
  };
}

/** The site of what a field holds. */
export const inside = (site: Site): Site => ({
  ...site,
  place: placeOf(site.place, site.key),
  key: undefined,
});
