import { alternativesOf } from '../schema/plan/alternatives.js';
import type { Field, Step } from '../schema/plan/field.js';
import { nodeOf, type Node as PlanNode } from '../schema/plan/nodes.js';
import { namesBeside } from '../schema/plan/overlap.js';
import { anyChanges, type ConvertKind, type Form, inside, type Site } from './conversion.js';
import { convertField } from './field.js';
import { convertList, convertTuple } from './list.js';
import { withSchemaMeta } from './meta.js';
import { convertProcessors } from './nested-schema.js';
import { ANY } from './node.js';
import { convertObject } from './object.js';
import { convertRecord } from './record.js';
import { followReferences } from './reference.js';
import { convertRoot } from './root.js';
import { or } from './unite.js';
import { convertVariants } from './variants.js';

/** Converts a step that is not a rule: one that holds other rules, or the user's code. */
function convertStep(step: Step, field: Field, site: Site): Form {
  const { conversion } = site;
  const within = inside(site, field, step);
  switch (step.kind) {
    case 'transform':
      conversion.unrunnable++;
      return { node: conversion.isOutput ? conversion.omit(step.name, site) : ANY, changes: true };
    case 'foreign':
      return { node: conversion.omit("with another library's schema", site), changes: true };
    case 'alternatives': {
      const alternatives = alternativesOf(field, step);
      const around = { ...site, within: within.place };
      return conversion.nested([alternatives, ...sharing(within)], within, () => {
        const fields = alternatives.all(site.place, site.key);
        const forms = fields.map((one) => convertField(one, around, undefined, convertStep));
        return { node: or(...forms.map(({ node }) => node)), changes: anyChanges(forms) };
      });
    }
    case 'children':
    case 'schema':
      return convertNode(nodeOf(field, step, within.place), within);
    default:
      return { node: conversion.omit(step.name, site), changes: false };
  }
}

/** The same rules allow other keys where the rules beside them name others. */
function sharing({ place }: Site): string[] {
  const { listed, isOpen } = namesBeside(place);
  return listed.size > 0 || isOpen ? [JSON.stringify([isOpen, ...listed])] : [];
}

/** Converts a node, or refers to it if it is met inside itself. */
export function convertNode(start: PlanNode, site: Site): Form {
  const { node, identity } = followReferences(start, site);
  const { makers, isReadable } = site.conversion;
  const maker =
    start.kind === 'reference' && identity[0] === start ? String(start.given) : undefined;
  // Such rules may go on for ever, and never be the same twice.
  if (isReadable && makers.filter((one) => one === maker).length >= MAX_REPEATS) {
    return { node: ANY, changes: true };
  }
  const build = () => {
    if (maker) makers.push(maker);
    const form = convertKind(node, site);
    if (maker) makers.pop();
    return form;
  };
  return (
    withSchemaMeta(node, site, build) ??
    site.conversion.nested([...identity, ...sharing(site)], site, build)
  );
}

const MAX_REPEATS = 3;

const convertCase: ConvertKind = (node, site) =>
  withSchemaMeta(node, site, () => convertKind(node, site)) ?? convertKind(node, site);

function convertKind(node: PlanNode, site: Site): Form {
  switch (node.kind) {
    case 'object':
      return convertObject(node, site, convertStep);
    case 'list':
      return convertList(node, site, convertStep);
    case 'tuple':
      return convertTuple(node, site, convertStep);
    case 'record':
      return convertRecord(node, site, convertStep);
    case 'variants':
      return convertVariants(node, site, convertCase);
    case 'root':
      if (node.hasOnlyFields) return convertKind(node.object(site.place), site);
      return convertRoot(node, site, convertStep);
    case 'processors':
      return convertProcessors(node, site, convertKind);
    case 'reference':
    case 'options':
      return convertKind(followReferences(node, site).node, site);
    default:
      return node satisfies never;
  }
}
