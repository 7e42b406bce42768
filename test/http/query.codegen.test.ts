import express from 'express';
import express4 from 'express-4';
import Fastify from 'fastify';
import { schema } from 'paramguard';
import { validateRequest, validationErrorHandler } from 'paramguard/express';
import paramguard from 'paramguard/fastify';
import { describe, expect, onTestFinished, test } from 'vitest';
import { listening } from './servers.js';
import { summary } from './support.js';

const query = schema({
  page: { type: 'integer' },
  q: { type: 'string' },
  tags: { each: { type: 'string' } },
  items: { each: { fields: { a: { type: 'integer' }, b: { type: 'integer' } } } },
});

const onExpress =
  (framework) =>
  async ({ parser, change }) => {
    const app = framework();
    if (parser) app.set('query parser', parser);
    app.use((req, _res, next) => {
      if (change) Object.defineProperty(req, 'query', { value: change(req.query) });
      next();
    });
    app.get('/', validateRequest({ query }), (req, res) => res.json(req.valid.query));
    app.use(validationErrorHandler());
    const server = await listening(app.listen(0, '127.0.0.1'));
    onTestFinished(server.close);
    return async (search) => (await fetch(`${server.url}/?${search}`)).json();
  };

async function onFastify({ parser, change }) {
  const app = Fastify({ routerOptions: parser ? { querystringParser: parser } : {} });
  await app.register(paramguard);
  app.addHook('onRequest', async (request) => {
    if (change) request.query = change(request.query);
  });
  app.get('/', { schema: { querystring: query } }, async (request) => request.query);
  return async (search) => (await app.inject(`/?${search}`)).json();
}

const ROWS = 'items[][a]=1&items[][b]=2&items[][a]=3';
const rows = [{ a: 1, b: 2 }, { a: 3 }];

describe.each([
  ['Fastify', onFastify],
  ['Express 5', onExpress(express)],
  ['Express 4', onExpress(express4)],
])('%s', (_, start) => {
  test("with the stock parser, the query is the URL's", async () => {
    const get = await start({});
    expect(await get(`${ROWS}&q=100%+caf%C3%A9`)).toEqual({ items: rows, q: '100% café' });
    expect(await get('items[0].a=1&x=1&x[y]=2')).toEqual({ items: [{ a: 1 }] });
  });

  test("the application's parser is used, and what it gives is checked", async () => {
    const parser = (text) => {
      const { tags, ...rest } = Object.fromEntries(new URLSearchParams(text.toLowerCase()));
      return { ...rest, tags: tags?.split(',') };
    };
    const get = await start({ parser });
    expect(await get('PAGE=2&tags=a,b&items[0][a]=1')).toEqual({
      page: 2,
      tags: ['a', 'b'],
      items: [{ a: 1 }],
    });
    expect(summary(await get('PAGE=x'))).toEqual(['query page type']);
  });

  test('a parser may give URLSearchParams', async () => {
    const get = await start({ parser: (text) => new URLSearchParams(text.replaceAll(';', '&')) });
    expect(await get('page=1;q=a')).toEqual({ page: 1, q: 'a' });
  });

  test('middleware can set, add and remove keys, and the others lose nothing', async () => {
    const get = await start({ change: (given) => ({ ...given, page: 7, tags: undefined }) });
    expect(await get(`page=1&tags=a&q=b&${ROWS}`)).toEqual({ page: 7, q: 'b', items: rows });
    expect(await get('')).toEqual({ page: 7 });
  });

  test('middleware can change the query in place', async () => {
    const change = (given) => {
      delete given.q;
      return Object.assign(given, { items: [{ a: '1' }] });
    };
    expect(await (await start({ change }))('q=a')).toEqual({ items: [{ a: 1 }] });
  });
});

test.each([false, 'extended'])("Express's parser %s does not limit what is read", async (value) => {
  const app = () => express().set('query parser', value);
  expect(await (await onExpress(app)({}))(ROWS)).toEqual({ items: rows });
});
