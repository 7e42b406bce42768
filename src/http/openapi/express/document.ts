// `routes.ts` finds an application's routes, `endpoints.ts` groups those that take the same requests,
// and `way.ts` collects the rules that the requests pass. This file makes the document of them.
import { argument, isLiteralObject, oneOf } from '../../../mistakes/arguments.js';
import { checkArgument, checkOptions } from '../../../mistakes/options.js';
import { RuleError, unknownName } from '../../../mistakes/rule-error.js';
import { sourceOf } from '../../../schema/source.js';
import type { AnySchema } from '../../../schema/types/index.js';
import { type Fields, isPlainObject, listOf } from '../../../values/kinds.js';
import { RESPONSE_OPTIONS, type ResponseOptions } from '../../problem.js';
import {
  type CheckedOperation,
  describeOperations,
  NO_DESCRIPTION,
  type Operation,
} from '../operations.js';
import { joinPaths, namesIn, numberRepeatedIds, type PathEntry } from '../templates.js';
import { endpointsOf } from './endpoints.js';
import { stackOf } from './layers.js';
import { Mounts } from './mounts.js';
import { type FoundRoute, keyOf, routesOf } from './routes.js';

/** What the rules cannot say about a route: any member of an OpenAPI operation. */
interface RouteDescription {
  /** Leaves the route out of the document. */
  hide?: boolean | undefined;
  /** By status: a schema, or an OpenAPI response. They are described, not checked. */
  responses?: Record<string, AnySchema | { description: string; [member: string]: unknown }>;
  [member: string]: unknown;
}

/** Options of `toOpenApi`. `status` is the one given to `validationErrorHandler`. */
export interface OpenApiOptions extends ResponseOptions {
  /** The document's `info`. */
  info: { title: string; version: string; [member: string]: unknown };
  /** The version of OpenAPI. Default: `'3.1.0'`. */
  openapi?: '3.0.3' | '3.1.0' | undefined;
  /** Each router that is mounted at a path, under its whole path: `{ '/v1': router }`. */
  mounts?: Record<string, object | readonly object[]> | undefined;
  /** More about some routes, under their method and whole path: `'POST /funds/:id/gifts'`. */
  routes?: Record<string, RouteDescription> | undefined;
}

/** What `toOpenApi` returns: plain JSON data, which is yours to add to. */
export interface OpenApiDocument {
  openapi: string;
  info: OpenApiOptions['info'];
  /** The operations, by path and then by method in lower case. */
  paths: Record<string, Record<string, Record<string, unknown>>>;
  components: { schemas: Record<string, unknown>; securitySchemes?: Record<string, unknown> };
}

const isRouter = argument('an Express application or router', (arg) => stackOf(arg) !== undefined);

const OPTIONS = {
  ...RESPONSE_OPTIONS,
  info: argument(
    '{ title, version }',
    (arg) => isPlainObject(arg) && typeof arg.title === 'string' && typeof arg.version === 'string',
  ),
  openapi: oneOf('3.0.3', '3.1.0'),
  mounts: argument(
    "routers by path, as in { '/v1': router }",
    (arg) => isPlainObject(arg) && Object.values(arg).flatMap(listOf).every(isRouter),
  ),
  routes: isLiteralObject,
};

/**
 * The OpenAPI document of the routes that use `validateRequest`, and of those named in `routes`.
 *
 * @example toOpenApi(app, { info: { title: 'Gifts', version: '1.0.0' } }); // after the routes
 */
export function toOpenApi(app: object, options: OpenApiOptions): OpenApiDocument {
  checkArgument('toOpenApi', isRouter, app);
  checkOptions(options, OPTIONS);
  const { info, openapi = '3.1.0', routes = {}, status = 422 } = options;
  checkArgument('option info', OPTIONS.info, info);

  const mounts = new Mounts(options.mounts ?? {});
  const found = routesOf(app, mounts);
  const keys = found.map(keyOf);
  const stray = Object.keys(routes).find((key) => !keys.includes(key));
  if (stray !== undefined) throw new RuleError(unknownName('route', stray, keys));

  const shown = found.filter((route) => !routes[keyOf(route)]?.hide);
  const isNamed = (route: FoundRoute) => Object.hasOwn(routes, keyOf(route));
  const entries: PathEntry[] = [];
  const all: CheckedOperation[] = [];
  const further: Operation[] = [];
  for (const endpoint of endpointsOf(shown, isNamed, { app, mounts })) {
    const { method, variant, requests } = endpoint;
    const named = endpoint.routes.find(isNamed);
    const description = (named && routes[keyOf(named)]) ?? {};
    const started = startOperation(description, namesIn(variant.template));
    if (named?.variants?.[0]?.signature !== variant.signature) further.push(started.operation);
    entries.push([variant.template, { [method]: started.operation }]);
    all.push({ ...started, requests, status });
  }
  const operations = all.map(({ operation }) => operation);
  numberRepeatedIds(further, operations);
  const components = describeOperations(all, openapi);
  const paths = joinPaths(entries) as OpenApiDocument['paths'];
  return { openapi, info, paths, components };
}

const ANY_RESPONSE = { 200: { description: NO_DESCRIPTION } };

/** The operation as the path and the description give it, and the responses that are schemas. */
function startOperation(description: RouteDescription, parameterNames: readonly string[]) {
  const { responses: given = ANY_RESPONSE, hide: _, ...members } = description;
  const entries = Object.entries(given);
  const written = Object.fromEntries(entries.filter(([, entry]) => !sourceOf(entry)));
  const operation = structuredClone({ ...members, responses: written }) as Operation;
  const own = (operation.parameters ?? []).filter(
    (one) => one.in !== 'path' || parameterNames.includes(String(one.name)),
  );
  const inPath: Fields[] = parameterNames
    .filter((name) => !own.some((other) => other.in === 'path' && other.name === name))
    .map((name) => ({ name, in: 'path', required: true, schema: { type: 'string' } }));
  if (operation.parameters || inPath.length > 0) operation.parameters = [...inPath, ...own];
  const mediaTypes = ['application/json'];
  const responses = entries
    .filter(([, entry]) => sourceOf(entry))
    .map(([status, rules]) => ({ status, mediaTypes, rules, options: undefined }));
  return { operation, responses };
}
