import { Client } from '@modelcontextprotocol/client';
import { InMemoryTransport, McpServer } from '@modelcontextprotocol/server';
import { generateText, tool } from 'ai';
import { MockLanguageModelV3 } from 'ai/test';
import { Hono } from 'hono';
import { describeRoute, generateSpecs, resolver, validator } from 'hono-openapi';
import { strictSchema } from 'paramguard';
import { describe, expect, onTestFinished, test } from 'vitest';
import { expectValidOpenApi } from '../http/openapi.js';
import { described, searches } from './tools.js';

const modelThatSends = (input) =>
  new MockLanguageModelV3({
    doGenerate: {
      content: [
        { type: 'tool-call', toolCallId: '1', toolName: 'search', input: JSON.stringify(input) },
      ],
      finishReason: { unified: 'tool-calls' },
      usage: { inputTokens: {}, outputTokens: {} },
      warnings: [],
    },
  });

describe.each(Object.entries(searches))('a %s', (_, search) => {
  test('is the input of a tool of ai', async () => {
    const tools = { search: tool({ inputSchema: search, execute: (input) => input }) };
    const model = modelThatSends({ query: ' tea ' });
    const { toolResults } = await generateText({ model, tools, prompt: 'Find tea' });
    expect(model.doGenerateCalls[0].tools[0].inputSchema).toMatchObject(described);
    expect(toolResults[0].output).toEqual({ query: 'tea', limit: 10 });

    const wrong = modelThatSends({ query: 'tea', limit: 0 });
    const { content } = await generateText({ model: wrong, tools, prompt: 'Find tea' });
    expect(content.find(({ type }) => type === 'tool-error').error).toContain('at least 1');
  });

  test('is the input and the output of an MCP tool', async () => {
    const server = new McpServer({ name: 'shop', version: '1.0.0' });
    server.registerTool('search', { inputSchema: search, outputSchema: search }, (input) => ({
      content: [],
      structuredContent: input,
    }));
    const client = new Client({ name: 'test', version: '1.0.0' });
    const [near, far] = InMemoryTransport.createLinkedPair();
    await Promise.all([server.connect(far), client.connect(near)]);
    onTestFinished(() => client.close());

    expect((await client.listTools()).tools[0].inputSchema).toMatchObject(described);
    const call = (input) => client.callTool({ name: 'search', arguments: input });
    const { structuredContent } = await call({ query: ' tea ', near: { city: 'Oslo' } });
    expect(structuredContent).toEqual({ query: 'tea', limit: 10, near: { city: 'Oslo' } });
    expect(await call({ query: 'tea', limit: 0 })).toMatchObject({
      isError: true,
      content: [{ text: expect.stringContaining('at least 1') }],
    });
  });

  test('checks and describes a route of hono-openapi', async () => {
    const content = { 'application/json': { schema: resolver(search) } };
    const app = new Hono()
      .get(
        '/',
        validator('query', search),
        describeRoute({ responses: { 200: { description: 'OK' } } }),
        (c) => c.json({}),
      )
      .post(
        '/',
        describeRoute({ responses: { 200: { description: 'The search', content } } }),
        validator('json', search),
        (c) => c.json(c.req.valid('json')),
      );
    const { paths, components } = await expectValidOpenApi(await generateSpecs(app));
    expect(paths['/'].post.requestBody.content['application/json'].schema).toMatchObject(described);
    expect(paths['/'].get.parameters.map(({ name }) => name)).toEqual(['query', 'limit', 'near']);
    expect(Object.keys(components.schemas)).toEqual(['Place']);

    const headers = { 'content-type': 'application/json' };
    const post = (data) =>
      app.request('/', { method: 'POST', headers, body: JSON.stringify(data) });
    expect(await (await post({ query: ' tea ' })).json()).toEqual({ query: 'tea', limit: 10 });
    expect((await post({})).status).toBe(400);
  });
});

test('hono-openapi shows the cases at the top if it is given the readable style', async () => {
  const cases = { card: { pin: 'string' }, cash: {} };
  const pay = strictSchema({ $root: { variants: { by: 'by', cases } } });
  const bodyWith = async (options) => {
    const app = new Hono().post('/', validator('json', pay, undefined, { options }), (c) =>
      c.json({}),
    );
    const { paths } = await generateSpecs(app);
    return paths['/'].post.requestBody.content['application/json'].schema;
  };
  expect((await bodyWith({})).properties.by.enum).toEqual(['card', 'cash']);
  expect((await bodyWith({ style: 'readable' })).oneOf).toHaveLength(2);
});
