import { schema } from 'paramguard';
import { expect, onTestFinished, test } from 'vitest';
import { multipartOf, multipartParsers, urlencodedParsers } from './parsers.js';
import { FORM_TYPE } from './support.js';

const texts = { each: { type: 'string' } };
const lists = { id: { each: { type: 'integer' } }, caption: texts, agree: { type: 'boolean' } };
const body = schema({ ...lists, g: { fields: lists } });

const withEncoding = (parsers, encode) =>
  Object.entries(parsers).map(([name, start]) => [name, start, encode]);

test.each([
  ...withEncoding(urlencodedParsers, (body) => ({ headers: FORM_TYPE, body })),
  ...withEncoding(multipartParsers, multipartOf),
])('behind %s, a blank row is told from a hidden input', async (_, start, encode) => {
  const server = await start(body);
  onTestFinished(server.close);
  async function send(form) {
    const response = await fetch(server.url, { method: 'POST', ...encode(form) });
    const answer = await response.json();
    return response.ok ? answer : answer.errors.map(({ pointer }) => pointer);
  }

  expect(await send('id[]=1&caption[]=&id[]=2&caption[]=Lake')).toEqual(['#/caption/0']);
  expect(await send('g[id][]=0&g[caption][]=&g[id][]=1&g[caption][]=Lake')).toEqual([
    '#/g/caption/0',
  ]);
  expect(await send('id[]=&caption[]=&id[]=1&caption[]=a')).toEqual({ id: [1], caption: ['a'] });
  expect(await send('g[id][]=&g[id][]=1&g[agree]=0&g[agree]=1')).toEqual({
    g: { id: [1], agree: true },
  });
});
