import { RuleError, schema } from 'paramguard';
import { BodyError, toProblem, validateBody } from 'paramguard/http';
import { expect, test, vi } from 'vitest';

const JSON_BODY = 'application/json';
const FORM = 'application/x-www-form-urlencoded';
const rules = { a: { type: 'string' } };
const request = (body, type?, headers = {}) =>
  new Request('http://localhost/', {
    method: 'POST',
    body,
    duplex: 'half',
    headers: { ...(type && { 'content-type': type }), ...headers },
  });
const latin = (text) => Buffer.from(text, 'latin1');

test.each([
  ['{"a":"é€"}', 'Application/JSON; Charset="UTF-8"'],
  ['\ufeff{"a":"é€"}', JSON_BODY],
  ['{"a":"é€"}', 'application/merge-patch+json'],
  ['{"a":"é€"}', 'application/json; note=";charset=x"'],
  [Buffer.from('{"a":"é€"}', 'utf16le'), 'application/json;charset=utf-16le'],
  [latin('{"a":"\xe9\x80"}'), 'application/json;charset=windows-1252'],
  ['\ufeffa=%C3%A9€&b=100%', FORM],
  ['a=%E9%80', `${FORM}; charset=ISO-8859-1`],
])('reads body %#', async (body, type) => {
  expect(await validateBody(request(body, type), rules)).toEqual({ a: 'é€' });
});

test.each([
  [400, '{"a":hunter2}', JSON_BODY],
  [400, ' ', JSON_BODY],
  [400, latin('{"a":"hunter2\xff"}'), JSON_BODY],
  [400, 'a=hunter2%FF', FORM],
  [400, 'hunter2', 'multipart/form-data; boundary=x'],
  [400, 'hunter2', 'multipart/form-data'],
  [415, '{}', 'text/hunter2'],
  [415, '{}', 'application/jsonp'],
  [415, latin('{}'), undefined],
  [415, '{}', 'application/json; charset=hunter2'],
  [415, 'a=1', `${FORM}; charset=utf-16le`],
  [415, '{}', JSON_BODY, { 'content-encoding': 'gzip' }],
])('refuses with %i, quoting nothing (%#)', async (status, body, type, headers = {}) => {
  const error = await validateBody(request(body, type, headers), rules).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(BodyError);
  expect(toProblem(error, { status: 409 })).toMatchObject({ status, errors: [] });
  expect(error.message).not.toContain('hunter2');
});

test.each([[null], ['', JSON_BODY], ['', 'text/plain'], ['', FORM]])(
  'an empty body is missing data (%#)',
  async (body, type = undefined) => {
    expect(await validateBody(request(body, type), { a: { default: 1 } })).toEqual({ a: 1 });
  },
);

test('multipart gives files and coerced fields', async () => {
  const form = new FormData();
  form.append('items[0][qty]', '2');
  form.append('photo', new File([Uint8Array.of(255, 0)], 'a.png'));
  const items = { each: { fields: { qty: { type: 'integer' } } } };
  const output = await validateBody(request(form), { items, photo: { required: true } });
  expect(output.items).toEqual([{ qty: 2 }]);
  expect([...new Uint8Array(await output.photo.arrayBuffer())]).toEqual([255, 0]);
});

test('maxBytes counts bytes, and the limit itself is allowed', async () => {
  const read = (maxBytes) => validateBody(request('{"a":"é"}', JSON_BODY), rules, { maxBytes });
  expect(await read(10)).toEqual({ a: 'é' });
  await expect(read(9)).rejects.toMatchObject({ status: 413 });
});

test.each([
  ['2', 3],
  ['nonsense', 3],
  ['251', 0],
])('an endless body of Content-Length %s is read %i times', async (length, reads) => {
  const pull = vi.fn((controller) => controller.enqueue(new Uint8Array(100)));
  const body = new ReadableStream({ pull }, { highWaterMark: 0 });
  const endless = request(body, JSON_BODY, { 'content-length': length });
  await expect(validateBody(endless, rules, { maxBytes: 250 })).rejects.toMatchObject({
    status: 413,
  });
  expect(pull).toHaveBeenCalledTimes(reads);
});

test('stripping yields to options, to a schema and to a nested schema', async () => {
  const read = (...args) => validateBody(request('{"a":{"y":1},"x":1}', JSON_BODY), ...args);
  const open = schema({}, { unknown: 'keep' });
  expect(await read({ a: { fields: {} } })).toEqual({ a: {} });
  expect(await read(schema({}, { unknown: undefined }))).toEqual({});
  expect(await read({}, { unknown: 'keep' })).toHaveProperty('x');
  expect(await read(open)).toHaveProperty('x');
  expect(await read({ a: { with: open } })).toEqual({ a: { y: 1 } });
  expect(await read(schema({ a: { with: open } }))).toEqual({ a: { y: 1 } });
});

test("a schema's listeners hear the check, and its own behaviour is unchanged", async () => {
  const compiled = schema(rules);
  await validateBody(request('{}', JSON_BODY), compiled);
  const listener = vi.fn();
  compiled.events.on('*', listener);
  await validateBody(request('{}', JSON_BODY), compiled);
  expect(listener).toHaveBeenCalled();
  expect(compiled.validate({ x: 1 })).toEqual({ x: 1 });
});

test("the program's mistakes are RuleErrors", async () => {
  const used = request('{}', JSON_BODY);
  await used.text();
  await expect(validateBody(used, rules)).rejects.toThrow('read already');
  await expect(validateBody({}, rules)).rejects.toThrow(RuleError);
  await expect(validateBody(request(null), rules, { maxBytes: '1mb' })).rejects.toThrow(RuleError);
});

test("the error's stack leads to the handler", async () => {
  async function createGift() {
    await validateBody(request('{"a":1}', JSON_BODY), rules);
  }
  const error = await createGift().catch((thrown) => thrown);
  expect(error.stack).toContain('createGift');
});
