import express from 'express';
import express4 from 'express-4';
import { strictSchema } from 'paramguard';
import { toOpenApi, validateRequest } from 'paramguard/express';
import { expect, test } from 'vitest';

const info = { title: 'Test', version: '1' };
const rules = () => validateRequest({ query: strictSchema({ a: 'string' }) });
const pathsOf = (app, mounts = {}) => Object.keys(toOpenApi(app, { info, mounts }).paths);

test('rules from use reach a path with an optional segment', () => {
  const app = express().use('/u', rules());
  app.get('/u{/:id}', () => {});
  expect(pathsOf(app)).toEqual(['/u', '/u/{id}']);
});

test('a lone value goes to the first optional parameter', () => {
  const app = express();
  app.get('/a{/:x}{/:y}', rules());
  expect(pathsOf(app).sort()).toEqual(['/a', '/a/{x}', '/a/{x}/{y}']);
});

test('a router at a path that is not listed is refused', () => {
  const router = express.Router().get('/g', rules());
  const app = express().use('/v1', router);
  expect(() => pathsOf(app, { '/v2': router })).toThrow('not listed');
  app.use('/v2', router);
  expect(() => pathsOf(app, { '/v1': router })).toThrow('not listed');
  expect(pathsOf(app, { '/v1': router, '/v2': router })).toEqual(['/v1/g', '/v2/g']);
});

test('rules from use reach a router that is mounted at a pattern', () => {
  const router = express4.Router().get('/g', () => {});
  const app = express4().use(rules()).use('/o/:id(\\d+)', router);
  expect(pathsOf(app, { '/o/:id(\\d+)': router })).toEqual(['/o/{id}/g']);
});
