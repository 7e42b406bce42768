import { once } from 'node:events';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import multipart from '@fastify/multipart';
import express from 'express';
import express4 from 'express-4';
import multer from 'multer';
import { schema } from 'paramguard';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import {
  multipartOf,
  multipartParsers,
  onExpress,
  onFastify,
  urlencodedParsers,
} from './parsers.js';
import { FORM_TYPE, JSON_TYPE, summary } from './support.js';

const text = { type: 'string' };
const whole = { type: 'integer' };
const order = schema({
  n: whole,
  tags: { each: text },
  donor: { fields: { name: text, phones: { each: text } } },
  r: { each: { fields: { name: text, qty: whole, parts: { each: whole }, photo: {} } } },
  stock: { values: whole },
  byId: { values: { fields: { name: text } } },
  pair: { tuple: [text, text] },
  photo: {},
  photos: { each: {} },
});
const urlencodedOf = (body) => ({ headers: FORM_TYPE, body });

/** The output, the failures, or the status and its reason. */
async function outcome(server, init) {
  const response = await fetch(server.url, { method: 'POST', ...init });
  const body = await response.json();
  if (response.ok) return body;
  return response.status === 422 ? summary(body) : `${response.status} ${body.detail}`;
}

async function started(starting) {
  const server = await starting;
  onTestFinished(server.close);
  return Object.assign((init) => outcome(server, init), server);
}

const [a, b] = [{ name: 'a' }, { name: 'b' }];
const FORMS = [
  ['r[500][name]=a&r[501][name]=b', { r: [a, b] }],
  ['r[0][name]=a&r[2][name]=b', { r: [a, b] }],
  ['r[500][name]=b&r[0][name]=a', { r: [a, b] }],
  ['r[1766311492000][name]=b&r[1][name]=a', { r: [a, b] }],
  ['r[4294967294][name]=a', { r: [a] }],
  ['r[0][parts][700]=1&r[0][parts][900]=2', { r: [{ parts: [1, 2] }] }],
  ['donor.name=a&donor[phones][]=1&tags[]=x', { donor: { ...a, phones: ['1'] }, tags: ['x'] }],
  ['donor.name=a&r[0][qty]=2&n=1', { donor: a, r: [{ qty: 2 }], n: 1 }],
  ['stock[500]=1&stock[900]=2', { stock: { 500: 1, 900: 2 } }],
  ['tags=x&tags=y&__x=1', { tags: ['x', 'y'] }],
  ['r[0][name]=a&r[new][name]=b', ['body r type']],
  ['r[500][name]=a&r.name=b', ['body r type']],
  ['r[a1][name]=a&r[b2][name]=b', ['body r type']],
  ['r[9c0b-4ef8][name]=a', ['body r type']],
  ['r.a1.name=a', ['body r type']],
  ['r[name]=a&r[parts][]=1&r[x][y]=2', { r: [{ ...a, parts: [1] }] }],
  ['byId[a1][name]=a&byId[b2][name]=b', { byId: { a1: a, b2: b } }],
  ['donor=x&donor[name]=a', ['body donor type']],
  ['n=1&n=2', ['body n type']],
];

describe.each([
  ...Object.entries(urlencodedParsers).map((parser) => [...parser, urlencodedOf]),
  ...Object.entries(multipartParsers).map(([name, start]) => [
    `${name}, multipart`,
    start,
    (form) => multipartOf(`${form}&unnamed=@file`),
  ]),
])('%s', (name, start, encode) => {
  let server: { url: string; close(): unknown };
  beforeAll(async () => {
    server = await start(order);
  });
  afterAll(() => server.close());

  test.each(FORMS)('%s', async (form, expected) => {
    expect(await outcome(server, encode(form))).toEqual(expected);
  });

  // The extended parser closes small gaps itself, and scrambles rows without numbers.
  test.skipIf(name.includes('extended')).each([
    ['pair[1]=x', ['body pair[0] required']],
    ['stock[3]=1&stock[7]=2', { stock: { 3: 1, 7: 2 } }],
    ['r[][name]=a&r[][name]=b&donor[name]=a', { r: [a, b], donor: a }],
    ['r[0].name=a&r[1].name=b&donor[name]=a', { r: [a, b], donor: a }],
  ])('%s', async (form, expected) => {
    expect(await outcome(server, encode(form))).toEqual(expected);
  });
});

describe.each(Object.entries(multipartParsers))('files through %s', (name, start) => {
  test('an empty file input is missing', async () => {
    const send = await started(start(order));
    expect(await send(multipartOf('n=1&photo=@&photos[]=@&r[0][photo]=@'))).toEqual({ n: 1 });
    expect(await send(multipartOf('photos=@&photos=@'))).toEqual({});
    const insist = await started(start(schema({ photo: { required: true } })));
    expect(await insist(multipartOf('photo=@'))).toEqual(['body photo required']);
  });

  // Multer keeps files out of the body.
  test.skipIf(name === 'multer').each([
    ['photo=@abc&tags[]=x', { photo: '3 bytes', tags: ['x'] }],
    ['photos=@&photos=@ab', { photos: ['2 bytes'] }],
    ['photos[]=@a&photos[]=@ab', { photos: ['1 bytes', '2 bytes'] }],
    ['r[][name]=a&r[][photo]=@&r[][name]=b&r[][photo]=@x', { r: [a, { ...b, photo: '1 bytes' }] }],
  ])('%s', async (form, expected) => {
    expect(await (await started(start(order)))(multipartOf(form))).toEqual(expected);
  });
});

describe('@fastify/multipart', () => {
  const keyValues = multipartParsers['@fastify/multipart'];

  test('a JSON part keeps its shape', async () => {
    const send = await started(keyValues(schema({ x: {}, y: {}, z: {}, tags: {} })));
    const x = { size: 0, 'a[b]': null, '': [[], {}], 7: [1] };
    const form = `x=${JSON.stringify(x)}&y=[]&z=[{},null]&tags[]=x`;
    expect(await send(multipartOf(form))).toEqual({ x, y: [], z: [{}, null], tags: ['x'] });
  });

  test('a JSON part of any depth or length is answered', async () => {
    const send = await started(keyValues(order));
    expect(await send(multipartOf(`n=1&x=${'['.repeat(1e5)}${']'.repeat(1e5)}`))).toEqual({ n: 1 });
    const long = `${'k'.repeat(10_000)}[]=[${'1,'.repeat(1e5)}1]`;
    expect(await send(multipartOf(long))).toMatch(/^413/);
  });

  test('parts attached whole stay whole, but are nested, and missing if empty', async () => {
    const part = { fields: { value: whole } };
    const rules = schema({ n: part, ns: { each: part }, r: { each: part }, photo: {}, cv: {} });
    const send = await started(
      onFastify(rules, (app) => app.register(multipart, { attachFieldsToBody: true })),
    );
    const [one, two] = [{ value: 1 }, { value: 2 }];
    expect(await send(multipartOf('n=1&ns=1&ns=2&r[4]=2&photo=@&cv=@abc'))).toEqual({
      n: one,
      ns: [one, two],
      r: [two],
      cv: '3 bytes',
    });
  });

  test('fields left in the stream are a 415', async () => {
    const send = await started(onFastify(order, (app) => app.register(multipart)));
    expect(await send(multipartOf('n=1'))).toMatch(/^415 .*does not read/);
  });
});

test('req.body stays as the parser left it', async () => {
  let parsed: unknown;
  const keep = (req, _res, next) => {
    parsed = req.body;
    next();
  };
  const send = await started(onExpress(order, [multer().none(), keep]));
  await send(multipartOf('donor[phones][1]=1&donor.name=a'));
  expect(parsed).toEqual({ donor: { phones: [, '1'] }, 'donor.name': 'a' });
});

test.each(Object.entries(urlencodedParsers))(
  'JSON sent as a form, as by curl -d, is a 415 through %s',
  async (_name, start) => {
    const send = await started(start(order));
    for (const body of ['{"n":1}', '[{"n":1}]', '{\n  "tags": ["a=b"]\n}']) {
      expect(await send(urlencodedOf(body))).toMatch(/^415 .*application\/json/);
    }
  },
);

test.each(Object.entries(urlencodedParsers))(
  'a multipart form labelled as URL-encoded is a 415 through %s',
  async (_name, start) => {
    const send = await started(start(order));
    expect(await send(urlencodedOf(multipartOf('n=1').body))).toMatch(/^415 .*multipart/);
    expect(await send(urlencodedOf('--force=1&n=1'))).toEqual({ n: 1 });
  },
);

describe('a body left as bytes', () => {
  const raw = urlencodedParsers['express.raw'];
  const binary = { headers: { 'content-type': 'application/octet-stream' }, body: 'abc' };
  const asBuffer = (app) => {
    app.removeAllContentTypeParsers();
    app.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, bytes, done) =>
      done(null, bytes),
    );
  };

  test.each([
    ['Express', raw],
    ['Fastify', (rules) => onFastify(rules, asBuffer)],
  ])('is read by its media type on %s', async (_name, start) => {
    const send = await started(start(order));
    const sendJson = (body) => send({ headers: JSON_TYPE, body });
    expect(await sendJson('\ufeff{"n":1,"x":2}')).toEqual({ n: 1 });
    expect(await sendJson('{"n":"1"}')).toEqual(['body n type']);
    expect(await sendJson('{"n":1,}')).toMatch(/^400 .*line 1, column 8/);
    expect(await sendJson('')).toEqual({});
    expect(await send(binary)).toBe('415 The body must be JSON or a form');
  });

  test('may have come compressed', async () => {
    const headers = { ...JSON_TYPE, 'content-encoding': 'gzip' };
    expect(await (await started(raw(order)))({ headers, body: gzipSync('{"n":1}') })).toEqual({
      n: 1,
    });
  });

  test.each([
    [{ each: whole }, '[1]', [1]],
    [{ with: order }, '{"n":1}', { n: 1 }],
    [{ anyOf: [{ fields: { n: whole } }, text] }, '{"n":1}', { n: 1 }],
    [{ isA: Buffer }, '{"n":1}', '7 bytes'],
    [{ anyOf: [{ isA: Buffer }, text] }, '{"n":1}', '7 bytes'],
  ])('is parsed only for a root that has members (%#)', async ($root, body, expected) => {
    const send = await started(raw(schema({ $root })));
    expect(await send({ headers: JSON_TYPE, body })).toEqual(expected);
  });

  test('reaches processInput as it is', async () => {
    const processInput = (bytes) => ({ n: bytes.length });
    const send = await started(raw(schema({ n: whole }, { processInput })));
    expect(await send(binary)).toEqual({ n: 3 });
  });
});

describe('a body that was not parsed is a 415', () => {
  const UNREAD = '415 The body is of a media type that this route does not read';

  test('on Express 4, which puts {} in its place', async () => {
    const send = await started(onExpress(order, [express4.json()], express4));
    expect(await send(urlencodedOf('n=1'))).toBe(UNREAD);
    expect(await send(multipartOf('n=1'))).toBe(UNREAD);
    expect(await send({ body: '{"n":1}' })).toBe(UNREAD);
    expect(await send({ headers: JSON_TYPE, body: '{}' })).toEqual({});
    expect(await send({})).toEqual({});
  });

  const drain = (req, _res, next) => req.on('end', next).resume();

  test.each([
    [5, express],
    [4, express4],
  ])('if other middleware has drained it, on Express %i', async (_version, framework) => {
    const send = await started(onExpress(order, [framework.raw(), drain], framework));
    expect(await send(urlencodedOf('n=1'))).toBe(UNREAD);
    expect(await send(multipartOf('n=1'))).toBe(UNREAD);
    expect(await send({ headers: JSON_TYPE, body: '{"n":1}' })).toBe(UNREAD);
    expect(await send({})).toEqual({});
  });

  test('but not if a parser on Express 4 found no field in it', async () => {
    const through = (...parsers) =>
      started(onExpress(order, [express4.raw(), ...parsers], express4));
    const ownJson = async (req, _res, next) => {
      req.body = await json(req);
      next();
    };
    const ownUploads = (req, res, next) => drain(Object.assign(req, { files: {} }), res, next);
    const spaced = { headers: JSON_TYPE, body: '{        }' };
    expect(await (await through(express4.json()))(spaced)).toEqual({});
    expect(await (await through(ownJson))({ headers: JSON_TYPE, body: '{}' })).toEqual({});
    expect(await (await through(multer().none()))(multipartOf(''))).toEqual({});
    expect(await (await through(ownUploads))(multipartOf('photo=@x'))).toEqual({});
  });

  test('if it is still a stream', async () => {
    const passOn = (app) =>
      app.addContentTypeParser('*', (_request, stream, done) => done(null, stream));
    expect(await (await started(onFastify(order, passOn)))(urlencodedOf('n=1'))).toBe(UNREAD);
  });

  test('if it is a multipart form as text', async () => {
    const send = await started(onExpress(order, [express.text({ type: '*/*' })]));
    expect(await send(multipartOf('n=1'))).toBe(UNREAD);
    expect(await send(urlencodedOf('n=1'))).toEqual({ n: 1 });
  });

  test.each([
    [5, express],
    [4, express4],
  ])('if it comes in chunks with no media type, on Express %i', async (_version, framework) => {
    const { url } = await started(onExpress(order, [framework.json()], framework));
    const sendChunked = async (body) => {
      const headers = { 'transfer-encoding': 'chunked' };
      const [response] = await once(
        request(url, { method: 'POST', headers }).end(body),
        'response',
      );
      return json(response);
    };
    expect(await sendChunked('{"n":1}')).toMatchObject({ status: 415 });
    expect(await sendChunked('')).toEqual({});
  });
});
