// Clients that know only the published document call the server that published it.
import { beforeAll, describe, expect, test } from 'vitest';
import { useStack } from './stack.js';

const stack = useStack('generated-client', [
  ...['fastify@5.12.10', '@fastify/swagger@9.9.5', '@fastify/multipart@10.1.9'],
  ...['express@5.3.0', 'multer@2.5.0'],
  ...['openapi-typescript@7.13.0', 'openapi-fetch@0.17.0', 'typescript@5.9.3'],
  'swagger-client@3.39.0',
]);

const AT = '2026-05-27T10:00:00.000Z';
const SEEN = {
  gift: `{ at: ${AT}, currency: 'USD', id: 7n, payment: { token: 't', v: 2 }, state: 'OR' }`,
  receipt:
    `{ donor: { name: 'Ada', since: ${AT} }, scan: 'paid', tags: [ 'a', 'b' ], ` +
    "witnesses: [ { name: 'Bo' }, { name: 'Cy' } ] }",
};

describe.each([
  ['Fastify', '3.0.3'],
  ['Fastify', '3.1.0'],
  ['Express', '3.0.3'],
  ['Express', '3.1.0'],
])('%s with OpenAPI %s', (framework, openapi) => {
  let url: string;
  beforeAll(async () => {
    const server = await stack.serve('node', 'server.js', framework, openapi);
    url = server.url;
    return server.stop;
  });

  test('a client from openapi-typescript compiles, and gets the answers that its types name', async () => {
    await stack.run('node', 'generate.js', url);
    await stack.run('tsc');
    expect(JSON.parse(await stack.run('node', 'client.js', url))).toEqual({
      ...SEEN,
      noState: { status: 422, keys: ['state'] },
      noToken: { status: 422, keys: ['authorization'] },
      malformed: { status: 400, keys: [] },
      tooLarge: { status: 413, keys: [] },
    });
  });

  test("Swagger UI's requests pass, with the token that it was given", async () => {
    expect(JSON.parse(await stack.run('node', 'try-it-out.js', url))).toEqual(SEEN);
  });
});
