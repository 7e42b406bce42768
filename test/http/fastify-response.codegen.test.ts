import Fastify from 'fastify';
import { configure, RuleError, schema, ValidationError } from 'paramguard';
import paramguard from 'paramguard/fastify';
import { expect, onTestFinished, test } from 'vitest';
import { otherCopy } from './support.js';

const user = schema({ id: { required: true, type: 'integer' }, name: { type: 'string' } });
const row = { id: 1, name: 'Ada', passwordHash: 'hunter2' };
const shown = { id: 1, name: 'Ada' };
const onlyName = { type: 'object', properties: { name: { type: 'string' } } };

async function withPlugin(options = {}, app = Fastify()) {
  await app.register(paramguard, options);
  return app;
}

/** The status and body with which a route answers. */
async function answer(response, handler, { options = {}, route = {} } = {}) {
  const app = await withPlugin(options);
  app.get('/', { schema: { response }, ...route }, handler);
  const { statusCode, body } = await app.inject('/');
  return [statusCode, JSON.parse(body)];
}
const sending =
  (payload, status = 200) =>
  (_request, reply) =>
    reply.code(status).send(payload);

test('a response is stripped at any depth, over a real connection and for HEAD', async () => {
  const app = await withPlugin();
  onTestFinished(() => app.close());
  const page = schema({ users: { each: user }, next: { default: 0 } });
  app.get('/', { schema: { response: { 200: page } } }, async () => ({ users: [row], sql: 'x' }));
  const url = await app.listen({ port: 0, host: '127.0.0.1' });
  const expected = JSON.stringify({ users: [shown], next: 0 });
  expect(await (await fetch(url)).text()).toBe(expected);
  const head = await fetch(url, { method: 'HEAD' });
  expect(head.headers.get('content-length')).toBe(String(expected.length));
});

test('a list is described by $root', async () => {
  const users = schema({ $root: { each: user } });
  expect(await answer({ 200: users }, sending([row]))).toEqual([200, [shown]]);
});

const refuse = () => {
  throw new ValidationError('hunter2');
};
test.each([
  [user, { ...row, id: 'hunter2' }],
  [user, { ...row, id: '1' }],
  [user, [row]],
  [user, null],
  [schema(user, { unknown: 'reject' }), { id: 1, hunter2: 1 }],
  [schema({ name: { check: async () => 'hunter2' } }), row],
  [schema({ name: { transform: refuse } }), row],
  [schema({ name: { check: () => Promise.reject(new Error('hunter2')) } }), row],
])('a bad response is a 500 that shows no data (%#)', async (rules, payload) => {
  expect(await answer({ 201: rules }, sending(payload, 201))).toEqual([
    500,
    {
      statusCode: 500,
      code: 'PARAMGUARD_INVALID_RESPONSE',
      error: 'Internal Server Error',
      message: 'The response does not match its schema',
    },
  ]);
});

test('the log names the route and the field, without the value', async () => {
  const lines = [];
  const logger = { level: 'error', stream: { write: (line) => lines.push(line) } };
  const app = await withPlugin({}, Fastify({ logger }));
  app.get('/me', { schema: { response: { 200: user } } }, async (_request, reply) => {
    reply.header('etag', '"1"');
    return { ...row, id: 'hunter2' };
  });
  expect((await app.inject('/me')).headers.etag).toBeUndefined();
  expect(lines.join()).toMatch(/\/me.*id must be an integer/);
  expect(lines.join()).not.toContain('hunter2');
});

test("the application's error handler gets the cause, and its own answer is checked", async () => {
  const errorHandler = (error) => ({ id: 0, name: error.cause.key, stack: error.stack });
  expect(await answer({ default: user }, sending({}), { route: { errorHandler } })).toEqual([
    500,
    { id: 0, name: 'id' },
  ]);
  const route = { errorHandler: () => ({ secret: 'hunter2' }) };
  const [status, body] = await answer({ default: user }, sending({}), { route });
  expect([status, body.code]).toEqual([500, 'PARAMGUARD_INVALID_RESPONSE']);
});

test.each([
  [{ '2xx': user }, 201, shown],
  [{ '2XX': user }, 201, shown],
  [{ default: user }, 404, shown],
  [{ 200: user }, 201, row],
  [{ 200: user, '2xx': onlyName, default: onlyName }, 200, shown],
  [{ 200: onlyName, '2xx': user }, 200, { name: 'Ada' }],
  [{ '2xx': onlyName, default: user }, 200, { name: 'Ada' }],
  [{ 200: { content: { 'application/json': { schema: user } } } }, 200, shown],
  [{ 200: { content: { '*/*': { schema: user } } }, default: onlyName }, 200, shown],
  [
    { 200: { content: { '*/*': { schema: user }, 'application/json': { schema: onlyName } } } },
    200,
    { name: 'Ada' },
  ],
])('the most specific entry applies, of either kind (%#)', async (response, status, expected) => {
  expect(await answer(response, sending(row, status))).toEqual([status, expected]);
});

test('what is set for requests neither keeps, rejects nor coerces a response', async () => {
  const blank = { ...row, name: '' };
  for (const options of [{ unknown: 'keep' }, { unknown: 'reject', coerce: true }]) {
    const expected = [200, { id: 1, name: '' }];
    expect(await answer({ 200: user }, sending(blank), { options })).toEqual(expected);
    onTestFinished(configure(options));
    expect(await answer({ 200: user }, sending(blank))).toEqual(expected);
  }
});

test("a schema's own options, and the plugin's deps, apply", async () => {
  const name = { check: (value, { deps }) => deps.names.includes(value) };
  const open = schema({ id: { type: 'integer' }, name }, { unknown: 'keep', coerce: true });
  const options = { deps: { names: ['Ada'] } };
  expect(await answer({ 200: open }, sending({ ...row, id: '1' }), { options })).toEqual([
    200,
    row,
  ]);
});

test('a model is read through its toJSON, and a Date stays a date', async () => {
  class Model {
    key = 1;
    passwordHash = 'hunter2';
    toJSON() {
      return { id: this.key, at: new Date(0) };
    }
  }
  const open = schema({ id: { required: true }, at: { type: 'date' } }, { unknown: 'keep' });
  const sent = { id: 1, at: '1970-01-01T00:00:00.000Z' };
  expect(await answer({ 200: open }, sending(new Model()))).toEqual([200, sent]);
  const page = { users: [new Model()] };
  page.self = page;
  expect(await answer({ 200: schema({ users: { each: open } }) }, sending(page))).toEqual([
    200,
    { users: [sent] },
  ]);
  expect(page.users[0]).toBeInstanceOf(Model);
});

test("a model inside another class's instance is read through its toJSON too", async () => {
  class Order {
    price = { digits: [1, 5], toJSON: () => '1.5' };
    buyer = { dataValues: row, toJSON: () => row };
    cost = 1;
  }
  const order = schema({ price: { type: 'string' }, buyer: user });
  expect(await answer({ 200: order }, sending(new Order()))).toEqual([
    200,
    { price: '1.5', buyer: shown },
  ]);
});

test('the check follows other hooks, and comes before a custom serializer', async () => {
  const route = { preSerialization: async (_request, _reply, payload) => ({ ...payload, x: 1 }) };
  const handler = (_request, reply) => reply.serializer((data) => JSON.stringify([data])).send(row);
  expect(await answer({ 200: user }, handler, { route })).toEqual([200, [shown]]);
  const content = { 'application/json': { schema: user } };
  expect(await answer({ 200: { content } }, handler)).toEqual([200, [shown]]);
});

test('reply.serialize() strips, as it does by a JSON Schema', async () => {
  const serializing = (payload) => (_request, reply) =>
    reply.type('application/json').send(reply.serialize(payload));
  expect(await answer({ 200: user }, serializing(row))).toEqual([200, shown]);
  expect(await answer({ 200: onlyName, 201: user }, serializing(row))).toEqual([
    200,
    { name: 'Ada' },
  ]);
  const refused = [500, { code: 'PARAMGUARD_INVALID_RESPONSE' }];
  expect(await answer({ 200: user }, serializing({ id: 'one' }))).toMatchObject(refused);
  const slow = schema({ name: { check: () => Promise.reject(new Error('hunter2')) } });
  expect(await answer({ 200: slow }, serializing(row))).toMatchObject(refused);
});

test('an async handler may send without returning the reply', async () => {
  expect(await answer({ 200: user }, async (_request, reply) => void reply.send(row))).toEqual([
    200,
    shown,
  ]);
});

test('the 422 is not subject to response schemas', async () => {
  const [status, body] = await answer({ '4xx': user }, refuse);
  expect([status, body.title]).toEqual([422, 'Unprocessable Content']);
});

test('a route added before the plugin has loaded is checked too', async () => {
  const app = Fastify();
  app.register(paramguard);
  app.get('/', { schema: { response: { 200: user } } }, async () => row);
  expect((await app.inject('/')).json()).toEqual(shown);
  expect((await app.inject('/nowhere')).json()).toMatchObject({ statusCode: 404 });
});

test('a schema that would be ignored is refused', async () => {
  const app = await withPlugin();
  const add = (response) => () => app.get('/', { schema: { response } }, async () => row);
  expect(add({ 200: { type: 'array', items: user } })).toThrow('inside a JSON Schema');
  expect(add(user)).toThrow('by status');
  expect(add({ ok: user })).toThrow('by status');
  expect(add({ 200: (await otherCopy()).schema({}) })).toThrow(RuleError);
});

class Person {
  name = 'Ada';
  #id = 1;
  get id() {
    return this.#id;
  }
  get secret() {
    return 'hunter2';
  }
  get broken() {
    throw new Error('not loaded');
  }
  get price() {
    return { toJSON: () => '1.5' };
  }
  get friends() {
    return [new (class extends Person {})()];
  }
  isFirst() {
    return this.#id === 1;
  }
}
const [id, name] = [{ required: true, type: 'integer' }, { type: 'string' }];

test.each([
  [user, shown],
  [schema(user, { unknown: 'keep' }), shown],
  [schema(user, { unknown: 'reject' }), shown],
  [schema({ name }), { name: 'Ada' }],
  [schema({ name, price: name }), { name: 'Ada', price: '1.5' }],
  [schema({ name, friends: { each: user } }), { name: 'Ada', friends: [shown] }],
  [schema({ $root: { anyOf: [{ fields: { secret: id } }, user] } }), shown],
  [schema({ $root: { fields: { name }, with: schema({ id }) } }), shown],
  [schema({ name: { check: async () => true }, id }), shown],
  [
    schema({ $root: { isA: Person, check: (one) => one.isFirst() && one.secret !== '' } }),
    { name: 'Ada' },
  ],
])('the getters that the rules name are sent, and no others (%#)', async (rules, expected) => {
  expect(await answer({ 200: rules }, sending(new Person()))).toEqual([200, expected]);
});

test('one object shows each place its own getters, once the schema is hot too', async () => {
  const one = new Person();
  const page = schema({ all: { each: user }, author: schema({ name }) });
  const all = Array(10_000).fill(one);
  const [, body] = await answer({ 200: page }, sending({ all, author: one }));
  expect(body).toEqual({ all: all.map(() => shown), author: { name: 'Ada' } });
});

test('a getter runs once, so what is sent is what passed', async () => {
  let reads = 0;
  const counting = {
    get id() {
      return ++reads;
    },
  };
  Object.defineProperty(counting, 'name', { value: 'Ada' });
  expect(await answer({ 200: user }, sending(counting))).toEqual([200, shown]);
});

test('a callback gets an object with getters itself', async () => {
  const one = new Person();
  const isSame = (value) => value === one;
  for (const a of [{ check: isSame }, { fields: { name: {} }, unknown: 'keep', check: isSame }]) {
    expect(await answer({ 200: schema({ a }) }, sending({ a: one }))).toEqual([
      200,
      { a: JSON.parse(JSON.stringify(one)) },
    ]);
  }
});

const BIG = 2n ** 64n + 1n;
const totals = schema({ n: { type: 'bigint' }, more: { each: { type: 'bigint' } }, name });
const sums = { n: 1n, more: [-BIG], name: '2' };
const SUMS = `{"n":1,"more":[-${BIG}],"name":"2"}`;

test.each([
  [{ 200: totals }, sending(sums), SUMS],
  [{ 200: totals, 404: onlyName }, sending(sums), SUMS],
  [
    { 200: { content: { 'application/json': { schema: totals }, '*/*': { schema: onlyName } } } },
    sending(sums),
    SUMS,
  ],
  [{ 200: schema({ $root: { type: 'bigint' } }) }, sending(BIG), `${BIG}`],
  [{ 200: schema({ n: { default: BIG } }) }, sending({}), `{"n":${BIG}}`],
  [
    { 200: totals },
    (_request, reply) => reply.type('application/json').send(reply.serialize(sums)),
    SUMS,
  ],
  [
    { 200: totals },
    (_request, reply) => reply.serializer((data) => JSON.stringify([data])).send(sums),
    `[${SUMS}]`,
  ],
  [
    { 200: totals },
    (_request, reply) => reply.serializer(({ n }) => typeof n).send(sums),
    'bigint',
  ],
])('a bigint is sent as an integer with all its digits (%#)', async (response, handler, text) => {
  const app = await withPlugin();
  app.get('/', { schema: { response } }, handler);
  const { statusCode, body } = await app.inject('/');
  expect([statusCode, body]).toEqual([200, text]);
});
