import { beforeAll, describe, expect, test } from 'vitest';
import { useStack } from './stack.js';

const SHARED = ['reflect-metadata@0.2.2', 'rxjs@7.8.2', 'typescript@5.9.3', '@types/node@24.19.5'];
const COMPILER_OPTIONS = [
  '--strict --skipLibCheck --isolatedModules --experimentalDecorators --emitDecoratorMetadata',
  '--target es2023 --module nodenext --outDir dist',
].flatMap((options) => options.split(' '));

const RELEASES = [
  {
    major: 12,
    modules: 'module',
    routes: ['/piped', '/declared'],
    packages: [
      ...['@nestjs/common@12.7.2', '@nestjs/core@12.7.0', '@nestjs/swagger@12.1.3', 'zod@4.6.7'],
      ...['@nestjs/platform-express@12.6.3', '@nestjs/platform-fastify@12.6.3'],
    ],
  },
  {
    major: 11,
    modules: 'commonjs',
    routes: ['/piped'],
    packages: [
      ...['@nestjs/common@11.2.14', '@nestjs/core@11.2.14'],
      ...['@nestjs/platform-express@11.2.14', '@nestjs/platform-fastify@11.2.8'],
    ],
  },
];

const ada = { email: 'ada@example.com', name: 'Ada', home: { city: 'London' } };

const post = (url: string, body: unknown, headers = {}) =>
  fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify(body),
  });

/** The messages of a response, which must be a 422 problem. */
async function messagesOf(response: Response) {
  expect(response.status).toBe(422);
  expect(response.headers.get('content-type')).toMatch(/^application\/problem\+json/);
  return (await response.json()).errors.map(({ message }) => message);
}

/** Runs Node with these arguments for as long as the suite lasts. */
function useServer(stack: ReturnType<typeof useStack>, ...args: string[]) {
  const server = { url: '' };
  beforeAll(async () => {
    const { url, stop } = await stack.serve('node', ...args);
    server.url = url;
    return stop;
  });
  return server;
}

describe.each(RELEASES)('NestJS $major', ({ major, modules, routes, packages }) => {
  const stack = useStack('nest', [...SHARED, ...packages]);
  beforeAll(async () => {
    await stack.run('npm', 'pkg', 'set', `type=${modules}`);
    await stack.run('tsc', ...COMPILER_OPTIONS, `main-${major}.ts`);
  });

  describe.each(['express', 'fastify'])('on %s', (platform) => {
    const server = useServer(stack, `dist/main-${major}.js`, platform);

    describe.each(routes)('%s', (route) => {
      test('a handler gets the output', async () => {
        expect(await (await post(server.url + route, { ...ada, admin: true })).json()).toEqual(ada);
        expect(await (await fetch(`${server.url}${route}?page=2`)).json()).toEqual({ next: 3 });
      });

      test('bad input is a problem that names each field once', async () => {
        const response = await post(server.url + route, { ...ada, email: 'ada', others: [{}] });
        expect(response.headers.get('access-control-allow-origin')).toBe('*');
        expect(await messagesOf(response.clone())).toHaveLength(2);
        const [email, city] = ['email must be an email address', 'others[0].city is required'];
        expect(await response.json()).toEqual({
          type: 'about:blank',
          title: 'Unprocessable Content',
          status: 422,
          detail: `${email}\n${city}`,
          errors: [
            { key: 'email', pointer: '#/email', rule: 'isEmail', message: email },
            { key: 'others[0].city', pointer: '#/others/0/city', rule: 'required', message: city },
          ],
        });
      });

      test('a missing body lacks every field', async () => {
        const response = await fetch(server.url + route, { method: 'POST' });
        expect(await messagesOf(response)).toContain('email is required');
      });

      test('an async check is awaited', async () => {
        const response = await post(server.url + route, { ...ada, name: 'root' });
        expect(await messagesOf(response)).toEqual(['That name is reserved']);
      });

      test("a query fails in the client's language", async () => {
        const headers = { 'accept-language': 'de' };
        const response = await fetch(`${server.url}${route}?page=0`, { headers });
        expect(await messagesOf(response)).toEqual(['page muss mindestens 1 sein']);
      });
    });

    test("a service's ValidationError is a problem, and its other errors are a 500", async () => {
      const taken = await post(`${server.url}/piped`, { ...ada, email: 'taken@example.com' });
      expect(await messagesOf(taken)).toEqual(['That address is taken']);
      const crashed = await post(`${server.url}/piped`, { ...ada, name: 'crash' });
      expect(await crashed.json()).toEqual({ statusCode: 500, message: 'Internal server error' });
    });

    test("a middleware's ValidationError is a problem", async () => {
      const response = await post(`${server.url}/piped`, ada, { tenant: 'too long' });
      expect(await messagesOf(response)).toEqual(['tenant must be at most 5 characters long']);
    });

    if (major < 12) return;

    test("another library's schema keeps Nest's answer", async () => {
      const response = await post(`${server.url}/declared/zod`, {});
      expect(await response.json()).toMatchObject({
        statusCode: 400,
        message: [expect.stringMatching(/^home: /)],
      });
    });

    test("Swagger makes a component of a schema with an id, as it does of zod's", async () => {
      const { paths, components } = await (await fetch(`${server.url}/docs-json`)).json();
      for (const [path, id] of [
        ['/declared', 'Address'],
        ['/declared/zod', 'ZodAddress'],
      ]) {
        const { schema } = paths[path].post.requestBody.content['application/json'];
        const reference = { $ref: `#/components/schemas/${id}` };
        expect(schema.properties.home).toEqual(reference);
        expect(schema.properties.others.items).toEqual(reference);
        expect(Object.keys(schema).filter((key) => /def/.test(key))).toEqual([]);
        expect(components.schemas[id]).toMatchObject({
          properties: { city: { type: 'string' } },
          required: ['city'],
        });
      }
      expect(paths['/declared'].get.parameters).toMatchObject([
        { name: 'page', in: 'query', required: true, schema: { type: 'integer', minimum: 1 } },
      ]);
    });
  });

  if (major < 12) return;

  describe("with Nest's own pipe", () => {
    const server = useServer(stack, 'dist/main-12.js', 'express', 'own-pipe');

    test('issueText keeps the field from being named twice', async () => {
      const response = await post(`${server.url}/own-pipe`, { email: 'ada' });
      expect(await response.json()).toMatchObject({
        statusCode: 400,
        message: ['email: must be an email address'],
      });
    });
  });
});
