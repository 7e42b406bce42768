import { AnyOf } from '../schema/nodes/any-of.js';
import { Enter } from '../schema/nodes/enter.js';
import { ListNode, TupleNode } from '../schema/nodes/list.js';
import { Processors } from '../schema/nodes/nested-schema.js';
import { ObjectNode } from '../schema/nodes/object.js';
import { RecordNode } from '../schema/nodes/record.js';
import { Root } from '../schema/nodes/root.js';
import { Shared } from '../schema/nodes/shared.js';
import { VariantsNode } from '../schema/nodes/variants.js';
import { CHOOSES, ENTERS, holds, SECRET } from '../schema/run/facts.js';
import type { Node as RulesNode, ValueNode } from '../schema/run/node.js';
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
import { rejectsWithin } from './sweep.js';
import { or } from './unite.js';
import { bare, nameOf, outlineOf, stepsOf, unbound, wrappingOf } from './values.js';
import { type ConvertCase, convertVariants } from './variants.js';

/** Converts a step that is not a rule: one that holds other rules, or the user's code. */
function convertStep(step: RulesNode, field: ValueNode, site: Site): Form {
  const { conversion } = site;
  const own = bare(step);
  if (own instanceof AnyOf) return convertAlternatives(own, field, among(step, field, site));
  if (own instanceof Enter) {
    const within = inside(among(step, field, site));
    return convertNode(own.inner(within.place), within);
  }
  const name = nameOf(own);
  if (name === 'with')
    return { node: conversion.omit("with another library's schema", site), changes: true };
  if (name !== 'transform') return { node: conversion.omit(name, site), changes: false };
  conversion.unrunnable++;
  return { node: conversion.isOutput ? conversion.omit(name, site) : ANY, changes: true };
}

/** The site of a step, with what the value's other steps name and hide. */
function among(step: RulesNode, field: ValueNode, site: Site): Site {
  const nested = stepsOf(field).filter((one) => one.traits & (ENTERS | CHOOSES));
  if (nested.length < 2) return site;
  const others = wrappingOf(step).find((one) => one instanceof Shared)?.others ?? [];
  const hides = (other: RulesNode) => nameOf(other) !== 'keys' && holds(other, SECRET, undefined);
  return {
    ...site,
    beside: site.beside?.with(unbound(others)) ?? outlineOf(...others),
    isSecret: site.isSecret || (!field.voice.mode.sensitive && others.some(hides)),
  };
}

function convertAlternatives(anyOf: AnyOf, field: ValueNode, site: Site): Form {
  const { conversion, beside } = site;
  const within = inside(site);
  const isOfObject =
    site.alternative?.isOfObject || stepsOf(field).some((step) => nameOf(step) === 'fields');
  return conversion.nested([anyOf.lazies, surroundings(site)], within, () => {
    const alternatives = anyOf.lazies.map((one) => one.get(within.place));
    const isExactInput = !conversion.isOutput && !conversion.isReadable;
    const sweepsDeep = (one: ValueNode) =>
      beside && rejectsWithin(beside, outlineOf(one), outlineOf(anyOf));
    if (isExactInput && alternatives.some(sweepsDeep))
      conversion.omit('anyOf that adds keys to a closed object further in', site);
    const forms = alternatives.map((whole) => {
      const at = { ...site, fetching: undefined, alternative: { whole, isOfObject } };
      return convertField(whole, at, undefined, convertStep);
    });
    return { node: or(...forms.map(({ node }) => node)), changes: anyChanges(forms) };
  });
}

/** The same rules have another form where those around them name other keys, or hide them. */
function surroundings({ beside, isSecret = false }: Site): string {
  return JSON.stringify([isSecret, beside?.isOpen ?? false, ...(beside?.names ?? [])]);
}

/** Converts a node, or refers to it if it is met inside itself. */
export function convertNode(start: RulesNode, site: Site): Form {
  const followed = followReferences(start, site);
  return convertFollowed(
    followed,
    site,
    (build) =>
      withSchemaMeta(followed, site, build) ??
      site.conversion.nested([followed.identity, surroundings(site)], site, build),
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

function convertKind(node: RulesNode, site: Site): Form {
  if (node instanceof ObjectNode) return convertObject(node, site, convertStep);
  if (node instanceof ListNode) return convertList(node, site, convertStep);
  if (node instanceof TupleNode) return convertTuple(node, site, convertStep);
  if (node instanceof RecordNode) return convertRecord(node, site, convertStep);
  if (node instanceof VariantsNode) return convertVariants(node, site, convertCase);
  if (node instanceof Processors) return convertProcessors(node, site, convertKind);
  if (node instanceof Root && !node.fields) return convertRoot(node, site, convertStep);
  const followed = followReferences(node, site).node;
  if (followed === node) throw new TypeError(`A node of kind ${node.kind} has no JSON Schema`);
  return convertKind(followed, site);
}
