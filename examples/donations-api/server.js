import { randomUUID } from 'node:crypto';
import multipart from '@fastify/multipart';
import swagger from '@fastify/swagger';
import swaggerUi from '@fastify/swagger-ui';
import Fastify from 'fastify';
import { validate } from 'paramguard';
import paramguard from 'paramguard/fastify';
import * as schemas from './schemas.js';

const { PORT } = validate(
  process.env,
  { PORT: { type: 'integer', inRange: [0, 65_535], default: 3000 } },
  { coerce: true, unknown: 'strip' },
);

const app = Fastify();
await app.register(paramguard);
await app.register(multipart, { attachFieldsToBody: 'keyValues', onFile });
await app.register(swagger, {
  openapi: { openapi: '3.1.0', info: { title: 'Donations', version: '1.0.0' } },
});
await app.register(swaggerUi, { routePrefix: '/docs' });

/** Keeps the name and the media type, which the plugin's bare bytes would lose. */
async function onFile(part) {
  part.value = new File([await part.toBuffer()], part.filename ?? '', { type: part.mimetype });
}

const received = { library: [], roof: [] };

app.post(
  '/funds/:fund/donations',
  {
    schema: {
      summary: 'Give to a fund',
      params: schemas.inFund,
      body: schemas.newDonation,
      response: { 201: schemas.donation },
    },
  },
  async ({ params, body }, reply) => {
    const donation = { ...body, id: randomUUID(), receivedAt: new Date() };
    received[params.fund].unshift(donation);
    // The response's schema leaves the payment out.
    return reply.code(201).send(donation);
  },
);

app.get(
  '/funds/:fund/donations',
  {
    schema: {
      summary: "List a fund's donations",
      params: schemas.inFund,
      querystring: schemas.page,
      response: { 200: schemas.donations },
    },
  },
  async ({ params, query }) => received[params.fund].slice(0, query.limit),
);

app.put(
  '/funds/:fund/picture',
  {
    schema: {
      summary: "Send a fund's picture",
      params: schemas.inFund,
      body: schemas.picture,
      response: { 200: schemas.pictureReceipt },
    },
  },
  async ({ body }) => ({ name: body.file.name, bytes: body.file.size }),
);

const address = await app.listen({ port: PORT, host: '127.0.0.1' });
console.log(`The donations API is described at ${address}/docs`);
