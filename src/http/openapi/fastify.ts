// @fastify/swagger reads only JSON Schema, and rewrites what it reads. Its one hook for a route,
// `swaggerTransform`, would switch off the application's own `transform`, which may hide routes.
// So each route gets an `x-` key, which is copied to its operation, and `app.swagger()` is wrapped
// to fill in the operations that have it.
import type { FastifyInstance, RouteOptions } from 'fastify';
import { type Fields, isObject } from '../../values/kinds.js';
import { optionsForResponses } from '../fastify-response.js';
import { mediaTypeOf } from '../media-type.js';
import type { Parts } from '../request-error.js';
import type { ResponseSchemas } from '../response-schemas.js';
import { mendedPaths } from './fastify-paths.js';
import {
  type CheckedOperation,
  describeOperations,
  type Operation,
  type ResponseRules,
  type Written,
} from './operations.js';
import { operationsIn } from './templates.js';
import { toYaml } from './yaml.js';

const MARK = 'x-paramguard-route';

/** A route with schemas of ours, and the options of the plugin that checks it. */
export interface CheckedRoute {
  /** The instance that the route was added to. */
  readonly app: FastifyInstance;
  readonly route: RouteOptions;
  readonly rules: Parts | undefined;
  readonly responses: ResponseSchemas | undefined;
  readonly options: Fields | undefined;
  readonly status: number;
}

interface WithSwagger {
  swagger(options?: { yaml?: boolean }): unknown;
}

const routesByOwner = new WeakMap<WithSwagger, CheckedRoute[]>();

/**
 * Puts a route in the document of @fastify/swagger, if that is registered. Call it once the server
 * is ready: both plugins have then loaded, and Fastify has done with the route's `schema`.
 */
export function addToSwagger(checked: CheckedRoute): void {
  const { app, route, responses } = checked;
  const owner = ownerOfSwagger(app);
  if (!owner) return;
  const routes = routesByOwner.get(owner) ?? wrapSwagger(owner);
  const response = responses && { response: responses.withStandIns };
  route.schema = { ...route.schema, ...response, ...{ [MARK]: routes.push(checked) - 1 } };
}

/** A plugin's instance inherits the decorators of the one that registered it. */
function ownerOfSwagger(app: object | null): WithSwagger | undefined {
  if (typeof (app as Partial<WithSwagger> | null)?.swagger !== 'function') return undefined;
  const isOwner = Object.hasOwn(app as object, 'swagger');
  return isOwner ? (app as WithSwagger) : ownerOfSwagger(Object.getPrototypeOf(app));
}

function wrapSwagger(owner: WithSwagger): CheckedRoute[] {
  const routes: CheckedRoute[] = [];
  routesByOwner.set(owner, routes);
  const original = owner.swagger.bind(owner);
  let document: Fields | undefined;
  owner.swagger = (options) => {
    const plain = original();
    // In static mode the document is the application's own.
    if (!document && !JSON.stringify(plain).includes(MARK)) return original(options);
    document ??= completed(JSON.parse(JSON.stringify(plain)), routes);
    return options?.yaml ? toYaml(document) : document;
  };
  return routes;
}

function completed(document: Fields, routes: readonly CheckedRoute[]): Fields {
  const marked = membersOf(document.paths)
    .flatMap(operationsIn)
    .filter((operation) => MARK in operation);
  const all = marked.map((operation) => {
    const route = routes[operation[MARK] as number] as CheckedRoute;
    delete operation[MARK];
    return checkedOperation(operation as Operation, route);
  });
  // Swagger 2.0 is not a target.
  if (typeof document.openapi !== 'string') return document;
  const components = describeOperations(all, document.openapi, document as Written);
  const paths = mendedPaths(document.paths as Record<string, Fields>, new Set(marked));
  return { ...document, paths, components };
}

const membersOf = (value: unknown): Fields[] =>
  isObject(value) ? Object.values(value).filter(isObject) : [];

function checkedOperation(operation: Operation, checked: CheckedRoute): CheckedOperation {
  const { route, rules, options, status } = checked;
  return {
    operation,
    requests: rules ? [{ rules, options }] : [],
    responses: responsesOf(operation, checked),
    consumes: (route.schema as { consumes?: string[] }).consumes,
    status: route.attachValidation ? undefined : status,
  };
}

function responsesOf(operation: Operation, { responses, options }: CheckedRoute): ResponseRules[] {
  return (responses?.ours ?? []).map(({ key, mediaType, schema }) => {
    const status = key === 'default' ? key : key.toUpperCase();
    const listed = Object.keys(operation.responses[status]?.content ?? {});
    const mediaTypes = listed.filter((type) => [mediaTypeOf(type), '*/*'].includes(mediaType));
    return { status, mediaTypes, rules: schema, options: optionsForResponses(options) };
  });
}
