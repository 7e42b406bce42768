import { asText, fieldsOf, type Named } from '../../json-schema/described.js';
import { and } from '../../json-schema/intersect.js';
import { isSame, mayBe, type Node } from '../../json-schema/node.js';
import type { Fields } from '../../values/kinds.js';
import { isObject, mayBeText, nestsGroups } from './groups.js';

const LOCATIONS = { params: 'path', query: 'query', headers: 'header' } as const;

export const JSON_TYPE = 'application/json';

/** One OpenAPI parameter for each field of a part. */
export function parametersOf(part: keyof typeof LOCATIONS, top: Fields, named: Named): Fields[] {
  return fieldsOf(top, named).map(({ name, schema: whole, isRequired }) => {
    const { description, deprecated, ...schema } = asText(whole);
    const isGroup = isObject(schema, named);
    const hasNoStyle = nestsGroups(schema, named) || (isGroup && part !== 'query');
    const isJson = hasNoStyle && !mayBeText(schema, named);
    return {
      name,
      in: LOCATIONS[part],
      required: isRequired || part === 'params',
      ...(description !== undefined && { description }),
      ...(deprecated === true && { deprecated }),
      // As `filter[city]=Oslo`, which is how a form nests.
      ...(isGroup && !isJson && part === 'query' && { style: 'deepObject', explode: true }),
      ...(isJson ? { content: { [JSON_TYPE]: { schema } } } : { schema }),
    };
  });
}

const keyOf = ({ name, in: where }: Fields) =>
  `${where} ${where === 'header' ? String(name).toLowerCase() : name}`;

/** A request passes every middleware, so a parameter that several check has the rules of all. */
export function joinParameters(all: readonly Fields[]): Fields[] {
  const byKey = new Map<string, Fields>();
  for (const parameter of all) {
    const earlier = byKey.get(keyOf(parameter));
    byKey.set(keyOf(parameter), earlier ? joined(earlier, parameter) : parameter);
  }
  return [...byKey.values()];
}

export const schemaOf = ({ schema, content }: Fields) =>
  (schema ?? (content as Record<string, Fields>)[JSON_TYPE]?.schema) as Node;

function joined(earlier: Fields, later: Fields): Fields {
  const required = earlier.required || later.required;
  const schema = { ...bothSchemas(schemaOf(earlier), schemaOf(later)) };
  if (required) delete schema.default;
  const both: Fields = { ...earlier, ...later, required, schema };
  if (!both.content) return both;
  const { schema: _, style, explode, ...others } = both;
  return { ...others, content: { [JSON_TYPE]: { schema } } };
}

/** `and` reads draft 2020-12, from which OpenAPI 3.0 departs in these. */
const canMerge = (node: Node) =>
  !node.$ref &&
  !node.properties &&
  node.exclusiveMinimum !== true &&
  node.exclusiveMaximum !== true;

function bothSchemas(earlier: Node, later: Node): Node {
  if (isSame(earlier, later)) return later;
  // The same text is a string to one middleware, and a number or a list to another.
  const [text, other] = earlier.type === 'string' ? [earlier, later] : [later, earlier];
  if (text.type === 'string' && !mayBe(other, 'string')) return other;
  // The later is nearer to the route, so its description and default win.
  return canMerge(earlier) && canMerge(later) ? and(later, earlier) : { allOf: [earlier, later] };
}

/**
 * Both lists as one. The path decides which of its parameters exist, and the rules what they hold.
 * Of any other that is in both, the one that the application wrote stays.
 */
export function withParameters(written: readonly Fields[], added: readonly Fields[]): Fields[] {
  const byKey = new Map(written.map((parameter) => [keyOf(parameter), parameter]));
  for (const parameter of added) {
    const key = keyOf(parameter);
    if (byKey.has(key) === (parameter.in === 'path')) byKey.set(key, parameter);
  }
  return [...byKey.values()];
}
