import { serve } from '@hono/node-server';
import { Hono } from 'hono';
import { validator } from 'hono/validator';
import { validateBody, withValidation } from 'paramguard/http';
import { expect, onTestFinished, test } from 'vitest';
import { listening } from './servers.js';
import { FORM_TYPE, JSON_TYPE } from './support.js';

const rules = { n: { type: 'integer' }, s: { type: 'string' }, file: { type: 'file' } };

/** Posts to a route whose middleware has called a method of `c.req`. */
async function postAfter(read, init, options = {}) {
  const app = new Hono();
  const reading = async (c, next) => {
    await c.req[read]().catch(() => {});
    await next();
  };
  app.use(typeof read === 'string' ? reading : read);
  app.onError((error, c) => c.json({ detail: error.message }, 500));
  const echo = withValidation(async (c) => {
    const { file, ...rest } = await validateBody(c, rules, options);
    return c.json({
      ...rest,
      file: file && [file.name, ...new Uint8Array(await file.arrayBuffer())],
    });
  });
  app.post('/', echo);
  const server = await listening(serve({ fetch: app.fetch, port: 0, hostname: '127.0.0.1' }));
  onTestFinished(server.close);
  const response = await fetch(server.url, { method: 'POST', ...init });
  return [response.status, await response.json()];
}

function upload() {
  const body = new FormData();
  body.set('n', '1');
  body.set('file', new File([Uint8Array.of(255, 0)], 'a.bin'));
  return { body };
}
const json = (body) => ({ body, headers: JSON_TYPE });
const BYTES = ['arrayBuffer', 'bytes', 'blob'];
const FORMS = ['parseBody', 'formData', validator('form', (form) => form)];

test.each([...BYTES, 'json', 'text', 'parseBody'])('JSON is read after %s', async (read) => {
  expect(await postAfter(read, json('{"n":1,"s":"é\uFFFD","x":2}'))).toEqual([
    200,
    { n: 1, s: 'é\uFFFD' },
  ]);
  expect(await postAfter(read, json(''))).toEqual([200, {}]);
  expect(await postAfter(read, json('{"n":'))).toMatchObject([
    400,
    { detail: expect.stringContaining('line 1, column 6') },
  ]);
  expect((await postAfter(read, json(Buffer.from('{"s":"é"}', 'latin1'))))[0]).toBe(400);
  expect((await postAfter(read, json('{"n":1}'), { maxBytes: 6 }))[0]).toBe(413);
  expect((await postAfter(read, { body: 'text' }))[0]).toBe(415);
});

test.each([...BYTES, ...FORMS, 'json', 'text'])('a form is read after %s', async (read) => {
  const form = (body) => ({ body, headers: FORM_TYPE });
  expect(await postAfter(read, form('n=1&s=%C3%A9'))).toEqual([200, { n: 1, s: 'é' }]);
  expect((await postAfter(read, form('n=1&n=2')))[0]).toBe(422);
  expect((await postAfter(read, form('{"n":1}')))[0]).toBe(415);
  expect((await postAfter(read, form('n=1234'), { maxBytes: 5 }))[0]).toBe(413);
});

test.each([...BYTES, ...FORMS])('an upload is read after %s', async (read) => {
  expect(await postAfter(read, upload())).toEqual([200, { n: 1, file: ['a.bin', 255, 0] }]);
});

test('a file that was decoded as text is refused, not passed on damaged', async () => {
  expect((await postAfter('text', upload()))[0]).toBe(415);
});

test('a malformed form is a 400 after formData', async () => {
  const headers = { 'content-type': 'multipart/form-data; boundary=x' };
  expect((await postAfter('formData', { body: 'no', headers }))[0]).toBe(400);
});

test('a body that Hono did not keep is the mistake of the program', async () => {
  const draining = (c, next) => c.req.raw.text().then(next);
  const [status, { detail }] = await postAfter(draining, json('{}'));
  expect([status, detail]).toEqual([500, expect.stringContaining('read already')]);
});

test('the body can be read again after validateBody', async () => {
  const app = new Hono().post('/', async (c) =>
    c.json([await validateBody(c, rules), await validateBody(c, { x: {} }), await c.req.json()]),
  );
  const response = await app.request('/', { method: 'POST', ...json('{"n":1,"x":2}') });
  expect(await response.json()).toEqual([{ n: 1 }, { x: 2 }, { n: 1, x: 2 }]);
});
