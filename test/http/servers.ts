// One application, written for each framework as its users would write it.
import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { serve } from '@hono/node-server';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { schema, ValidationError, validate } from 'paramguard';
import { validateRequest, validationErrorHandler } from 'paramguard/express';
import paramguard from 'paramguard/fastify';
import { validateBody, withValidation } from 'paramguard/http';
import { otherCopy } from './support.js';

const gift = {
  amount: { required: true, type: 'integer', min: 1 },
  email: { required: true, type: 'string', maxLength: 20 },
  tags: { each: { type: 'string' } },
  items: { each: { fields: { qty: { type: 'integer', min: 1 }, sku: { type: 'string' } } } },
};
const search = {
  page: { type: 'integer', default: 1 },
  open: { type: 'boolean' },
  tags: gift.tags,
  items: gift.items,
};
const signUp = {
  name: {
    type: 'string',
    trim: true,
    check: async (name) => {
      await new Promise((resolve) => setTimeout(resolve, 1));
      if (name === 'outage') throw new Error('database is down');
      return name !== 'ada' || 'That name is taken';
    },
  },
};
const strict = schema({ amount: { type: 'integer' } }, { unknown: 'reject' });

async function service(kind) {
  await Promise.resolve();
  if (kind === 'deep') validate({ amount: 0 }, { amount: { min: 1 } });
  if (kind === 'own') throw new ValidationError('Fund 4 does not exist', { key: 'gifts[0].fund' });
  if (kind === 'copy') (await otherCopy()).validate({ amount: 0 }, { amount: { min: 1 } });
  if (kind === 'rule') validate({ amount: 0 }, { amount: { minn: 1 } });
  if (kind === 'namesake') throw Object.assign(new Error('not ours'), { name: 'ValidationError' });
  throw new Error('disk is full');
}

const described = (error) => ({ handledBy: 'app', name: error.name, message: error.message });

export async function listening(server: Server) {
  if (!server.listening) await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close() {
      server.closeAllConnections();
      return new Promise((resolve) => server.close(resolve));
    },
  };
}

export const servers = {
  Express() {
    const app = express().use(express.json(), express.urlencoded());
    const echo = (req, res) => res.json(req.valid.body);
    app.post('/gifts', validateRequest({ body: gift }), echo);
    app.post('/strict', validateRequest({ body: strict }), echo);
    app.post('/users', validateRequest({ body: signUp }), echo);
    app.get('/search', validateRequest({ query: search }), (req, res) => res.json(req.valid.query));
    app.get('/throw/:kind', (req) => service(req.params.kind));
    app.use(validationErrorHandler());
    app.use((error, _req, res, _next) => res.status(error.status ?? 500).json(described(error)));
    return listening(app.listen(0, '127.0.0.1'));
  },

  async Fastify() {
    const app = Fastify({ allowErrorHandlerOverride: false });
    await app.register(paramguard);
    app.setErrorHandler((error, _request, reply) =>
      reply.code(error.statusCode ?? 500).send(described(error)),
    );
    app.addContentTypeParser(
      'application/x-www-form-urlencoded',
      { parseAs: 'string' },
      (_request, text, done) => done(null, text),
    );
    const echo = async (request) => request.body;
    app.post('/gifts', { schema: { body: schema(gift) } }, echo);
    app.post('/strict', { schema: { body: strict } }, echo);
    app.post('/users', { schema: { body: schema(signUp) } }, echo);
    app.get('/search', { schema: { querystring: schema(search) } }, async ({ query }) => query);
    app.get('/throw/:kind', (request) => service(request.params.kind));
    await app.listen({ port: 0, host: '127.0.0.1' });
    return listening(app.server);
  },

  Hono() {
    const app = new Hono();
    const echo = (rules) => withValidation(async (c) => c.json(await validateBody(c, rules)));
    app.post('/gifts', echo(gift));
    app.post('/strict', echo(strict));
    app.post('/users', echo(signUp));
    app.get(
      '/search',
      withValidation((c) => c.json(validate(new URL(c.req.url).searchParams, search))),
    );
    app.get(
      '/throw/:kind',
      withValidation((c) => service(c.req.param('kind'))),
    );
    app.onError((error, c) => c.json(described(error), 500));
    return listening(serve({ fetch: app.fetch, port: 0, hostname: '127.0.0.1' }));
  },
};
