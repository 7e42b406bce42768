// node server.js <Fastify or Express> <version of OpenAPI>
import { inspect } from 'node:util';
import multipart from '@fastify/multipart';
import swagger from '@fastify/swagger';
import express from 'express';
import Fastify from 'fastify';
import multer from 'multer';
import { strictSchema } from 'paramguard';
import { toOpenApi, validateRequest, validationErrorHandler } from 'paramguard/express';
import paramguard from 'paramguard/fastify';

const [framework, openapi] = process.argv.slice(2);
const info = { title: 'Gifts', version: '1.0.0' };
const MAX_UPLOAD = 1000;

const donor = strictSchema({ name: 'string', since: 'date?' }, { meta: { id: 'Donor' } });
const gift = {
  headers: strictSchema({ authorization: { type: 'string', format: /^Bearer \S+$/ } }),
  body: strictSchema({
    at: 'date',
    id: 'bigint',
    currency: { includedIn: ['EUR', 'USD'] },
    state: { type: 'string', requiredIf: { currency: 'USD' } },
    payment: {
      variants: {
        by: 'v',
        cases: {
          1: { v: { equals: 1 }, iban: 'string' },
          2: { v: { equals: 2 }, token: 'string' },
        },
      },
    },
  }),
};
const receipt = {
  body: strictSchema({ donor, witnesses: { each: donor }, tags: 'string[]', scan: 'file' }),
};
const seen = strictSchema({ seen: 'string' });

/** What the handler got, in a form that shows each value's type. */
async function show({ scan, ...body }) {
  const shown = scan ? { ...body, scan: await scan.text() } : body;
  return {
    seen: inspect(shown, { depth: null, compact: true, breakLength: Infinity, sorted: true }),
  };
}

const servers = {
  async Fastify() {
    const app = Fastify();
    await app.register(paramguard);
    await app.register(swagger, { openapi: { openapi, info } });
    await app.register(multipart, {
      attachFieldsToBody: 'keyValues',
      limits: { fileSize: MAX_UPLOAD },
    });
    const response = { 200: seen };
    app.post('/gifts', { schema: { ...gift, response } }, ({ body }) => show(body));
    app.post('/receipts', { schema: { ...receipt, response } }, ({ body }) => show(body));
    app.get('/openapi.json', { schema: { hide: true } }, () => app.swagger());
    console.log(await app.listen({ port: 0, host: '127.0.0.1' }));
  },

  Express() {
    const uploads = multer({ limits: { fileSize: MAX_UPLOAD } }).single('scan');
    const app = express().use(express.json());
    const handle = async (req, res) => res.json(await show(req.valid.body));
    app.post('/gifts', validateRequest(gift), handle);
    app.post('/receipts', uploads, validateRequest(receipt), handle);
    const route = { responses: { 200: seen } };
    const routes = { 'POST /gifts': route, 'POST /receipts': route };
    const document = toOpenApi(app, { openapi, info, routes });
    app.get('/openapi.json', (_req, res) => res.json(document));
    const server = app.use(validationErrorHandler()).listen(0, '127.0.0.1', () => {
      console.log(`http://127.0.0.1:${server.address().port}`);
    });
  },
};
await servers[framework]();
