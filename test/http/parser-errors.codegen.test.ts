import multipart from '@fastify/multipart';
import express from 'express';
import express4 from 'express-4';
import Fastify from 'fastify';
import multer from 'multer';
import { schema } from 'paramguard';
import { validateRequest, validationErrorHandler } from 'paramguard/express';
import paramguard from 'paramguard/fastify';
import { describe, expect, onTestFinished, test } from 'vitest';
import { multipartOf } from './parsers.js';
import { listening } from './servers.js';
import { JSON_TYPE } from './support.js';

const body = schema({ n: { type: 'integer' } });
const limits = { fileSize: 10, files: 1 };

async function poster(server) {
  const { url, close } = await listening(server);
  onTestFinished(close);
  return async (init, path = '/') => {
    const response = await fetch(url + path, { method: 'POST', ...init });
    const { status, headers } = response;
    return { status, type: headers.get('content-type'), text: await response.text() };
  };
}

function expressApp(framework, options) {
  const app = framework().use(framework.json({ limit: 100 }), multer({ limits }).any());
  app.post('/', validateRequest({ body }), (_req, res) => res.end());
  return app.use(validationErrorHandler(options));
}
const ownHandler = (_error, _req, res, _next) => res.status(418).end();
const listen = (app) => poster(app.listen(0, '127.0.0.1'));

const onExpress =
  (framework) =>
  ({ hasHandler = false, ...options }) => {
    const app = expressApp(framework, options);
    return listen(hasHandler ? app.use(ownHandler) : app);
  };

async function onFastify({ hasHandler = false, route = {}, ...options }) {
  const app = Fastify({ bodyLimit: 100 });
  await app.register(paramguard, options);
  await app.register(multipart, { attachFieldsToBody: 'keyValues', limits });
  app.post('/', { schema: { body }, ...route }, async () => '');
  if (hasHandler) {
    app.setErrorHandler(function defaultErrorHandler(_error, _request, reply) {
      reply.code(418).send();
    });
  }
  await app.listen({ port: 0, host: '127.0.0.1' });
  return poster(app.server);
}

const json = (text, headers = {}) => ({ body: text, headers: { ...JSON_TYPE, ...headers } });
const MALFORMED = json('{"hunter2"');

function expectProblem({ status, type, text }, expected, detail) {
  expect([status, type]).toEqual([expected, expect.stringMatching(/^application\/problem\+json/)]);
  expect(JSON.parse(text)).toMatchObject({
    status,
    detail: expect.stringContaining(detail),
    errors: [],
  });
  expect(text).not.toContain('hunter2');
}

describe.each([
  ['Fastify', onFastify],
  ['Express 5', onExpress(express)],
  ['Express 4', onExpress(express4)],
])('%s', (_, start) => {
  const cut = multipartOf('n=1');
  test.each([
    [400, 'not valid JSON', MALFORMED],
    [413, 'body is too large', json(`"${'x'.repeat(100)}"`)],
    [413, 'file is too large', multipartOf('a=@12345678901')],
    [413, 'too many files', multipartOf('a=@1&b=@2')],
    [400, 'multipart', { ...cut, body: cut.body.slice(0, -12) }],
    [400, 'multipart', { body: 'x', headers: { 'content-type': 'multipart/form-data' } }],
    [415, 'media type', { body: '<a/>', headers: { 'content-type': 'text/xml' } }],
  ])('a parser that refuses the body gives a problem: %i, %s', async (status, detail, init) => {
    expectProblem(await (await start({}))(init), status, detail);
  });

  test("the application's own handler keeps such errors, unless the option says otherwise", async () => {
    expect((await (await start({ hasHandler: true }))(MALFORMED)).status).toBe(418);
    expectProblem(
      await (await start({ hasHandler: true, parserErrors: true }))(MALFORMED),
      400,
      'JSON',
    );
    const { status, type } = await (await start({ parserErrors: false }))(MALFORMED);
    expect([status, type.includes('problem')]).toEqual([400, false]);
  });
});

test('Fastify: an empty JSON body is a 400', async () => {
  expectProblem(await (await onFastify({}))(json('')), 400, 'empty');
});

test("Fastify: a route's own handler, and a route without our body schema, are left alone", async () => {
  const errorHandler = (_error, _request, reply) => reply.code(418).send();
  expect((await (await onFastify({ route: { errorHandler } }))(MALFORMED)).status).toBe(418);
  const { text } = await (await onFastify({ route: { schema: {} } }))(MALFORMED);
  expect(JSON.parse(text).code).toBe('FST_ERR_CTP_INVALID_JSON_BODY');
});

test.each([
  [400, 'line 1, column 11', MALFORMED],
  [400, 'object or array', json('"hunter2"')],
  [400, 'decompressed', json('{}', { 'content-encoding': 'gzip' })],
  [415, 'Content-Encoding', json('{}', { 'content-encoding': 'hunter2' })],
  [415, 'charset', json('{}', { 'content-type': 'application/json; charset=hunter2' })],
])('Express: %i, %s', async (status, detail, init) => {
  expectProblem(await (await onExpress(express)({}))(init), status, detail);
});

test.each([
  ['a parent', (app) => express().use(app).use(ownHandler)],
  [
    'an application that mounts it in a router',
    (app) => express().use(express.Router().use(app), ownHandler),
  ],
  ['a later router', (app) => app.use(express.Router().use(ownHandler))],
])('Express: the handler of %s is not overruled', async (_, wrap) => {
  const post = await listen(wrap(expressApp(express, {})));
  const { type } = await post(MALFORMED);
  expect(type ?? '').not.toContain('problem');
});

describe("a handler's own SyntaxError is not blamed on the body", () => {
  const fail = async () => {
    throw Object.assign(new SyntaxError('The formula lacks a bracket'), { statusCode: 400 });
  };

  test('Fastify', async () => {
    const post = await onFastify({ route: { preHandler: fail } });
    expect((await post(json('{"n":1}'))).text).toContain('lacks a bracket');
  });

  test.each([
    [5, express],
    [4, express4],
  ])('Express %i', async (_, framework) => {
    const app = framework().use(framework.json(), (_req, _res, next) => fail().catch(next));
    const post = await listen(app.use(validationErrorHandler()));
    expect((await post(json('{"n":1}'))).text).toContain('lacks a bracket');
  });
});
