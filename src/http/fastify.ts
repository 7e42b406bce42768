import type {
  FastifyPluginAsync,
  FastifyReply,
  FastifyRequest,
  FastifyTypeProvider,
  RouteOptions,
} from 'fastify';
import { checkOptions } from '../mistakes/options.js';
import { isValidationError } from '../schema/errors/validation-error.js';
import { sourceOf } from '../schema/source.js';
import type { AnySchema, Infer } from '../schema/types/index.js';
import { type Fields, isObject, listOf } from '../values/kinds.js';
import { checkResponses } from './fastify-response.js';
import { addToSwagger, type CheckedRoute } from './openapi/fastify.js';
import { asBodyError, HANDLER_OPTIONS, type HandlerOptions } from './parser-errors.js';
import { answerTo, type ResponseOptions } from './problem.js';
import { headersOver, STALE_HEADERS } from './reply-headers.js';
import {
  checkedRequestOptions,
  compiledParts,
  type RequestOptions,
  requestCheck,
} from './request-check.js';
import type { PartResult, Parts, RequestPart } from './request-error.js';
import { ResponseSchemas } from './response-schemas.js';

/** How errors are answered, and the options for every route's schemas. */
export interface PluginOptions extends HandlerOptions, RequestOptions {}

/** Types a route's request and responses from its schemas: `app.withTypeProvider<ParamguardTypes>()`. */
export interface ParamguardTypes extends FastifyTypeProvider {
  readonly validator: this['schema'] extends AnySchema ? Infer<this['schema']> : unknown;
  readonly serializer: this['schema'] extends AnySchema ? InputOf<this['schema']> : unknown;
}

type InputOf<Given extends AnySchema> = NonNullable<Given['~standard']['types']>['input'];

const PART_BY_KEY: Readonly<Record<string, RequestPart>> = {
  body: 'body',
  querystring: 'query',
  query: 'query',
  params: 'params',
  headers: 'headers',
};

/**
 * Moves our schemas out of a route's `schema` into a hook, and gives them. A validator compiler
 * would not do: Fastify stops at the first part that fails, and drops the output of an async one.
 */
function takeOverSchemas(route: RouteOptions, options: Fields | undefined): Parts | undefined {
  const others: Fields = { ...route.schema };
  const rules: Parts = {};
  for (const [key, part] of Object.entries(PART_BY_KEY)) {
    if (!sourceOf(others[key])) continue;
    rules[part] = others[key];
    delete others[key];
  }
  if (Object.keys(rules).length === 0) return undefined;

  const check = requestCheck(compiledParts(rules), options);
  const headerNames = Object.keys(sourceOf(rules.headers)?.rules ?? {});
  function putOutputs(request: FastifyRequest, results: readonly PartResult[]): void {
    for (const [part, { output }] of results) {
      if (part !== 'headers') request[part] = output;
      else if (isObject(output)) request.headers = inLowerCase(output, headerNames);
    }
  }
  async function checkRequest(request: FastifyRequest): Promise<void> {
    let error: unknown;
    try {
      const results = await check(request);
      if (Array.isArray(results)) return putOutputs(request, results);
      error = results;
    } catch (thrown) {
      error = thrown;
    }
    if (!route.attachValidation || !isValidationError(error)) throw error;
    Object.assign(request, { validationError: error });
  }
  route.schema = others;
  route.preValidation = [...listOf(route.preValidation ?? []), checkRequest];
  return rules;
}

/** Fastify lays these over the raw headers, so one that the rules dropped is named as `undefined`. */
const inLowerCase = (output: Fields, names: readonly string[]) =>
  Object.fromEntries(
    [...names, ...Object.keys(output)].map((name) => [name.toLowerCase(), output[name]]),
  ) as FastifyRequest['headers'];

/** Sets the reply's status and headers, and gives its body; `undefined` if the error is not ours. */
function prepareReply(error: unknown, reply: FastifyReply, { status }: ResponseOptions) {
  if (reply.raw.headersSent) return undefined;
  const acceptLanguage = reply.request.raw.headers['accept-language'];
  const answer = answerTo(error, { status, acceptLanguage });
  if (!answer) return undefined;
  for (const name of STALE_HEADERS) reply.removeHeader(name);
  for (const [name, value] of headersOver(answer, reply.getHeader('vary'))) {
    reply.header(name, value);
  }
  reply.code(answer.problem.status).type(`${answer.headers['content-type']}; charset=utf-8`);
  // As text, which the route's response schemas leave alone.
  return JSON.stringify(answer.problem);
}

/** Takes the place of a reply's own serializer, which Fastify would run on the finished text. */
const encodeOnce = (payload: unknown): string =>
  typeof payload === 'string' ? payload : JSON.stringify(payload);

/** Answers on the route, which comes before the application's error handler and leaves it in place. */
function answerErrors(route: RouteOptions, { parserErrors, ...options }: HandlerOptions): void {
  const own = route.errorHandler;
  route.errorHandler = function (error, request, reply) {
    // Fastify binds an application's handler, so that even one of this name is called `bound …`.
    const isUnclaimed = !own && request.server.errorHandler.name === 'defaultErrorHandler';
    const ofParser = (parserErrors ?? isUnclaimed) ? asBodyError(error, request) : undefined;
    const body = prepareReply(ofParser ?? error, reply, options);
    if (body !== undefined) return void reply.serializer(encodeOnce).send(body);
    // Rejected, not thrown: Fastify would send a thrown value that is no `Error` as a success.
    return own ? own.call(this, error, request, reply) : Promise.reject(error);
  };
}

/**
 * Answers a `ValidationError` with a 422, and lets a route's `schema` hold paramguard schemas,
 * for its request and its responses. With @fastify/swagger, they are in the OpenAPI document.
 *
 * @example await app.register(paramguard); // before the routes
 */
const paramguard: FastifyPluginAsync<PluginOptions> = async (app, given) => {
  // `register` passes its own options on as well.
  const { status, parserErrors, prefix, logLevel, logSerializers, ...rest } =
    given as PluginOptions & Fields;
  checkOptions({ status, parserErrors }, HANDLER_OPTIONS);
  const options = checkedRequestOptions(rest);
  const checked: CheckedRoute[] = [];
  app.addHook('onRoute', function (route) {
    const rules = takeOverSchemas(route, options);
    const responses = ResponseSchemas.of(route.schema?.response);
    answerErrors(route, { status, parserErrors: rules?.body ? parserErrors : false });
    if (!rules && !responses) return;
    checked.push({ app: this, route, rules, responses, options, status: status ?? 422 });
  });
  app.addHook('onReady', async () => {
    for (const route of checked.splice(0)) addToSwagger(route);
  });
  checkResponses(app, options);

  // `onRoute` misses the not-found handler and routes added before the plugin loaded. There, the
  // 500 that nobody made anything better of is replaced on its way out.
  // The error is kept on the reply, since entries of a WeakMap slow the garbage collector.
  const thrown = Symbol('paramguard.thrown');
  type Marked = FastifyReply & { [thrown]?: unknown };
  app.addHook('onError', (_request, reply, error, done) => {
    if (isValidationError(error)) (reply as Marked)[thrown] = error;
    done();
  });
  app.addHook('onSend', (_request, reply, payload, done) => {
    const error = reply.statusCode === 500 ? (reply as Marked)[thrown] : undefined;
    done(null, (error && prepareReply(error, reply, { status })) ?? payload);
  });
};

// What fastify-plugin would set: the hooks apply to the instance that registers the plugin.
Object.assign(paramguard, {
  [Symbol.for('skip-override')]: true,
  [Symbol.for('fastify.display-name')]: 'paramguard',
  [Symbol.for('plugin-meta')]: { name: 'paramguard', fastify: '5.x' },
});

export default paramguard;
