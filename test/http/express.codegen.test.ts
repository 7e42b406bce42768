import express from 'express';
import { configure, RuleError, schema, ValidationError } from 'paramguard';
import { validateRequest, validationErrorHandler } from 'paramguard/express';
import { expect, onTestFinished, test, vi } from 'vitest';
import { listening } from './servers.js';
import { FORM_TYPE, JSON_TYPE, summary } from './support.js';

async function start(...middleware) {
  const app = express().use(express.json());
  app.all('/:id', ...middleware, (req, res) => res.json(req.valid));
  app.use(validationErrorHandler());
  app.use((error, _req, res, _next) => res.end(`app: ${error.message}`));
  const server = await listening(app.listen(0, '127.0.0.1'));
  onTestFinished(server.close);
  return (path, init?) => fetch(server.url + path, init);
}
const json = async (response) => (await response).json();
const n = { n: { required: true, type: 'integer' } };
const parts = {
  body: n,
  query: n,
  params: { id: { type: 'integer' } },
  headers: { 'X-Count': { required: true, type: 'integer' } },
};
const good = { method: 'POST', body: '{"n":1}', headers: { ...JSON_TYPE, 'x-COUNT': '4' } };

test('every part is checked, and headers keep the spelling of the rules', async () => {
  const send = await start(validateRequest(parts));
  expect(await json(send('/3?n=2&x=1', good))).toEqual({
    body: { n: 1 },
    query: { n: 2 },
    params: { id: 3 },
    headers: { 'X-Count': 4 },
  });
  expect(summary(await json(send('/x')))).toEqual([
    'body n required',
    'query n required',
    'params id type',
    'headers X-Count required',
  ]);
});

test('rejecting unknown keys, by option or by configure, spares headers', async () => {
  const byOption = await start(validateRequest(parts, { unknown: 'reject' }));
  expect(summary(await json(byOption('/3?n=2&x=1', good)))).toEqual(['query x unknown']);
  const byDefault = await start(validateRequest(parts));
  onTestFinished(configure({ unknown: 'reject' }));
  expect(summary(await json(byDefault('/3?n=2&x=1', good)))).toEqual(['query x unknown']);
});

test("the defaults yield to a schema's options, and those to the helper's", async () => {
  const query = schema({ n: { type: 'string' } }, { unknown: 'keep' });
  const params = schema({ id: { type: 'integer' } }, { coerce: false });
  const own = await start(validateRequest({ query, params }));
  expect(summary(await json(own('/1')))).toEqual(['params id type']);
  const given = await start(validateRequest({ query, params }, { coerce: true }));
  expect(await json(given('/1?x=1'))).toEqual({ query: { x: '1' }, params: { id: 1 } });
});

test('rules are read once, and two checks add up', async () => {
  const read = vi.fn(() => n.n);
  const query = Object.defineProperty({}, 'n', { get: read, enumerable: true });
  const send = await start(validateRequest({ query }), validateRequest({ params: parts.params }));
  expect(await json(send('/1?n=2'))).toEqual({ query: { n: 2 }, params: { id: 1 } });
  expect(read).toHaveBeenCalledOnce();
});

test('mistakes show when the route is defined', () => {
  expect(() => validateRequest({ querry: n })).toThrow('did you mean query?');
  expect(() => validateRequest({ body: { n: { minn: 1 } } })).toThrow(RuleError);
  expect(() => validateRequest({ body: n }, { partial: true })).toThrow("part's schema");
  expect(() => validationErrorHandler({ status: 200 })).toThrow(RuleError);
});

test('a form from the extended parser is coerced', async () => {
  const body = { a: { fields: n }, tags: {} };
  const send = await start(express.urlencoded({ extended: true }), validateRequest({ body }));
  const init = { method: 'POST', headers: FORM_TYPE, body: 'a[n]=1&tags[]=x' };
  expect(await json(send('/1', init))).toEqual({ body: { a: { n: 1 }, tags: ['x'] } });
});

test('rows that the simple parser has scrambled fail, and are not guessed', async () => {
  const send = await start(express.urlencoded(), validateRequest({ body: { rows: {} }, query: n }));
  const init = { method: 'POST', headers: FORM_TYPE, body: 'rows[][a]=1&rows[][a]=2&rows[][b]=3' };
  expect(summary(await json(send('/1', init)))).toEqual(['body rows type', 'query n required']);
});

test('scrambled rows that no rule names are stripped', async () => {
  const send = await start(express.urlencoded(), validateRequest({ body: { c: {} } }));
  const body = 'rows[][a]=1&rows[][a]=2&rows[][b]=3&c=hi&c.dir=ltr';
  expect(await json(send('/1', { method: 'POST', headers: FORM_TYPE, body }))).toEqual({
    body: { c: 'hi' },
  });
});

test('a rule that rejects with nothing does not let the request through', async () => {
  const send = await start(validateRequest({ params: { id: { check: () => Promise.reject() } } }));
  expect(await (await send('/1')).text()).toBe('app: A rule threw undefined');
});

test('after the headers are sent, the error is passed on', async () => {
  const send = await start((_req, res) => {
    res.write('begun, ');
    throw new ValidationError('late');
  });
  expect(await (await send('/1')).text()).toBe('begun, app: late');
});

test('the status can be set, Vary grows, and headers of the unsent content go', async () => {
  const fail = (_req, res) => {
    res.set({ vary: 'Origin', 'content-length': '1', 'content-encoding': 'gzip' });
    throw new ValidationError('no');
  };
  const response = await (await start(fail, validationErrorHandler({ status: 400 })))('/1');
  expect([response.status, response.headers.get('vary')]).toEqual([400, 'Origin, Accept-Language']);
  expect(await response.json()).toMatchObject({ title: 'Bad Request', status: 400 });
});

test('a body that no middleware parsed is a 415, not an empty object', async () => {
  const send = await start(validateRequest({ body: { n: { type: 'integer' } } }));
  expect((await send('/1', { method: 'PATCH', body: 'n=1', headers: FORM_TYPE })).status).toBe(415);
  expect((await send('/1', { method: 'PATCH', body: 'n' })).status).toBe(415);
  expect(await json(send('/1', { method: 'PATCH' }))).toEqual({ body: {} });
});
