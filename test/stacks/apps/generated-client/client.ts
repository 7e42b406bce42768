// Prints what the server makes of requests that the generated types allow.
import createClient from 'openapi-fetch';
import type { paths } from './api.js';

declare const process: { argv: string[] };

const baseUrl = process.argv[2];
const client = createClient<paths>({ baseUrl, headers: { authorization: 'Bearer abc' } });

type Gift = paths['/gifts']['post']['requestBody']['content']['application/json'];
const at = '2026-05-27T12:00:00+02:00';
const gift: Gift = { at, id: 7, currency: 'USD', state: 'OR', payment: { v: 2, token: 't' } };

export const refusedByTypes: Gift[] = [
  // @ts-expect-error: the tag is a number
  { ...gift, payment: { v: '2', token: 't' } },
  // @ts-expect-error: that is the other case's field
  { ...gift, payment: { v: 1, token: 't' } },
  // @ts-expect-error: a bigint is sent as an integer
  { ...gift, id: '7' },
  // @ts-expect-error: a condition leaves the field's type known
  { ...gift, state: 5 },
];

/** OpenAPI's defaults for multipart: a part for each member of a list, and JSON for an object. */
function toParts(body: object): FormData {
  const form = new FormData();
  for (const [name, value] of Object.entries(body)) {
    for (const part of [value].flat()) {
      const isJson = typeof part === 'object' && !(part instanceof Blob);
      form.append(name, isJson ? JSON.stringify(part) : part);
    }
  }
  return form;
}

const upload = (scan: string) =>
  client.POST('/receipts', {
    body: {
      donor: { name: 'Ada', since: at },
      witnesses: [{ name: 'Bo' }, { name: 'Cy' }],
      tags: ['a', 'b'],
      scan: new File([scan], 'scan.txt'),
    },
    bodySerializer: toParts,
  });

const answers = {
  gift: await client.POST('/gifts', { body: gift }),
  noState: await client.POST('/gifts', { body: { ...gift, state: undefined } }),
  noToken: await createClient<paths>({ baseUrl }).POST('/gifts', { body: gift }),
  malformed: await client.POST('/gifts', { body: gift, bodySerializer: () => '{' }),
  receipt: await upload('paid'),
  tooLarge: await upload('x'.repeat(2000)),
};
const printed = Object.entries(answers).map(([name, { data, error }]) => [
  name,
  data?.seen ?? { status: error?.status, keys: error?.errors.map(({ key }) => key) },
]);
console.log(JSON.stringify(Object.fromEntries(printed)));
