// What a document tells a client to send is what the helpers read.
import formbody from '@fastify/formbody';
import multipart from '@fastify/multipart';
import express from 'express';
import Fastify from 'fastify';
import multer from 'multer';
import { configure, schema, strictSchema } from 'paramguard';
import { toOpenApi, validateRequest, validationErrorHandler } from 'paramguard/express';
import paramguard from 'paramguard/fastify';
import { validateBody, withValidation } from 'paramguard/http';
import { describe, expect, onTestFinished, test } from 'vitest';
import { expectValidOpenApi, info } from './openapi.js';
import { listening } from './servers.js';

const AT = '2026-05-27T10:00:00Z';
const donor = strictSchema({ name: 'string', since: 'date?' }, { meta: { id: 'Donor' } });
const body = schema({
  at: { type: 'date' },
  id: { type: 'bigint' },
  count: { type: 'number' },
  note: { type: 'string' },
  tags: { each: { type: 'string' } },
  donor,
  place: { fields: { city: { type: 'string' } } },
  donors: { each: donor },
  grid: { each: { each: { type: 'string' } } },
  photo: { type: 'file' },
});

/** Each takes a request, and gives the output or the problem. */
async function senderTo(framework) {
  let output: unknown;
  const keep = (valid) => {
    output = valid;
    return {};
  };
  const send = await SERVERS[framework](keep);
  return async (init) => {
    const response = await send({ method: 'POST', ...init });
    return response.ok ? output : (await response.json()).detail;
  };
}

async function over(server) {
  const { url, close } = await listening(server);
  onTestFinished(close);
  return (init) => fetch(url, init);
}

const SERVERS = {
  Express(keep) {
    const app = express().use(express.json(), express.urlencoded(), multer().any());
    app.post('/', validateRequest({ body }), (req, res) => res.json(keep(req.valid.body)));
    return over(app.use(validationErrorHandler()).listen(0, '127.0.0.1'));
  },
  async Fastify(keep) {
    const app = Fastify();
    await app.register(paramguard);
    await app.register(formbody).register(multipart, { attachFieldsToBody: 'keyValues' });
    app.post('/', { schema: { body } }, async (request) => keep(request.body));
    await app.listen({ port: 0, host: '127.0.0.1' });
    return over(app.server);
  },
  Fetch(keep) {
    const handle = withValidation(async (request) =>
      Response.json(keep(await validateBody(request, body))),
    );
    return (init) => handle(new Request('http://127.0.0.1/', init));
  },
};

const json = (text) => ({ body: text, headers: { 'content-type': 'application/json' } });
const blobOf = (data) => new Blob([JSON.stringify(data)], { type: 'application/json' });

function form(...entries) {
  const data = new FormData();
  for (const entry of entries) data.append(...entry);
  return { body: data };
}

const ada = { name: 'Ada', since: AT };
const adaRead = { name: 'Ada', since: new Date(AT) };

describe.each(Object.keys(SERVERS))('%s', (framework) => {
  test('reads dates and bigints from JSON, and converts nothing else', async () => {
    const send = await senderTo(framework);
    expect(await send(json(JSON.stringify({ at: AT, id: 7, note: '', donors: [ada] })))).toEqual({
      at: new Date(AT),
      id: 7n,
      note: '',
      donors: [adaRead],
    });
    const bad = '{"at":"tomorrow","id":9007199254740993,"count":"5","donor":"{}"}';
    expect((await send(json(bad))).split('\n')).toEqual([
      'at must be a date and time such as 2026-05-27T10:00:00Z',
      'id has too many digits to be stored exactly',
      'count must be a number',
      'donor must be an object',
    ]);
  });

  test.each([
    ['text', JSON.stringify],
    ['a Blob', blobOf],
  ])('reads an object in a form, sent as %s', async (_, part) => {
    const send = await senderTo(framework);
    const objects = form(['donor', part(ada)], ['place', part({ city: 'Oslo', x: 1 })]);
    expect(await send(objects)).toEqual({ donor: adaRead, place: { city: 'Oslo' } });
    const two = { donors: [adaRead, adaRead] };
    expect(await send(form(['donors', part(ada)], ['donors', part(ada)]))).toEqual(two);
    expect(await send(form(['donors', part([ada, ada])]))).toEqual(two);
    expect(await send(form(['donors', part(ada)]))).toEqual({ donors: [adaRead] });
    expect(await send(form(['donor', part({ name: [1, 2] })]))).toMatch(/^donor.name must/);
  });

  test('reads JSON in a URL-encoded form, and lists of lists', async () => {
    const send = await senderTo(framework);
    const sent = (...entries) => send({ body: new URLSearchParams(entries) });
    expect(await sent(['donors', '{"name":"A"},{"name":"B"}'])).toEqual({
      donors: [{ name: 'A' }, { name: 'B' }],
    });
    expect(await sent(['grid', '["a","b"]'])).toEqual({ grid: [['a', 'b']] });
    expect(await sent(['grid', '["a"]'], ['grid', '["b"]'])).toEqual({ grid: [['a'], ['b']] });
    expect(await sent(['grid', '[["a"],["b"]]'])).toEqual({ grid: [['a'], ['b']] });
    expect(await sent(['place', '{"city":'])).toBe('place must be valid JSON');
  });

  test('leaves text and files that only look like JSON', async () => {
    const send = await senderTo(framework);
    const output = await send(form(['note', '{"a":1}'], ['tags', '[a]'], ['photo', blobOf(ada)]));
    expect(output).toMatchObject({ note: '{"a":1}', tags: ['[a]'] });
    expect(await output.photo.text()).toBe(JSON.stringify(ada));
  });

  test('refuses JSON for a list of strings, of which it could be one', async () => {
    const send = await senderTo(framework);
    expect(await send(form(['tags', '["a"]']))).toBe(
      'tags must be sent as separate values, not as JSON text',
    );
  });
});

test.each([
  ['anyOf', { anyOf: [donor, { type: 'integer' }] }, { name: 'A' }],
  ['values', { values: { type: 'integer' } }, { 0: 1, a: 2 }],
  ['a bare type', { type: 'object' }, { a: '' }],
  ['variants', { variants: { by: 'v', cases: { 1: { v: { equals: 1 } } } } }, { v: 1 }],
  ['a list of anyOf', { each: { anyOf: [donor, { type: 'string' }] } }, ['x', { name: 'A' }]],
  ['a tuple', { tuple: [{ type: 'string' }, donor] }, ['x', { name: 'A' }]],
  ['a list under $root', schema({ $root: { each: donor } }), [{ name: 'A' }, { name: 'B' }]],
  ['a list that is empty', { each: donor }, []],
  ['when', { when: { if: () => true, rules: { each: donor } } }, [{ name: 'A' }]],
])('JSON in a form is read under %s', async (_, rules, value) => {
  for (const all of [{ v: rules }, schema({ v: rules })]) {
    const init = { method: 'POST', ...form(['v', JSON.stringify(value)]) };
    expect(await validateBody(new Request('http://127.0.0.1/', init), all)).toEqual({ v: value });
  }
});

test('revive is only a default of the helpers', async () => {
  const rules = { at: { type: 'date', catch: 'not read' } };
  const read = async (...args) => {
    const request = new Request('http://127.0.0.1/', { method: 'POST', ...json(`{"at":"${AT}"}`) });
    return (await validateBody(request, ...args)).at;
  };
  expect(await read(rules)).toEqual(new Date(AT));
  expect(await read({ at: { anyOf: [{ type: 'date' }, { type: 'string' }] } })).toBe(AT);
  expect(await read(rules, { revive: false })).toBe('not read');
  expect(await read(schema(rules, { revive: false }))).toBe('not read');
  onTestFinished(() => void configure({ revive: undefined }));
  configure({ revive: false });
  expect(await read(rules)).toBe('not read');
});

describe.each(['3.0.3', '3.1.0'])('OpenAPI %s', (openapi) => {
  async function described(rules, route = {}) {
    const app = express().post('/', validateRequest(rules), (req, res) => res.json(req.valid));
    const document = toOpenApi(app, { openapi, info, routes: { 'POST /': route } });
    await expectValidOpenApi(document);
    return { ...document.paths['/'].post, ...document.components, app };
  }

  test('shows as JSON the parameters that have no style, and reads them', async () => {
    const query = schema({ donor, donors: { each: donor }, deep: { fields: { donor } } });
    const { parameters, app } = await described({ query, headers: { 'x-donor': donor } });
    expect(parameters.map(({ style, content }) => style ?? Object.keys(content)[0])).toEqual([
      'deepObject',
      ...Array(3).fill('application/json'),
    ]);
    const { url, close } = await listening(app.listen(0, '127.0.0.1'));
    onTestFinished(close);
    const search = 'donor[name]=A&donors=[{"name":"B"}]&deep={"donor":{"name":"C"}}';
    const init = { method: 'POST', headers: { 'x-donor': '{"name":"D"}' } };
    expect(await (await fetch(`${url}?${search}`, init)).json()).toEqual({
      query: { donor: { name: 'A' }, donors: [{ name: 'B' }], deep: { donor: { name: 'C' } } },
      headers: { 'x-donor': { name: 'D' } },
    });
  });

  test('says how the fields of a form are encoded', async () => {
    const types = ['multipart/form-data', 'application/x-www-form-urlencoded'];
    const { requestBody, parameters } = await described({
      body: { donor, tags: { each: { type: 'string' } } },
      headers: { 'Content-Type': { includedIn: types } },
    });
    const tags = { style: 'form', explode: true };
    expect(parameters).toBeUndefined();
    expect(types.map((type) => requestBody.content[type].encoding)).toEqual([
      { tags },
      { tags, donor: { contentType: 'application/json' } },
    ]);
  });

  test('shows an object that holds a file as its fields', async () => {
    const profile = { fields: { photo: 'file', bio: 'string?' } };
    const { requestBody } = await described({ body: strictSchema({ profile, donor }) });
    const { properties, required } = requestBody.content['multipart/form-data'].schema;
    expect(Object.keys(properties)).toEqual(['profile[photo]', 'profile[bio]', 'donor']);
    expect(required).toEqual(['profile[photo]', 'donor']);
  });

  const apiKey = { type: 'apiKey', in: 'header', name: 'Authorization' };
  test.each([
    [{ format: /^Bearer \S+$/ }, 'bearerAuth', { type: 'http', scheme: 'bearer' }],
    [{ format: /^Basic\s/ }, 'basicAuth', { type: 'http', scheme: 'basic' }],
    [{ format: /^Bearer .+|^Token .+/ }, 'authorization', apiKey],
    [{ description: 'Ask us.' }, 'authorization', { ...apiKey, description: 'Ask us.' }],
  ])('makes a security scheme of Authorization: %o', async (rules, name, scheme) => {
    const headers = (required) => ({ Authorization: { type: 'string', required, ...rules } });
    const { security, securitySchemes, parameters } = await described({ headers: headers(true) });
    expect([security, securitySchemes]).toEqual([[{ [name]: [] }], { [name]: scheme }]);
    expect(parameters).toBeUndefined();
    expect((await described({ headers: headers(false) })).security).toEqual([{ [name]: [] }, {}]);
  });

  test("leaves a route's own security", async () => {
    const headers = strictSchema({ authorization: 'string' });
    const { security, securitySchemes } = await described({ headers }, { security: [] });
    expect([security, securitySchemes]).toEqual([[], undefined]);
  });

  test('lists a success under the media types that must be accepted', async () => {
    const headers = { accept: { required: true, equals: 'application/vnd.gifts+json' } };
    const { responses, parameters } = await described({ headers }, { responses: { 200: donor } });
    expect(parameters).toBeUndefined();
    expect(responses[200].content).toEqual({
      'application/vnd.gifts+json': { schema: { $ref: expect.stringContaining('Donor') } },
    });
  });

  test('keeps the media types that Accept does not rule out, and those that were written', async () => {
    const typesOf = async (required, response) => {
      const headers = { accept: { equals: 'text/csv', required } };
      const { responses } = await described({ headers }, { responses: { 200: response } });
      return Object.keys(responses[200].content);
    };
    const written = { description: 'A report', content: { 'application/pdf': {} } };
    expect(await typesOf(false, donor)).toEqual(['application/json', 'text/csv']);
    expect(await typesOf(true, written)).toEqual(['application/pdf', 'text/csv']);
  });

  test('leaves a response that is a reference as it is', () => {
    const app = express().post('/', validateRequest({ body: donor }), (_req, res) => res.end());
    const shared = { $ref: '#/components/responses/Refused' };
    const routes = { 'POST /': { responses: { 400: shared, 422: shared } } };
    const { responses } = toOpenApi(app, { openapi, info, routes }).paths['/'].post;
    expect([responses[400], responses[422]]).toEqual([shared, shared]);
  });

  test('does not ask for JSON where text will do, since its quotes would be kept', async () => {
    const fields = { to: { anyOf: [{ fields: { donor } }, { type: 'string' }] } };
    const form = { equals: 'application/x-www-form-urlencoded' };
    const { parameters, requestBody } = await described({
      query: fields,
      headers: { ...fields, 'content-type': form },
      body: fields,
    });
    expect(parameters.map((one) => [one.in, one.style, 'schema' in one])).toEqual([
      ['query', 'deepObject', true],
      ['header', undefined, true],
    ]);
    expect(requestBody.content[form.equals].encoding.to.style).toBe('deepObject');
  });

  test("a 422's example is the answer to an empty request", async () => {
    const { responses, app } = await described({ body: donor });
    const { url, close } = await listening(
      app.use(validationErrorHandler()).listen(0, '127.0.0.1'),
    );
    onTestFinished(close);
    const { example } = responses[422].content['application/problem+json'];
    expect(await (await fetch(url, { method: 'POST' })).json()).toEqual(example);
  });
});
