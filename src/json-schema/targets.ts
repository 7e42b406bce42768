import { mapFields } from '../values/fields.js';
import { type Fields, listOf } from '../values/kinds.js';
import { and } from './intersect.js';
import { ANY, isAny, isNever, isSame, mapChildren, type Node, pick } from './node.js';
import type { JsonSchemaTarget } from './types.js';

export interface Dialect {
  readonly uri: string | undefined;
  /** The keyword that holds recursive parts. */
  readonly definitions: string;
  /** Keywords of draft 2020-12 that have no translation. */
  readonly lacks: readonly string[];
  /** Translates one node, whose children are translated already. */
  readonly translate: (node: Node) => Node;
}

const NEW_SINCE_07 = [
  ...['unevaluatedItems', 'unevaluatedProperties', 'minContains', 'maxContains'],
  ...['dependentRequired', 'dependentSchemas', 'contentSchema'],
];

/** Nodes reach it within the provider's subset already. */
const FOR_MODELS: Dialect = {
  uri: undefined,
  definitions: '$defs',
  lacks: [],
  translate: (node) => node,
};

export const DIALECTS: Readonly<Record<JsonSchemaTarget, Dialect>> = {
  'draft-2020-12': {
    uri: 'https://json-schema.org/draft/2020-12/schema',
    definitions: '$defs',
    lacks: [],
    translate: (node) => node,
  },
  'openapi-3.1': {
    uri: undefined,
    definitions: '$defs',
    lacks: [],
    translate: (node) => isolateChoices(isNarrowedRef(node) ? isolateRef(node) : node),
  },
  'openai-strict': FOR_MODELS,
  anthropic: FOR_MODELS,
  gemini: FOR_MODELS,
  'draft-07': {
    uri: 'http://json-schema.org/draft-07/schema#',
    definitions: 'definitions',
    lacks: NEW_SINCE_07,
    translate: (node) => isolateRef(toDraft07(node)),
  },
  'openapi-3.0': {
    uri: undefined,
    definitions: 'x-definitions',
    lacks: [
      ...NEW_SINCE_07,
      ...['prefixItems', 'propertyNames', 'patternProperties', 'contains', 'examples'],
      ...['contentEncoding', 'contentMediaType', '$comment'],
    ],
    translate: (node) => isolateRef(toOpenApi(isolateChoices(node))),
  },
};

/** Whether the dialect can say all that the node does. */
export function canExpress(dialect: Dialect, node: Node): boolean {
  let can = !dialect.lacks.some((keyword) => keyword in node);
  mapChildren(node, (child) => {
    can &&= canExpress(dialect, child);
    return child;
  });
  return can;
}

/** The node in a dialect. `resolve` gives the address and the content of a `$ref`. */
export function translate(
  node: Node,
  dialect: Dialect,
  resolve: (ref: string) => [address: string, target: Node] | undefined,
): Node {
  const copy = mapChildren(node, (child) => translate(child, dialect, resolve));
  const [address, target] = (node.$ref && resolve(node.$ref)) || [];
  if (address) copy.$ref = address;
  const { mapping } = (node.discriminator ?? {}) as { mapping?: Fields };
  if (mapping) {
    const addresses = mapFields(mapping, (name) => resolve(name as string)?.[0] ?? name);
    copy.discriminator = { ...(node.discriminator as Fields), mapping: addresses };
  }
  if (target && isSame(target.type, node.type)) delete copy.type;
  if (isNever(copy.additionalProperties ?? ANY))
    Object.assign(copy, { additionalProperties: false });
  dropWeakerBound(copy, 'minimum', 'exclusiveMinimum', 1);
  dropWeakerBound(copy, 'maximum', 'exclusiveMaximum', -1);
  return dialect.translate(copy);
}

function dropWeakerBound(node: Node, inclusive: string, exclusive: string, sign: number): void {
  if (!(inclusive in node && exclusive in node)) return;
  const isInclusiveStronger = sign * Number(node[inclusive]) > sign * Number(node[exclusive]);
  delete node[isInclusiveStronger ? exclusive : inclusive];
}

/** Before draft 2019-09, keywords beside `$ref` are ignored. */
function isolateRef(node: Node): Node {
  const { $ref, ...rest } = node;
  return $ref === undefined || isAny(rest) ? node : alsoRequire(rest, { $ref });
}

/** Generators of clients read only the `$ref` of such a node. */
const isNarrowedRef = (node: Node): boolean =>
  node.$ref !== undefined && (node.properties !== undefined || node.required !== undefined);

/** openapi-typescript unites an `anyOf` with what stands beside it, but intersects an `allOf`. */
function isolateChoices(node: Node): Node {
  const { anyOf, ...rest } = node;
  if (!anyOf) return node;
  const addsType = rest.type !== undefined && anyOf.some((one) => !(one.type || one.$ref));
  const hasStructure = ['properties', 'items', 'allOf', 'if'].some((keyword) => keyword in rest);
  return addsType || hasStructure ? alsoRequire(rest, { anyOf }) : node;
}

const alsoRequire = (node: Node, other: Node): Node => ({
  ...node,
  allOf: [...(node.allOf ?? []), other],
});

function toDraft07(node: Node): Node {
  const { prefixItems, items, ...rest } = node;
  if (!prefixItems) return node;
  return { ...rest, items: prefixItems, ...(items !== undefined && { additionalItems: items }) };
}

function toOpenApi(node: Node): Node {
  let result = pick(
    node,
    (keyword) => !['if', 'then', 'else', 'const', 'examples'].includes(keyword),
  );
  const add = (other: Node) => {
    const clashes = Object.keys(other).some((keyword) => keyword in result);
    result = clashes ? alsoRequire(result, other) : { ...result, ...other };
  };
  if (Array.isArray(node.examples) && node.examples.length > 0) result.example = node.examples[0];
  if ('const' in node) add({ enum: [node.const] });
  // Never beside the node's own keywords, for the reason that `isolateChoices` gives.
  const addEither = (...anyOf: unknown[]) => {
    result = alsoRequire(result, { anyOf: anyOf as Node[] });
  };
  if (node.if && node.then) addEither({ not: node.if }, node.then);
  if (node.if && node.else) addEither(node.if, node.else);
  for (const [inclusive, exclusive] of Object.entries(EXCLUSIVE)) {
    if (exclusive in node)
      Object.assign(result, { [inclusive]: node[exclusive], [exclusive]: true });
  }
  if (node.required?.length === 0) delete result.required;
  if (node.type === undefined) return result;

  const types = listOf(node.type).filter((type) => type !== 'null');
  const nullable = listOf(node.type).includes('null') && { nullable: true };
  const forms = types.map((type) => ({
    type,
    ...nullable,
    ...(type === 'array' && { items: {} }),
  }));
  const [only] = forms;
  if (only && forms.length === 1) return { ...only, ...result, type: only.type };
  delete result.type;
  // `nullable` counts only beside a `type`, and there is no type for null alone.
  if (!only) return and(result, { enum: [null] });
  add({ anyOf: forms });
  return result;
}

const EXCLUSIVE = { minimum: 'exclusiveMinimum', maximum: 'exclusiveMaximum' };
