// The ways in which applications parse a body before the rules see it.
import formbody from '@fastify/formbody';
import multipart from '@fastify/multipart';
import { serve } from '@hono/node-server';
import express from 'express';
import express4 from 'express-4';
import Fastify from 'fastify';
import { Hono } from 'hono';
import multer from 'multer';
import { validateRequest, validationErrorHandler } from 'paramguard/express';
import paramguard from 'paramguard/fastify';
import { validateBody, withValidation } from 'paramguard/http';
import { listening } from './servers.js';

/** JSON in which a file is its size, whichever class the parser gave it. */
const shown = (output) =>
  JSON.stringify(output, function (key, value) {
    const given = this[key];
    const size = given?.byteLength ?? (given instanceof Blob ? given.size : given?._buf?.length);
    return size === undefined ? value : `${size} bytes`;
  });

export function onExpress(body, middleware, framework = express) {
  const app = framework();
  app.post('/', ...middleware, validateRequest({ body }), (req, res) =>
    res.end(shown(req.valid.body)),
  );
  app.use(validationErrorHandler());
  return listening(app.listen(0, '127.0.0.1'));
}

export async function onFastify(body, setUp) {
  const app = Fastify();
  await app.register(paramguard);
  setUp(app);
  app.post('/', { schema: { body } }, async (request) => shown(request.body));
  await app.listen({ port: 0, host: '127.0.0.1' });
  return listening(app.server);
}

function onHono(body) {
  const app = new Hono().post(
    '/',
    withValidation(async (c) => c.text(shown(await validateBody(c, body)))),
  );
  return listening(serve({ fetch: app.fetch, port: 0, hostname: '127.0.0.1' }));
}

const raw = (body) => onExpress(body, [express.raw({ type: '*/*' })]);

/** Each takes a schema, and starts a server that answers with the output. */
export const urlencodedParsers = {
  validateBody: onHono,
  'express.urlencoded': (body) => onExpress(body, [express.urlencoded()]),
  'express.urlencoded, extended': (body) =>
    onExpress(body, [express.urlencoded({ extended: true })]),
  'Express 4, extended': (body) =>
    onExpress(body, [express4.json(), express4.urlencoded({ extended: true })], express4),
  'express.raw': raw,
  '@fastify/formbody': (body) => onFastify(body, (app) => app.register(formbody)),
};

export const multipartParsers = {
  validateBody: onHono,
  'express.raw': raw,
  multer: (body) => onExpress(body, [multer().any()]),
  '@fastify/multipart': (body) =>
    onFastify(body, (app) => app.register(multipart, { attachFieldsToBody: 'keyValues' })),
};

/** A form as a browser sends it. `key=@text` is a file, and `key=@` a file input left empty. */
export function multipartOf(form: string) {
  const parts = [...new URLSearchParams(form)].map(([key, value]) => {
    const head = `--edge\r\nContent-Disposition: form-data; name="${key}"`;
    if (/^[[{]/.test(value)) return `${head}\r\nContent-Type: application/json\r\n\r\n${value}\r\n`;
    if (!value.startsWith('@')) return `${head}\r\n\r\n${value}\r\n`;
    const file = `filename="${value === '@' ? '' : 'a.bin'}"\r\nContent-Type: application/octet-stream`;
    return `${head}; ${file}\r\n\r\n${value.slice(1)}\r\n`;
  });
  return {
    headers: { 'content-type': 'multipart/form-data; boundary=edge' },
    body: `${parts.join('')}--edge--\r\n`,
  };
}
