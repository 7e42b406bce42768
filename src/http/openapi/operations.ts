// What a route's rules add to an OpenAPI document. `express.ts` and `fastify.ts` in this folder find
// the routes and their operations; this file fills the operations in, the same way for both.
import { Components } from '../../json-schema/components.js';
import { asText, demandsKey, fieldsOf, holdsFile, partsOf } from '../../json-schema/described.js';
import type { JsonSchemaOptions } from '../../json-schema/types.js';
import { RuleError } from '../../mistakes/rule-error.js';
import type { Fields } from '../../values/kinds.js';
import type { Parts } from '../request-error.js';
import { titleOf } from '../status-titles.js';
import { parametersOf, withParameters } from './parameters.js';
import { PROBLEM_SCHEMA } from './problem-schema.js';

/** An operation of the document, as far as it is read or written here. */
export interface Operation extends Fields {
  parameters?: Fields[];
  requestBody?: Fields;
  responses: Record<string, { description: string; content?: Record<string, Fields> }>;
}

/** The rules of a request's parts, with the options under which they are checked. */
export interface RequestRules {
  readonly rules: Parts;
  readonly options: Fields | undefined;
}

/** The rules of one response. */
export interface ResponseRules {
  /** The key in the operation's `responses`, such as `201` or `2XX`. */
  readonly status: string;
  readonly mediaTypes: readonly string[];
  readonly rules: unknown;
  readonly options: Fields | undefined;
}

/** An operation, and all that checks it. */
export interface CheckedOperation {
  readonly operation: Operation;
  readonly requests: readonly RequestRules[];
  readonly responses: readonly ResponseRules[];
  /** The body's media types, if the route names them. */
  readonly consumes?: readonly string[] | undefined;
  /** The status of a failure; `undefined` if the route answers failures itself. */
  readonly status: number | undefined;
}

/** Fills in the operations, and gives the document's own named schemas together with theirs. */
export function describeOperations(
  all: readonly CheckedOperation[],
  version: string,
  existing: Fields = {},
): Fields {
  const components = new Components(version.startsWith('3.0') ? 'openapi-3.0' : 'openapi-3.1');
  // Requests go first, so that where the two differ it is the response that is `OrderOutput`.
  for (const checked of all) describeRequest(checked, components);
  for (const checked of all) describeResponses(checked, components);

  const schemas = { ...components.schemas };
  const taken = Object.keys(schemas).find((name) => Object.hasOwn(existing, name));
  if (taken) throw new RuleError(`the document already has a component with the id "${taken}"`);

  let problem = 'ValidationProblem';
  while (problem in schemas || problem in existing) problem = `Paramguard${problem}`;
  for (const { operation, requests, status } of all) {
    if (status === undefined || requests.length === 0) continue;
    const response = { description: titleOf(status), ...operation.responses[status] };
    const schema = { $ref: `#/components/schemas/${problem}` };
    const content = { 'application/problem+json': { schema }, ...response.content };
    operation.responses[status] = { ...response, content };
    schemas[problem] ??= structuredClone(PROBLEM_SCHEMA);
  }
  return { ...existing, ...schemas };
}

/** Those of a helper's options that change what passes, or what comes out. */
function shapingOptions({ unknown, context, nullAsMissing }: Fields = {}): JsonSchemaOptions {
  return { unknown, context, nullAsMissing } as JsonSchemaOptions;
}

function describeRequest(checked: CheckedOperation, components: Components): void {
  const { operation, requests, consumes } = checked;
  const bodies: Fields[] = [];
  for (const { rules, options } of requests) {
    const describe = (given: unknown) => components.describe(given, shapingOptions(options));
    for (const part of ['params', 'query', 'headers'] as const) {
      if (rules[part] === undefined) continue;
      const added = parametersOf(part, describe(rules[part]), components.schemas);
      const parameters = withParameters(operation.parameters ?? [], added);
      if (parameters.length > 0) operation.parameters = parameters;
    }
    if (rules.body !== undefined) bodies.push(describe(rules.body));
  }
  const [first] = bodies;
  if (!first) return;
  const schema = bodies.length === 1 ? first : { allOf: bodies };
  operation.requestBody ??= requestBodyOf(schema, components.schemas, consumes);
}

function requestBodyOf(
  schema: Fields,
  named: Record<string, Fields>,
  consumes: readonly string[] | undefined,
): Fields {
  const isObject = partsOf(schema, named).some(({ type }) => type === 'object');
  const withFile = isObject ? 'multipart/form-data' : 'application/octet-stream';
  const isBinary =
    holdsFile(schema, named) && (isObject || partsOf(schema, named).some((part) => part.format));
  const mediaTypes = consumes?.length ? consumes : [isBinary ? withFile : 'application/json'];
  const mediaOf = (type: string) => ({
    schema: /form-data|urlencoded/.test(type) ? formOf(schema, named) : schema,
  });
  return {
    // A missing body is checked as `{}`.
    required: !isObject || demandsKey(schema, named, () => true),
    content: Object.fromEntries(mediaTypes.map((type) => [type, mediaOf(type)])),
  };
}

/** Pages make an input of each property, and offer a file only for one that is plainly binary. */
function formOf(schema: Fields, named: Record<string, Fields>): Fields {
  if (!schema.properties) return schema;
  const fields = fieldsOf(schema, named).map((field) => [field.name, asText(field.schema)]);
  return { ...schema, properties: Object.fromEntries(fields) };
}

/** What @fastify/swagger says of a response that has no description. */
export const NO_DESCRIPTION = 'Default Response';

function describeResponses({ operation, responses }: CheckedOperation, components: Components) {
  for (const { status, mediaTypes, rules, options } of responses) {
    const how = { ...shapingOptions(options), io: 'output' } as const;
    const schema = components.describe(rules, how);
    const response = operation.responses[status] ?? { description: NO_DESCRIPTION };
    const content = { ...response.content };
    for (const type of mediaTypes) content[type] = { ...content[type], schema };
    const own = partsOf(schema, components.schemas).find((part) => part.description);
    const description = response.description === NO_DESCRIPTION ? own?.description : undefined;
    const described = typeof description === 'string' && { description };
    operation.responses[status] = { ...response, ...described, content };
  }
}
