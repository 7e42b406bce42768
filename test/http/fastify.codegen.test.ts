import Fastify from 'fastify';
import { schema, ValidationError } from 'paramguard';
import paramguard from 'paramguard/fastify';
import { expect, test } from 'vitest';
import { summary } from './support.js';

const n = schema({ n: { required: true, type: 'integer' } });
const fail = async () => {
  throw new ValidationError('no');
};
async function withPlugin(options = {}) {
  const app = Fastify();
  await app.register(paramguard, options);
  return app;
}

test('every part is checked and replaced before the preHandler hooks', async () => {
  const app = await withPlugin();
  const params = schema({ id: { type: 'integer' } });
  const headers = schema({
    'X-Count': { required: true, type: 'integer' },
    'X-Page': { type: 'integer' },
  });
  const seen = [];
  app.addHook('preHandler', async (request) => void seen.push(request.params));
  app.post('/:id', { schema: { body: n, query: n, params, headers } }, async (request) => [
    request.body,
    request.query,
    request.headers['x-count'],
    typeof request.headers['x-page'],
    request.headers.host,
  ]);
  const good = { body: { n: 1 }, headers: { 'X-COUNT': '4', 'x-page': '', host: 'shop' } };
  const response = await app.inject({ method: 'POST', url: '/3?n=2', ...good });
  expect(response.json()).toEqual([{ n: 1 }, { n: 2 }, 4, 'undefined', 'shop']);
  expect(seen).toEqual([{ id: 3 }]);
  expect(summary((await app.inject({ method: 'POST', url: '/x' })).json())).toEqual([
    'body n required',
    'query n required',
    'params id type',
    'headers X-Count required',
  ]);
});

test('JSON Schema keeps working, on the same route too', async () => {
  const app = await withPlugin();
  const querystring = { type: 'object', properties: { page: { type: 'integer' } } };
  const response = { '4xx': { type: 'object', properties: { code: { type: 'string' } } } };
  app.post('/', { schema: { querystring, body: n, response } }, async ({ query }) => query);
  const send = (url, body) => app.inject({ method: 'POST', url, body });
  expect((await send('/?page=2', { n: 1 })).json()).toEqual({ page: 2 });
  expect((await send('/?page=x', { n: 1 })).json()).toEqual({ code: 'FST_ERR_VALIDATION' });
  expect(summary((await send('/', {})).json())).toEqual(['body n required']);
});

test('shared route options, HEAD routes and child plugins are all checked', async () => {
  const app = await withPlugin({ status: 400 });
  const shared = Object.freeze({ schema: Object.freeze({ querystring: n }) });
  app.get('/a', shared, async () => 'ok');
  app.register(async (child) => void child.get('/', shared, async () => 'ok'), { prefix: '/b' });
  for (const url of ['/a', '/b', '/b/']) {
    for (const method of ['GET', 'HEAD']) {
      expect((await app.inject({ method, url })).statusCode).toBe(400);
      expect((await app.inject({ method, url: `${url}?n=1` })).statusCode).toBe(200);
    }
  }
});

test('attachValidation hands the error to the handler', async () => {
  const app = await withPlugin();
  const options = { schema: { querystring: n }, attachValidation: true };
  app.get('/', options, async (request) => request.validationError.message);
  expect((await app.inject('/')).body).toBe('n is required');
});

test("hooks get the request's error, whose stack has none of our frames", async () => {
  const app = await withPlugin();
  const limit = Error.stackTraceLimit;
  const seen = [];
  app.addHook('onError', async (_request, _reply, error) => void seen.push(error));
  app.get('/', { schema: { querystring: n } }, async () => 'ok');
  expect((await app.inject('/')).statusCode).toBe(422);
  expect(seen[0]).toBeInstanceOf(ValidationError);
  expect(seen[0].stack).toBe('ValidationError: n is required');
  expect(Object.keys(seen[0])).toEqual(['key', 'rule', 'truncated']);
  expect(Error.stackTraceLimit).toBe(limit);
});

test("other errors reach the route's handler, or Fastify's", async () => {
  const app = await withPlugin();
  const errorHandler = (error, _request, reply) => reply.code(503).send(error.message);
  app.get('/own', { errorHandler }, () => Promise.reject(new Error('down')));
  app.get('/ours', { errorHandler }, fail);
  app.get('/text', () => Promise.reject('text'));
  const statuses = ['/own', '/ours', '/text'].map(
    async (url) => (await app.inject(url)).statusCode,
  );
  expect(await Promise.all(statuses)).toEqual([503, 422, 500]);
});

test('errors are answered without await, in hooks and in the not-found handler', async () => {
  const app = Fastify();
  app.register(paramguard);
  app.get('/', fail);
  app.get('/hook', { onRequest: fail }, async () => 'ok');
  app.setNotFoundHandler(fail);
  for (const url of ['/', '/hook', '/nowhere']) {
    const response = await app.inject(url);
    expect([response.statusCode, response.json().detail]).toEqual([422, 'no']);
    expect(response.headers['content-type']).toMatch(/^application\/problem\+json/);
    expect(Number(response.headers['content-length'])).toBe(response.rawPayload.length);
  }
});

test('a schema that the plugin never saw stops the start, and is not skipped', async () => {
  const app = Fastify();
  app.register(paramguard);
  app.post('/', { schema: { body: n } }, async () => 'ok');
  await expect(app.ready()).rejects.toMatchObject({ code: 'FST_ERR_SCH_VALIDATION_BUILD' });
});

test('an unknown option is refused', async () => {
  await expect(withPlugin({ unknwon: 'keep' })).rejects.toThrow('did you mean unknown?');
});

test("a reply's own serializer does not encode the 422 again", async () => {
  const app = await withPlugin();
  app.addHook('onRequest', async (_request, reply) => void reply.serializer(JSON.stringify));
  app.get('/', { schema: { querystring: n } }, async () => 'ok');
  const response = await app.inject('/');
  expect(response.json().detail).toBe('n is required');
  expect(response.headers['content-type']).toBe('application/problem+json; charset=utf-8');
});
