import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import multer from 'multer';
import { schema } from 'paramguard';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { onExpress } from './parsers.js';

const dest = mkdtempSync(join(tmpdir(), 'uploads-'));
afterAll(() => rmSync(dest, { recursive: true }));

const png = (content) => new File([content], 'a.png', { type: 'image/png' });
const photo = { type: 'file', maxSize: 3, mimeType: 'image/*' };

async function post(rules, middleware, entries) {
  const server = await onExpress(rules, [middleware].flat());
  onTestFinished(server.close);
  const body = new FormData();
  for (const [key, value] of entries) body.append(key, value);
  return fetch(server.url, { method: 'POST', body });
}

/** Gives the output, or the failed rules. */
async function send(rules, middleware, ...entries) {
  const response = await post(rules, middleware, entries);
  const answer = await response.json();
  return response.ok ? answer : answer.errors.map(({ key, rule }) => `${key} ${rule}`);
}

describe.each([
  ['in memory', multer()],
  ['on disk', multer({ dest })],
])("multer's files, %s", (_, parser) => {
  test.each([
    ['single', parser.single('photo')],
    ['array', parser.array('photo')],
    ['fields', parser.fields([{ name: 'photo' }])],
    ['any', parser.any()],
  ])('are checked under %s', async (_, middleware) => {
    const sent = (content) => send({ photo }, middleware, ['photo', png(content)]);
    expect(await sent('abc')).toEqual({ photo: '3 bytes' });
    expect(await sent('abcd')).toEqual(['photo maxSize']);
  });

  test('fill lists and nested fields', async () => {
    const rules = { scans: { each: photo }, pet: { fields: { name: {}, photo } } };
    const entries = [
      ['scans[]', png('a')],
      ['scans[]', png('ab')],
      ['pet[name]', 'Rex'],
      ['pet[photo]', png('abc')],
    ];
    expect(await send(rules, parser.any(), ...entries)).toEqual({
      scans: ['1 bytes', '2 bytes'],
      pet: { name: 'Rex', photo: '3 bytes' },
    });
  });

  test('make a list under a repeated name, which a field for one file refuses', async () => {
    const entries = ['a', 'ab', 'abc'].map((content) => ['photo', png(content)]);
    expect(await send({ photo: { each: photo } }, parser.array('photo'), ...entries)).toEqual({
      photo: ['1 bytes', '2 bytes', '3 bytes'],
    });
    const { errors } = await (await post({ photo }, parser.any(), entries)).json();
    expect(errors.map(({ message }) => message)).toEqual(['photo must be a single value']);
  });

  test('are not hidden by blank text under the same name', async () => {
    const entries = [
      ['photo', ''],
      ['photo', png('abcd')],
    ];
    expect(await send({ photo }, parser.any(), ...entries)).toEqual([
      expect.stringMatching(/^photo /),
    ]);
  });

  test('stay apart if their field has no rules for a file', async () => {
    const rules = schema({ logo: { type: 'string' } }, { unknown: 'reject' });
    expect(await send(rules, parser.any(), ['logo', png('a')], ['other', png('a')])).toEqual({});
  });
});
