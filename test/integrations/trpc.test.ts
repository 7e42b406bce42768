import { initTRPC } from '@trpc/server';
import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
import { expect, test } from 'vitest';
import {
  badOrder,
  goodOrder,
  order,
  orderIssues,
  orderOutput,
  search,
  signupSchema,
} from './schemas.js';

const t = initTRPC.create();
const echoing = (input) =>
  t.router({ echo: t.procedure.input(input).mutation((call) => call.input) });
const send = (input, data) => echoing(input).createCaller({}).echo(data);

test.each(['parse', 'parseAsync', 'validateSync', 'create', 'assert'])(
  'a schema has no %s, which tRPC would prefer to ~standard',
  (name) => {
    expect(name in order).toBe(false);
  },
);

test('a procedure gets the output', async () => {
  expect(await send(order, goodOrder)).toEqual(orderOutput);
  expect(await send(search, { page: '2', tags: 'new' })).toEqual({ page: 2, tags: ['new'] });
});

test('bad input is a BAD_REQUEST whose cause holds every issue', async () => {
  const error = await send(order, badOrder).catch((thrown) => thrown);
  expect(error.code).toBe('BAD_REQUEST');
  expect(error.cause.issues).toStrictEqual(orderIssues);
});

test('an async rule is awaited, and runs once', async () => {
  const { signup, asked } = signupSchema();
  expect(await send(signup, { name: 'bo' })).toEqual({ name: 'bo' });
  await expect(send(signup, { name: 'ada' })).rejects.toThrow('That name is taken');
  expect(asked).toEqual(['bo', 'ada']);
});

test('a schema checks what a procedure returns', async () => {
  const returning = (data) =>
    t
      .router({ get: t.procedure.output(order).query(() => data) })
      .createCaller({})
      .get();
  expect(await returning(goodOrder)).toEqual(orderOutput);
  await expect(returning(badOrder)).rejects.toMatchObject({ code: 'INTERNAL_SERVER_ERROR' });
});

test('the HTTP response has the first message and no submitted value', async () => {
  const response = await fetchRequestHandler({
    endpoint: '/trpc',
    router: echoing(order),
    req: new Request('http://localhost/trpc/echo', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(badOrder),
    }),
  });
  const text = await response.text();
  expect(response.status).toBe(400);
  expect(JSON.parse(text).error.message).toBe(orderIssues[0].message);
  expect(text).not.toContain(badOrder.email);
});
