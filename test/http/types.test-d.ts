import express, { type RequestHandler } from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { schema, ValidationError } from 'paramguard';
import { type ValidOf, validateRequest, validationErrorHandler } from 'paramguard/express';
import paramguard, { type ParamguardTypes } from 'paramguard/fastify';
import { type Problem, toProblem, toResponse, validateBody, withValidation } from 'paramguard/http';
import { expectTypeOf } from 'vitest';

const gift = schema({ amount: { required: true, type: 'integer' } });
declare const request: Request;

expectTypeOf(toProblem(new ValidationError('no'))).toEqualTypeOf<Problem>();
expectTypeOf(toResponse(new Error('no'))).toEqualTypeOf<Response | undefined>();
expectTypeOf(await validateBody(request, gift, { maxBytes: 9 })).toEqualTypeOf<{
  amount: number;
}>();
const inline = await validateBody(request, {
  name: { required: true, type: 'string', transform: (name) => name.length },
});
expectTypeOf(inline).toEqualTypeOf<{ name: number }>();
// @ts-expect-error: not a type
validateBody(request, { name: { type: 'text' } });

expectTypeOf(
  withValidation((_: Request, _env: { a: 1 }) => new Response()),
).parameters.toEqualTypeOf<[Request, { a: 1 }]>();
new Hono()
  .onError((error, c) => toResponse(error, c) ?? c.text('Server error', 500))
  .post(
    '/:id',
    withValidation(async (c) => c.json(await validateBody(c, gift))),
  );

const app = express();
declare const authenticate: RequestHandler;
app.post(
  '/:id',
  validateRequest({
    body: gift,
    query: { q: { required: true, type: 'string', check: (text) => text.length > 1 } },
  }),
  (req, res) => {
    expectTypeOf(req.valid).toEqualTypeOf<{ body: { amount: number }; query: { q: string } }>();
    expectTypeOf(req.params.id).toBeString();
    res.locals.user = 1;
  },
);
const checkGift = validateRequest({ body: gift });
// A `RequestHandler` in the same call fixes the route's types, so the parts are only `unknown`.
app.post('/', authenticate, checkGift, (req) => {
  expectTypeOf(req.valid.body).toBeUnknown();
  expectTypeOf((req.valid as ValidOf<typeof checkGift>).body.amount).toBeNumber();
});
app.post('/', authenticate).post('/', checkGift, (req) => {
  expectTypeOf(req.valid.body).toEqualTypeOf<{ amount: number }>();
});
app.post('/', express.json(), checkGift, (req) => {
  expectTypeOf(req.valid.body).toEqualTypeOf<{ amount: number }>();
});
app.post('/', checkGift, (_req: express.Request, res: express.Response) => void res.end());
app.post('/', checkGift, validateRequest({ query: gift }), (_req, res) => void res.end());
app.use(checkGift);
app.use(validationErrorHandler({ status: 400 }));
expectTypeOf<ValidOf<typeof checkGift>>().toEqualTypeOf<{ body: { amount: number } }>();
// @ts-expect-error: not a type
validateRequest({ query: { q: { type: 'text' } } });
// @ts-expect-error: not a part
validateRequest({ cookies: {} });

const fastify = Fastify().withTypeProvider<ParamguardTypes>();
await fastify.register(paramguard, { status: 400, unknown: 'reject' });
const headers = schema({ 'X-Count': { required: true, type: 'integer' } });
fastify.post('/', { schema: { body: gift, querystring: gift, headers, params: {} } }, (req) => {
  expectTypeOf(req.body).toEqualTypeOf<{ amount: number }>();
  expectTypeOf(req.query).toEqualTypeOf<{ amount: number }>();
  expectTypeOf(req.headers['x-count']).toExtend<number>();
  expectTypeOf(req.params).toBeUnknown();
  return 'ok';
});

const user = schema({ id: { required: true, type: 'integer' }, role: { default: 'donor' } });
const response = { 200: user, 404: { type: 'object' } };
const row = { id: 1, passwordHash: 'x' };
fastify.get('/', { schema: { response: { 200: user } } }, async () => row);
// @ts-expect-error: not an integer
fastify.get('/', { schema: { response: { 200: user } } }, async () => ({ id: 'x' }));
fastify.get('/', { schema: { response } }, (_req, reply) => {
  reply.code(404).send({ anything: true });
  // @ts-expect-error: no id
  reply.code(200).send({});
});
