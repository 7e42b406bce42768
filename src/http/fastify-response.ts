import type { FastifyInstance, FastifyReply } from 'fastify';
import { RuleError } from '../mistakes/rule-error.js';
import type { CompiledSchema } from '../schema/compiled-schema.js';
import type { CallResult } from '../schema/result.js';
import { type Fields, isObject, listOf } from '../values/kinds.js';
import { checkPart, checkViewed } from './check-part.js';
import { holdsBigInt, serializeBigInts } from './json-bigints.js';
import { STALE_HEADERS } from './reply-headers.js';
import { ResponseSchemas } from './response-schemas.js';
import { JsonReader } from './to-json.js';

type Done = (error: Error | null, payload?: unknown) => void;

/** Those of the plugin's options that apply to responses. */
export function optionsForResponses(pluginOptions: Fields | undefined): Fields | undefined {
  // These two are meant for requests: `unknown: 'keep'` must not let a password hash out.
  const { unknown, coerce, revive, ...shared } = pluginOptions ?? {};
  return Object.keys(shared).length > 0 ? shared : undefined;
}

/** Has the responses of every route checked and stripped by the route's schemas. */
export function checkResponses(app: FastifyInstance, pluginOptions: Fields | undefined): void {
  const options = optionsForResponses(pluginOptions);

  app.addHook('onRoute', (route) => {
    const schemas = ResponseSchemas.of(route.schema?.response);
    if (!schemas) return;
    const { response, ...others } = route.schema ?? {};
    route.schema = schemas.forFastify ? { ...others, response: schemas.forFastify } : others;
    route.onRequest = [
      (_request, reply, done) => {
        checkSerialize(reply, schemas, options);
        done();
      },
      ...listOf(route.onRequest ?? []),
    ];
    route.preSerialization = [
      ...listOf(route.preSerialization ?? []),
      (_request, reply, payload, done) => checkReply(reply, payload, schemas, options, done),
    ];
  });

  // `onRoute` misses routes added before the plugin loaded. Their schemas are still in place.
  const ofEarlyRoutes = new WeakMap<object, ResponseSchemas | undefined>();
  app.addHook('preSerialization', (request, reply, payload, done) => {
    const response = request.routeOptions.schema?.response;
    if (!isObject(response)) return done(null, payload);
    if (!ofEarlyRoutes.has(response)) ofEarlyRoutes.set(response, ResponseSchemas.of(response));
    checkReply(reply, payload, ofEarlyRoutes.get(response), options, done);
  });
}

/**
 * Waits only if a rule does. While a hook waits, Fastify takes an async handler that has called
 * `send` without returning the reply for one that sent nothing.
 */
function checkReply(
  reply: FastifyReply,
  payload: unknown,
  schemas: ResponseSchemas | undefined,
  options: Fields | undefined,
  done: Done,
): void {
  const schema = schemaFor(reply, schemas);
  if (!schema) return void done(null, payload);
  const refuse = (cause: unknown) => done(invalidResponse(reply, cause));
  const finish = (result: CallResult) => {
    if (!result.ok) return refuse(result.error);
    try {
      if (holdsBigInt(result.output)) serializeAhead(reply, result.output);
    } catch (error) {
      return refuse(error);
    }
    done(null, result.output);
  };
  let result: CallResult | Promise<CallResult>;
  try {
    result = checkPayload(payload, schema, options);
  } catch (error) {
    return void refuse(error);
  }
  if (result instanceof Promise) result.then(finish, refuse);
  else finish(result);
}

function checkPayload(payload: unknown, schema: CompiledSchema, options: Fields | undefined) {
  const reader = new JsonReader();
  const data = reader.read(payload);
  const { views } = reader;
  return views.size > 0
    ? checkViewed(data, schema, options, views)
    : checkPart(data, schema, 'response', options);
}

/** Runs the reply's serializer now, since Fastify has no hook between that and its failure. */
function serializeAhead(reply: FastifyReply, output: unknown): void {
  const text = textOf(reply, output);
  reply.serializer((payload) => {
    // For this payload alone: an error may yet be sent in its place.
    reply.serializer(null as never);
    return payload === output ? text : textOf(reply, payload);
  });
}

function textOf(reply: FastifyReply, data: unknown): string {
  const { serialize } = Object.getPrototypeOf(reply) as FastifyReply;
  try {
    return serializeBigInts(data, serialize.bind(reply)) as string;
  } catch (error) {
    // Fastify's `serialize` fails on an entry that is by media type. Ours there is plain JSON.
    const status = String(reply.statusCode);
    const entries = [status, `${status[0]}xx`, 'default'].map((key) =>
      reply.getSerializationFunction(key),
    );
    if (!isObject(entries.find(Boolean))) throw error;
    return serializeBigInts(data, JSON.stringify);
  }
}

/** `reply.serialize()` strips by a JSON Schema, and no hook sees the text that it makes. */
function checkSerialize(
  reply: FastifyReply,
  schemas: ResponseSchemas,
  options: Fields | undefined,
): void {
  const { serialize } = reply;
  reply.serialize = (payload) => {
    const schema = schemaFor(reply, schemas);
    if (!schema) return serialize.call(reply, payload);
    let output: unknown;
    try {
      output = outputAtOnce(checkPayload(payload, schema, options));
    } catch (error) {
      throw invalidResponse(reply, error);
    }
    return serializeBigInts(output, serialize.bind(reply));
  };
}

function outputAtOnce(result: CallResult | Promise<CallResult>): unknown {
  if (result instanceof Promise) {
    result.catch(() => {});
    throw new RuleError('reply.serialize() cannot wait for an async rule; use reply.send()');
  }
  if (!result.ok) throw result.error;
  return result.output;
}

const schemaFor = (reply: FastifyReply, schemas: ResponseSchemas | undefined) =>
  schemas?.for(reply.statusCode, String(reply.getHeader('content-type') ?? 'application/json'));

/** Fastify sends an error's message to the client, so all that is known goes in its cause. */
function invalidResponse(reply: FastifyReply, cause: unknown): Error {
  for (const name of STALE_HEADERS) reply.removeHeader(name);
  reply.code(500);
  const error = new Error('The response does not match its schema', { cause });
  return Object.assign(error, { code: 'PARAMGUARD_INVALID_RESPONSE', statusCode: 500 });
}
