import { McpServer } from '@modelcontextprotocol/server';
import { tool } from 'ai';
import express from 'express';
import { Hono } from 'hono';
import { resolver, validator } from 'hono-openapi';
import { type Infer, strictSchema } from 'paramguard';
import { toOpenApi } from 'paramguard/express';
import { expectTypeOf, test } from 'vitest';
import { searches } from './tools.js';

const { schema: plain, strictSchema: strict } = searches;
type Plain = Infer<typeof plain>;
type Strict = Infer<typeof strict>;

test('meta leaves the type of a strict field alone, and is itself checked', () => {
  expectTypeOf<Strict['limit']>().toEqualTypeOf<number>();
  // @ts-expect-error: a title is text
  strictSchema({ a: { type: 'string', meta: { title: 1 } } });
  // @ts-expect-error: an id is text
  strictSchema({ a: 'string' }, { meta: { id: 1 } });
});

test('a tool of ai gets the output', () => {
  tool({ inputSchema: plain, execute: (input) => expectTypeOf(input).toEqualTypeOf<Plain>() });
  tool({ inputSchema: strict, execute: (input) => expectTypeOf(input).toEqualTypeOf<Strict>() });
});

test('an MCP tool gets the output', () => {
  const server = new McpServer({ name: 'shop', version: '1.0.0' });
  server.registerTool('plain', { inputSchema: plain }, (input) => {
    expectTypeOf(input).toEqualTypeOf<Plain>();
    return { content: [] };
  });
  server.registerTool('strict', { inputSchema: strict, outputSchema: plain }, (input) => {
    expectTypeOf(input).toEqualTypeOf<Strict>();
    return { content: [] };
  });
});

test('a route of hono-openapi gets the output', () => {
  resolver(strict);
  new Hono().post('/', validator('json', plain), validator('query', strict), (c) => {
    expectTypeOf(c.req.valid('json')).toEqualTypeOf<Plain>();
    expectTypeOf(c.req.valid('query')).toEqualTypeOf<Strict>();
    return c.json({});
  });
});

test('toOpenApi takes either kind as a response', () => {
  const responses = { 200: plain, 201: strict, 404: { description: 'Missing' } };
  const info = { title: 'Shop', version: '1.0.0' };
  toOpenApi(express(), { info, routes: { 'GET /': { summary: 'Search', responses } } });
  // @ts-expect-error: info is required
  toOpenApi(express(), {});
});
