import { addLocale, ValidationError } from 'paramguard';
import de from 'paramguard/locales/de';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { servers } from './servers.js';
import { FORM_TYPE, JSON_TYPE, otherCopy, summary } from './support.js';

beforeAll(() => addLocale(de));

describe.each(Object.keys(servers))('%s', (framework) => {
  let server: { url: string; close(): unknown };
  beforeAll(async () => {
    server = await servers[framework]();
  });
  afterAll(() => server.close());

  async function send(path, init = {}) {
    const response = await fetch(server.url + path, init);
    const text = await response.text();
    return { status: response.status, headers: response.headers, text, body: JSON.parse(text) };
  }
  const post = (path, body, headers = JSON_TYPE) => send(path, { method: 'POST', body, headers });
  const postJson = (path, data) => post(path, JSON.stringify(data));

  test('good input passes, without unknown keys at any depth', async () => {
    const sent = { amount: 5, email: 'a@b.org', admin: true, items: [{ qty: 1, price: 0 }] };
    const { status, body } = await postJson('/gifts', sent);
    expect([status, body]).toEqual([200, { amount: 5, email: 'a@b.org', items: [{ qty: 1 }] }]);
  });

  test('failures come together', async () => {
    const { status, headers, body } = await postJson('/gifts', { amount: 5, items: [{ qty: 0 }] });
    expect(status).toBe(422);
    expect(headers.get('content-type')).toMatch(/^application\/problem\+json/);
    expect(body).toEqual({
      type: 'about:blank',
      title: 'Unprocessable Content',
      status: 422,
      detail: 'email is required\nitems[0].qty must be at least 1',
      errors: [
        {
          in: 'body',
          key: 'email',
          pointer: '#/email',
          rule: 'required',
          message: 'email is required',
        },
        {
          in: 'body',
          key: 'items[0].qty',
          pointer: '#/items/0/qty',
          rule: 'min',
          message: 'items[0].qty must be at least 1',
        },
      ],
    });
  });

  test('no body fails the required fields', async () => {
    const { body } = await send('/gifts', { method: 'POST' });
    expect(summary(body)).toEqual(['body amount required', 'body email required']);
  });

  test('JSON is not coerced', async () => {
    const { body } = await postJson('/gifts', { amount: '5', email: 'a' });
    expect(summary(body)).toEqual(['body amount type']);
  });

  test('a list in place of an object fails as a whole', async () => {
    expect((await postJson('/gifts', [])).body.errors).toMatchObject([{ pointer: '#' }]);
  });

  test('malformed JSON is a 400, from the framework if it does the parsing', async () => {
    const { status, body } = await post('/gifts', '{"amount":');
    expect([status, body.handledBy]).toEqual([400, framework === 'Hono' ? undefined : 'app']);
  });

  test('too large a body is a 413', async () => {
    expect((await postJson('/gifts', { email: 'x'.repeat(1_050_000) })).status).toBe(413);
  });

  test.each([
    'tags[]=a&items[0][qty]=2&items[0][sku]=x&items[1][qty]=3&items[1][sku]=y',
    'tags=a&items[][qty]=2&items[][sku]=x&items[][qty]=3&items[][sku]=y',
  ])('a form is nested and coerced: %s', async (form) => {
    const { body } = await post('/gifts', `amount=5&email=%C3%A9&x=1&${form}`, FORM_TYPE);
    const items = [
      { qty: 2, sku: 'x' },
      { qty: 3, sku: 'y' },
    ];
    expect(body).toEqual({ amount: 5, email: 'é', tags: ['a'], items });
  });

  test('a bad form fails', async () => {
    const { body } = await post('/gifts', 'amount=1&amount=2&email=', FORM_TYPE);
    expect(summary(body)).toEqual(['body amount type', 'body email required']);
  });

  test('the query is nested and coerced', async () => {
    const { body } = await send('/search?open=yes&tags[]=a?b&items[0][qty]=2');
    expect(body).toEqual({ page: 1, open: true, tags: ['a?b'], items: [{ qty: 2 }] });
    expect((await send('/search')).body).toEqual({ page: 1 });
    expect((await send('/search?page=x')).body.errors).toMatchObject([{ key: 'page' }]);
  });

  test('a schema that rejects unknown keys still does', async () => {
    const { body } = await post('/strict', '{"a/b~ é\\ud800":1,"extra":{}}');
    expect(body.errors.map(({ pointer }) => pointer)).toEqual([
      '#/a~1b~0%20%C3%A9%EF%BF%BD',
      '#/extra',
    ]);
  });

  test('an async rule runs', async () => {
    expect((await postJson('/users', { name: ' bo ' })).body).toEqual({ name: 'bo' });
    expect((await postJson('/users', { name: 'ada' })).body.detail).toBe('That name is taken');
    const { status, body } = await postJson('/users', { name: 'outage' });
    expect([status, body.message]).toEqual([500, 'database is down']);
  });

  test.each([
    ['deep', '#/amount'],
    ['own', '#/gifts/0/fund'],
    ['copy', '#/amount'],
  ])('an error thrown below the handler is answered: %s', async (kind, pointer) => {
    const { status, body } = await send(`/throw/${kind}`);
    expect([status, body.errors[0].pointer, body.errors[0].in]).toEqual([422, pointer, undefined]);
  });

  test("another copy's error speaks that copy's languages", async () => {
    expect((await otherCopy()).ValidationError).not.toBe(ValidationError);
    const headers = { 'accept-language': 'de, fr-CA;q=0.8' };
    const response = await send('/throw/copy', { headers });
    expect(response.headers.get('content-language')).toBe('fr');
    expect(response.body.detail).toMatch(/^amount doit/);
  });

  test.each([
    ['plain', 'Error'],
    ['rule', 'RuleError'],
    ['namesake', 'ValidationError'],
  ])("other errors reach the application's handler: %s", async (kind, name) => {
    const { status, body } = await send(`/throw/${kind}`);
    expect([status, body.handledBy, body.name]).toEqual([500, 'app', name]);
  });

  test.each([
    ['de-AT,en;q=0.5', 'de'],
    ['sv, en;q=0.3, DE;q=0.7', 'de'],
    ['de;q=0, en', 'en'],
    ['*', null],
    [';;q=,,__proto__,de;q=x', null],
    [`de,${'xx,'.repeat(3000)}`, 'de'],
  ])('Accept-Language %#', async (header, language) => {
    const response = await post('/gifts', '{}', { ...JSON_TYPE, 'accept-language': header });
    expect(response.headers.get('content-language')).toBe(language);
    expect(response.headers.get('vary')).toBe('Accept-Language');
    expect(response.body.errors[0]).toMatchObject({
      in: 'body',
      message: language === 'de' ? expect.stringMatching(/^amount ist/) : 'amount is required',
    });
  });

  test('no submitted value is echoed', async () => {
    const secret = 'hunter2'.repeat(4);
    const sent = { amount: secret, email: secret, tags: [{ secret }], items: secret };
    const { body, text } = await postJson('/gifts', sent);
    expect(body.errors).toHaveLength(4);
    expect(text).not.toContain('hunter2');
  });
});

test('Hono answers a streamed body that grows too large', async () => {
  const server = await servers.Hono();
  onTestFinished(server.close);
  const body = new Blob([' '.repeat(1_100_000)]).stream();
  const init = { method: 'POST', headers: JSON_TYPE, body, duplex: 'half' };
  expect((await fetch(`${server.url}/gifts`, init)).status).toBe(413);
});
