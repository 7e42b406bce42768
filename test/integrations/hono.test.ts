import { sValidator } from '@hono/standard-validator';
import { Hono } from 'hono';
import { schema } from 'paramguard';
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

const echoing = (target, rules, hook = undefined) =>
  new Hono().all('/', sValidator(target, rules, hook), (c) => c.json(c.req.valid(target)));

async function answer(app, path, init = undefined) {
  const response = await app.request(path, init);
  return [response.status, await response.json()];
}

const post = (app, data) =>
  answer(app, '/', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(data),
  });

test('a handler gets the output', async () => {
  expect(await post(echoing('json', order), goodOrder)).toEqual([200, orderOutput]);
});

test("the issues hold no submitted value, but Hono's own `data` repeats the input", async () => {
  expect(await post(echoing('json', order), badOrder)).toEqual([
    400,
    { success: false, error: orderIssues, data: badOrder },
  ]);
});

test('a hook that sends only the issues sends no submitted value', async () => {
  const app = echoing('json', order, (result, c) =>
    result.success ? undefined : c.json({ issues: result.error }, 400),
  );
  expect(await post(app, badOrder)).toEqual([400, { issues: orderIssues }]);
});

test('a query is coerced, and one value is a list of one', async () => {
  const app = echoing('query', search);
  expect(await answer(app, '/?page=2&tags=a')).toEqual([200, { page: 2, tags: ['a'] }]);
  expect(await answer(app, '/?page=2&tags=a&tags=b')).toEqual([200, { page: 2, tags: ['a', 'b'] }]);
  const [status, { error }] = await answer(app, '/?page=two');
  expect([status, error]).toEqual([400, [{ message: 'page must be an integer', path: ['page'] }]]);
});

test('a form is coerced only if the schema says so, since Hono makes it an object', async () => {
  const init = { method: 'POST', body: new URLSearchParams('page=2') };
  expect(await answer(echoing('form', search), '/', init)).toEqual([200, { page: 2 }]);
  const [status] = await answer(echoing('form', schema(search.rules)), '/', init);
  expect(status).toBe(400);
});

test('an async rule is awaited, and runs once', async () => {
  const { signup, asked } = signupSchema();
  const app = echoing('json', signup);
  expect(await post(app, { name: 'bo' })).toEqual([200, { name: 'bo' }]);
  const [status, { error }] = await post(app, { name: 'ada' });
  expect([status, error]).toEqual([400, [{ message: 'That name is taken', path: ['name'] }]]);
  expect(asked).toEqual(['bo', 'ada']);
});
