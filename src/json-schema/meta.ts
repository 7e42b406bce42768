import type { Field } from '../schema/plan/field.js';
import type { Mode } from '../schema/plan/mode.js';
import type { Node as PlanNode } from '../schema/plan/nodes.js';
import { holdsSecret } from '../schema/plan/search.js';
import { isPartial, type Shape } from '../schema/plan/shape.js';
import type { Meta } from '../schema/types/meta.js';
import { isJsonValue } from '../validators/json-value.js';
import { scaledAmountOf } from './amounts.js';
import { asNumber } from './bigints.js';
import type { Conversion, Form, NamedSchema, Site } from './conversion.js';
import { withFileLimits } from './files.js';
import { isReference, isSame, type Node, pick } from './node.js';
import { fitsOneText } from './one-text.js';
import type { Followed } from './reference.js';

const keywordsOf = (meta: Meta | undefined): Node =>
  pick({ ...meta }, (name) => name !== 'id' && meta?.[name as keyof Meta] !== undefined);

/** Adds what describes the field without saying what passes. */
export function annotate(node: Node, field: Field, { isReadable, isOneText }: Conversion): Node {
  const { label, description, omittable } = field;
  const fallback = isReadable ? asNumber(field.default) : field.default;
  const meta = field.meta as Meta | undefined;
  const isText = node.type === 'string' && scaledAmountOf(field) !== undefined;
  const hasDefault =
    !omittable &&
    !isText &&
    isJsonValue(fallback) &&
    !holdsSecret(field, undefined) &&
    (!isOneText || fitsOneText(fallback, field));
  const annotated = {
    ...node,
    ...(label !== undefined && { title: label }),
    ...(description !== undefined && { description }),
    ...(hasDefault && { default: fallback }),
    ...(meta?.id === undefined && keywordsOf(meta)),
  };
  return isReadable ? withFileLimits(annotated, field) : annotated;
}

/** All that can make the same rules give another form. */
function readingOf(
  { isOutput, isReadable, isOneText }: Conversion,
  mode: Mode,
  isOfPartial: boolean,
): string {
  const closes = mode.unknown === 'reject' || (isOutput && mode.unknown === 'strip');
  const preparing = isReadable
    ? [!isOutput && (mode.readings?.minorUnits || mode.readings?.percent)].filter(Boolean)
    : [mode.coerce, mode.unknown];
  const { context, sensitive, nullAsMissing } = mode;
  const lists = isOneText && [mode.readings?.split];
  return JSON.stringify([
    isOutput,
    closes,
    context,
    sensitive,
    nullAsMissing,
    isOfPartial,
    preparing,
    lists,
  ]);
}

/** The form of a field's present values: a reference, if its `meta` has an `id`. */
export function withFieldId<Made extends Form>(field: Field, site: Site, made: Made): Made {
  const meta = field.meta as Meta | undefined;
  if (meta?.id === undefined) return made;
  const { id } = meta;
  const { definitions, isOutput, isReadable } = site.conversion;
  const name = definitions.reserve(id, isOutput);
  // Rules that a condition or a case adds to make a version of their own, which clashes with none.
  const isMerged = field.sources.length > 1;
  const reading = isMerged ? undefined : readingOf(site.conversion, field.inner, false);
  const define = (node: Node) =>
    definitions.define(id, name, reading, { ...node, ...keywordsOf(meta) });
  const isAdopted =
    isReadable && isReference(made.node) && definitions.adopt(made.node.$ref, name, define);
  if (!isAdopted) define(made.node);
  return { ...made, node: referenceTo(name, made.node.type) };
}

const referenceTo = ($ref: string, type: Node['type']): Node => ({ ...(type && { type }), $ref });

/** The one set of rules that a shape stands for, unless others are merged into it. */
function soleRulesOf({ parts, variants, isOpen }: Shape, { place }: Site): object | undefined {
  const rules = parts.filter((part) => typeof part === 'object');
  const [first] = rules;
  const namesTags = parts.every(
    (part) => typeof part === 'object' || Object.hasOwn(first ?? {}, part),
  );
  const isAlone = rules.length === 1 && namesTags && variants.length === 0 && !isOpen;
  return isAlone && !place.isShared ? first : undefined;
}

/** The form of a node with its schema's `meta`: a reference, if that has an `id`. */
export function withSchemaMeta(
  { node, maker }: Followed,
  site: Site,
  build: () => Form,
): Form | undefined {
  // Not with `in`: the build for browsers shortens this name, but not in text.
  const { shape } = node as { shape?: Shape };
  const rules = shape && soleRulesOf(shape, site);
  if (!shape || !rules) return undefined;
  const { conversion } = site;
  const { enclosing, isReadable } = conversion;
  const reading = readingOf(conversion, shape.mode, isPartial(shape));
  const meta = shape.own?.meta;
  if (meta === undefined) {
    // A schema holds a copy of its rules, so those that recurse by a function lead to the original.
    const isItself = (one: NamedSchema) => one.reading === reading && isSame(one.rules, rules);
    const itself = isReadable && !shape.own && enclosing.find(isItself);
    return itself ? referToSchema(itself, node, site, build) : undefined;
  }
  const described = () => {
    const form = build();
    return { ...form, node: { ...form.node, ...keywordsOf(meta) } };
  };
  if (meta.id === undefined) return conversion.nested([node], site, described);
  // A function may make the same schema anew inside itself.
  const isRemade = (one: NamedSchema) =>
    one.id === meta.id && isSame(Object.keys(one.rules), Object.keys(rules));
  const original = maker ? enclosing.find(isRemade) : undefined;
  const named = { id: meta.id, rules: original?.rules ?? rules, reading };
  // With a processor, the schema is more than its rules.
  if (node.kind === 'processors') return referToSchema(named, node, site, described);
  enclosing.push(named);
  const form = referToSchema(named, node, site, described);
  enclosing.pop();
  return form;
}

function referToSchema(named: NamedSchema, node: PlanNode, site: Site, build: () => Form): Form {
  const { conversion } = site;
  const { id, rules, reading } = named;
  const { name, form } = conversion.definitions.once(
    id,
    rules,
    reading,
    conversion.isOutput,
    build,
  );
  // Its rules may not all be known yet, so assume the worst of them.
  conversion.unrunnable++;
  const type = form ? form.node.type : node.kind === 'object' ? 'object' : undefined;
  return { node: referenceTo(name, type), changes: form?.changes ?? true };
}
