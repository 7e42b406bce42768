import type { Field } from '../schema/plan/field.js';
import type { Mode } from '../schema/plan/mode.js';
import type { Node as PlanNode } from '../schema/plan/nodes.js';
import { holdsSecret } from '../schema/plan/search.js';
import { isPartial, type Shape } from '../schema/plan/shape.js';
import type { Meta } from '../schema/types/meta.js';
import { isJsonValue } from '../validators/json-value.js';
import { scaledAmountOf } from './amounts.js';
import type { Conversion, Form, Site } from './conversion.js';
import { type Node, pick } from './node.js';

const keywordsOf = (meta: Meta | undefined): Node =>
  pick({ ...meta }, (name) => name !== 'id' && meta?.[name as keyof Meta] !== undefined);

/** Adds what describes the field without saying what passes. */
export function annotate(node: Node, field: Field): Node {
  const { label, description, default: fallback, omittable } = field;
  const meta = field.meta as Meta | undefined;
  const isText = node.type === 'string' && scaledAmountOf(field) !== undefined;
  const hasDefault =
    !omittable && !isText && isJsonValue(fallback) && !holdsSecret(field, undefined);
  return {
    ...node,
    ...(label !== undefined && { title: label }),
    ...(description !== undefined && { description }),
    ...(hasDefault && { default: fallback }),
    ...(meta?.id === undefined && keywordsOf(meta)),
  };
}

/** All that can make the same rules give another form. */
function readingOf({ isOutput, isReadable }: Conversion, mode: Mode, more: unknown): string {
  const closes = mode.unknown === 'reject' || (isOutput && mode.unknown === 'strip');
  const preparing = isReadable
    ? [!isOutput && (mode.readings?.minorUnits || mode.readings?.percent)].filter(Boolean)
    : [mode.coerce, mode.unknown];
  const { context, sensitive, nullAsMissing } = mode;
  return JSON.stringify([isOutput, closes, context, sensitive, nullAsMissing, more, preparing]);
}

/** The form of a field's present values: a reference, if its `meta` has an `id`. */
export function withFieldId<Made extends Form>(field: Field, site: Site, made: Made): Made {
  const meta = field.meta as Meta | undefined;
  if (meta?.id === undefined) return made;
  const { definitions, isOutput } = site.conversion;
  const name = definitions.reserve(meta.id, isOutput);
  // Each branch of a condition is a version of its own.
  const reading = readingOf(site.conversion, field.inner, field.sources.length);
  definitions.define(meta.id, name, reading, { ...made.node, ...keywordsOf(meta) });
  return { ...made, node: referenceTo(name, made.node.type) };
}

const referenceTo = ($ref: string, type: Node['type']): Node => ({ ...(type && { type }), $ref });

/** The `meta` of the schema that a node stands for, unless other rules are merged into it. */
function metaOf(node: PlanNode, { place }: Site): Meta | undefined {
  // Not with `in`: the build for browsers shortens this name, but not in text.
  const { shape } = node as { shape?: Shape };
  if (!shape || place.isShared) return undefined;
  const { own, parts, variants, isOpen } = shape;
  const rules = parts.filter((part) => typeof part === 'object');
  const [first] = rules;
  const namesTags = parts.every(
    (part) => typeof part === 'object' || Object.hasOwn(first ?? {}, part),
  );
  const isAlone = rules.length === 1 && namesTags && variants.length === 0 && !isOpen;
  return isAlone ? own?.meta : undefined;
}

/** The form of a node with its schema's `meta`: a reference, if that has an `id`. */
export function withSchemaMeta(node: PlanNode, site: Site, build: () => Form): Form | undefined {
  const meta = metaOf(node, site);
  if (meta === undefined) return undefined;
  const { conversion } = site;
  const { shape } = node as { shape: Shape };
  const described = () => {
    const form = build();
    return { ...form, node: { ...form.node, ...keywordsOf(meta) } };
  };
  if (meta.id === undefined) return conversion.nested([node], site, described);
  const reading = readingOf(conversion, shape.mode, isPartial(shape));
  const rules = shape.parts.find((part) => typeof part === 'object') as object;
  const { definitions } = conversion;
  const { name, form } = definitions.once(meta.id, rules, reading, conversion.isOutput, described);
  // Its rules may not all be known yet, so assume the worst of them.
  conversion.unrunnable++;
  const type = form ? form.node.type : node.kind === 'object' ? 'object' : undefined;
  return { node: referenceTo(name, type), changes: form?.changes ?? true };
}
