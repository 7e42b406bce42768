import { alternativesOf } from '../schema/plan/alternatives.js';
import type { Field, Step } from '../schema/plan/field.js';
import { nodeOf, type Node as PlanNode } from '../schema/plan/nodes.js';
import { namesBeside } from '../schema/plan/overlap.js';
import { anyChanges, type Form, inside, type Site } from './conversion.js';
import { convertField } from './field.js';
import { convertList, convertTuple } from './list.js';
import { withSchemaMeta } from './meta.js';
import { convertProcessors } from './nested-schema.js';
import { ANY } from './node.js';
import { convertObject } from './object.js';
import { convertRecord } from './record.js';
import { type Followed, followReferences } from './reference.js';
import { convertRoot } from './root.js';
import { or } from './unite.js';
import { type ConvertCase, convertVariants } from './variants.js';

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
  const followed = followReferences(start, site);
  return convertFollowed(
    followed,
    site,
    (build) =>
      withSchemaMeta(followed, site, build) ??
      site.conversion.nested([followed.identity, ...sharing(site)], site, build),
  );
}

const convertCase: ConvertCase = (followed, site, isInPlace) =>
  convertFollowed(
    followed,
    site,
    (build) => (isInPlace ? undefined : withSchemaMeta(followed, site, build)) ?? build(),
  );

/** `place` decides whether the form is built here, or referred to. */
function convertFollowed(
  { node, maker }: Followed,
  site: Site,
  place: (build: () => Form) => Form,
): Form {
  const { conversion } = site;
  const { makers, isReadable } = conversion;
  const build = () => convertKind(node, site);
  if (!maker) return place(build);
  if (isReadable && makers.isEndless(maker)) {
    return {
      node: conversion.omitStructure('a function that nests without end', site),
      changes: true,
    };
  }
  return place(() => makers.within(maker, build));
}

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
