import { mkdtempSync, openAsBlob, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import multipart from '@fastify/multipart';
import multer from 'multer';
import { schema } from 'paramguard';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { multipartParsers, onExpress, onFastify } from './parsers.js';

const dest = mkdtempSync(join(tmpdir(), 'uploads-'));
afterAll(() => rmSync(dest, { recursive: true }));

const intoBody = (read) => async (req, _res, next) => {
  req.body = { ...req.body, photo: req.file && (await read(req.file)) };
  next();
};

const fromDisk = async ({ path, originalname, mimetype }) =>
  new File([await openAsBlob(path)], originalname, { type: mimetype });

async function onFile(part) {
  part.value = new File([await part.toBuffer()], part.filename ?? '', { type: part.mimetype });
}

const fastifyWith = (options) => (body) =>
  onFastify(body, (app) => app.register(multipart, options));

const parsers = {
  validateBody: multipartParsers.validateBody,
  'express.raw': multipartParsers['express.raw'],
  'multer, in memory': (body) =>
    onExpress(body, [multer().single('photo'), intoBody((file) => file)]),
  'multer, on disk': (body) =>
    onExpress(body, [multer({ dest }).single('photo'), intoBody(fromDisk)]),
  'Fastify parts': fastifyWith({ attachFieldsToBody: true }),
  'Fastify values, with onFile': fastifyWith({ attachFieldsToBody: 'keyValues', onFile }),
};

const photo = {
  required: true,
  type: 'file',
  maxSize: 3,
  transform: (file) => `${file instanceof File} ${file.name} ${file.type} ${file.size}`,
};

/** Sends one file, and gives the output or the failed rules. */
async function upload(start, rules, content, filename, type) {
  const server = await start(schema({ photo: rules }));
  onTestFinished(server.close);
  const response = await fetch(server.url, {
    method: 'POST',
    headers: { 'content-type': 'multipart/form-data; boundary=edge' },
    body: `--edge\r\nContent-Disposition: form-data; name="photo"; filename="${filename}"\r\nContent-Type: ${type}\r\n\r\n${content}\r\n--edge--\r\n`,
  });
  const answer = await response.json();
  return response.ok ? answer.photo : answer.errors.map(({ key, rule }) => `${key} ${rule}`);
}

describe.each(Object.entries(parsers))('an upload through %s', (_, start) => {
  test.each([
    ['abc', 'a.png', 'image/png', 'true a.png image/png 3'],
    ['abcd', 'a.csv', 'text/csv', ['photo maxSize', 'photo mimeType']],
    ['', '', 'application/octet-stream', ['photo required']],
  ])('of %j named %j', async (content, filename, type, expected) => {
    const rules = { ...photo, mimeType: 'image/*' };
    expect(await upload(start, rules, content, filename, type)).toEqual(expected);
  });
});

test("Fastify's bare bytes are a file without a name or a type", async () => {
  const start = multipartParsers['@fastify/multipart'];
  expect(await upload(start, photo, 'abc', 'a.png', 'image/png')).toBe('true blob  3');
});

test('a part that Fastify cut short does not pass for a small file', async () => {
  const limits = { fileSize: 3 };
  const start = fastifyWith({ attachFieldsToBody: true, throwFileSizeLimit: false, limits });
  expect(await upload(start, photo, 'abcdef', 'a.png', 'image/png')).toEqual(['photo type']);
});
