import { Hono } from 'hono';
import { setCookie } from 'hono/cookie';
import { cors } from 'hono/cors';
import { requestId } from 'hono/request-id';
import { ValidationError } from 'paramguard';
import { toResponse, withValidation } from 'paramguard/http';
import { describe, expect, test } from 'vitest';

function fail(c) {
  setCookie(c, 'a', '1');
  setCookie(c, 'b', '2');
  c.header('vary', 'Cookie');
  c.header('content-type', 'text/csv');
  c.header('content-encoding', 'gzip');
  c.status(201);
  throw new ValidationError('no');
}

describe.each([
  ['withValidation', (app) => app.get('/', withValidation(fail))],
  ['toResponse', (app) => app.get('/', fail).onError(toResponse)],
])('%s', (_name, route) => {
  test.each([
    ['alone', [requestId()]],
    ['with cors, which makes a response early', [cors(), requestId()]],
  ])("keeps the context's headers, less those of the unsent content: %s", async (_, middleware) => {
    const app = route(new Hono().use(...middleware));
    const { status, headers } = await app.request('/', { headers: { 'x-request-id': 'r1' } });
    expect([status, headers.getSetCookie()]).toEqual([422, ['a=1; Path=/', 'b=2; Path=/']]);
    expect(Object.fromEntries(headers)).toMatchObject({
      'x-request-id': 'r1',
      'content-type': 'application/problem+json',
      vary: 'Cookie, Accept-Language',
    });
    expect(headers.has('content-encoding')).toBe(false);
  });
});

test('an error after the handler replaces its response, and its length', async () => {
  const app = new Hono().onError(toResponse);
  app.use(async (_c, next) => {
    await next();
    throw new ValidationError('late');
  });
  app.get('/', (c) => c.text('ok', 200, { 'content-length': '2' }));
  const response = await app.request('/');
  expect(response.headers.has('content-length')).toBe(false);
  expect((await response.json()).detail).toBe('late');
});
