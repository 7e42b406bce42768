import type { Field, Step } from '../schema/plan/field.js';
import { planMember, settingsWithin } from '../schema/plan/plan-field.js';
import { sourceOf } from '../schema/source.js';
import { anyChanges, type Form, type Site } from './conversion.js';
import { convertField, type FieldForm } from './field.js';
import { and } from './intersect.js';
import { ANY, hasOnly, isAny, isSame, type Node } from './node.js';
import { addShape, convertRules, convertVariants, inside, type Shape } from './object.js';
import { or } from './unite.js';

export const emptyShape = (site: Site): Shape => ({
  rules: {},
  site,
  own: undefined,
  isPartial: false,
  isOpen: false,
});

/** What stands for a shape in the search for recursion. A function may make new rules each time. */
function identityOf(shape: unknown): unknown {
  if (typeof shape !== 'function') return shape;
  const rules: unknown = shape();
  return rules === shape() ? rules : shape;
}

/** Converts a step that is not a rule: one that holds other rules, or the user's code. */
function convertNested({ name, arg }: Step, field: Field, outer: Site): Form {
  const { conversion } = outer;
  const here = { ...outer, settings: settingsWithin(field, outer.settings) };
  const site = inside(here);
  switch (name) {
    case 'check':
      return { node: conversion.omit(name, outer), changes: false };
    case 'transform':
      conversion.unrunnable++;
      return { node: conversion.isOutput ? conversion.omit(name, outer) : ANY, changes: true };
    case 'with':
      if (!sourceOf(arg)) {
        return { node: conversion.omit("with another library's schema", outer), changes: true };
      }
      return convertWhole(arg, addShape(emptyShape(site), arg));
    case 'fields':
      return convertFields(field, site);
    case 'anyOf':
      return conversion.nested([name, arg], site, () => {
        const forms = (arg as unknown[]).map((rules) => convertMember(rules, here));
        return { node: or(...forms.map(({ node }) => node)), changes: anyChanges(forms) };
      });
    default:
      return conversion.nested([name, arg], site, () => convertMembers(name, arg, site));
  }
}

/** Converts a schema, or the rules at the top. `given` is what a recursive field would name. */
export const convertWhole = (given: unknown, shape: Shape): Form =>
  shape.site.conversion.nested(
    ['fields', given, shape.own?.partial ? 'partial' : 'fields'],
    shape.site,
    () => convertRules(shape, convertNested),
  );

function convertFields(field: Field, site: Site): Form {
  const isOpen = field.has('values') || field.has('keys');
  const start = { ...emptyShape(site), isOpen, isPartial: field.hasPartialFields };
  const shape = field.shapes.reduce(addShape, start);
  const isPartial = shape.isPartial || shape.own?.partial;
  const modes = [...(isPartial ? ['partial'] : []), ...(isOpen ? ['open'] : [])];
  const parts = ['fields', ...field.shapes.map(identityOf), ...field.variants, ...modes];
  return site.conversion.nested(parts, shape.site, () =>
    convertVariants(shape, field.variants, convertNested),
  );
}

const convertMember = (rules: unknown, site: Site): FieldForm =>
  convertField(
    planMember(rules, site.settings, site.place, site.key),
    site,
    undefined,
    convertNested,
  );

function convertMembers(name: string, rules: unknown, site: Site): Form {
  if (name === 'tuple') return convertTuple(rules as unknown[], site);
  const { node, changes } = convertMember(rules, { ...site, key: '*' });
  if (name === 'keys') return { node: convertKeys(node, changes, site), changes };
  const [type, keyword] = name === 'each' ? ['array', 'items'] : ['object', 'additionalProperties'];
  return { node: { type, ...(!isAny(node) && { [keyword]: node }) }, changes };
}

function convertKeys(key: Node, changes: boolean, site: Site): Node {
  const { conversion } = site;
  if (changes) {
    // Two keys that become one fail, and a new key is turned to text after it is checked.
    if (conversion.isOutput) return ANY;
    conversion.omit('keys that are changed', site);
  }
  const propertyNames = and({ type: 'string' }, key);
  if (hasOnly(propertyNames, 'type')) return ANY;
  const isKnown = !conversion.dialect.lacks.includes('propertyNames');
  return isKnown ? { type: 'object', propertyNames } : conversion.omit('keys', site);
}

function convertTuple(members: readonly unknown[], site: Site): Form {
  const { conversion } = site;
  const forms = members.map((rules, key) => convertMember(rules, { ...site, key }));
  const nodes = forms.map(({ node }) => node);
  const minItems = forms.map((form) => form.isRequired).lastIndexOf(true) + 1;
  const node: Node = { type: 'array' };
  if (!conversion.dialect.lacks.includes('prefixItems')) {
    if (nodes.length > 0) node.prefixItems = nodes;
  } else if (nodes.length > 0) {
    if (!nodes.every((one) => isSame(one, nodes[0]))) conversion.omit('tuple', site);
    node.items = or(...nodes);
  }
  const lengths = { ...(minItems > 0 && { minItems }), maxItems: nodes.length };
  return { node: { ...node, ...lengths }, changes: anyChanges(forms) };
}
