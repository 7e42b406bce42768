import express from 'express';
import express4 from 'express-4';
import { strictSchema } from 'paramguard';
import { toOpenApi, validateRequest } from 'paramguard/express';
import { expect, test } from 'vitest';

const info = { title: 'Test', version: '1' };
const rules = () => validateRequest({ query: strictSchema({ a: 'string' }) });
const answer = (_req, res) => res.end();
const pathsOf = (app, mounts = {}) => Object.keys(toOpenApi(app, { info, mounts }).paths);

test('rules from use reach a path with an optional segment', () => {
  const app = express().use('/u', rules());
  app.get('/u{/:id}', () => {});
  expect(pathsOf(app)).toEqual(['/u', '/u/{id}']);
});

test('a lone value goes to the first optional parameter', () => {
  const app = express();
  app.get('/a{/:x}{/:y}', rules(), answer);
  expect(pathsOf(app).sort()).toEqual(['/a', '/a/{x}', '/a/{x}/{y}']);
});

test('a router at a path that is not listed is refused', () => {
  const router = express.Router().get('/g', rules(), answer);
  const app = express().use('/v1', router);
  expect(() => pathsOf(app, { '/v2': router })).toThrow('not listed');
  app.use('/v2', router);
  expect(() => pathsOf(app, { '/v1': router })).toThrow(/holds GET \/g .* not listed/);
  expect(pathsOf(app, { '/v1': router, '/v2': router })).toEqual(['/v1/g', '/v2/g']);
});

test('rules from use reach a router that is mounted at a pattern', () => {
  const router = express4.Router().get('/g', () => {});
  const app = express4().use(rules()).use('/o/:id(\\d+)', router);
  expect(pathsOf(app, { '/o/:id(\\d+)': router })).toEqual(['/o/{id}/g']);
});

test.each([
  [4, '/files/*', ['/files/{0}']],
  [4, '/*/to/*.png', ['/{0}/to/{1}.png']],
  [4, '/f/:rest(*)', ['/f/{rest}']],
  [4, '/f/:dir*', ['/f/{dir}', '/f/{dir}{0}']],
  [4, '/n/:id(x(a|b))/*', ['/n/{id}/{1}']],
  [4, '/n/:id([a-z]{2}-\\d{4})', ['/n/{id}']],
  [4, '/:name.:type?', ['/{name}', '/{name}.{type}']],
  [4, '/colou?r', ['/color', '/colour']],
  [4, '/a(bc)?d', ['/ad', '/abcd']],
  [4, '/(cat|dog(gy)?)', ['/dog', '/doggy', '/cat']],
  [4, '/v(\\d+)', ['/v{0}']],
  [4, '/a/?', ['/a']],
  [5, '/files/*rest', ['/files/{rest}']],
  [5, '/a{/b{/:c}}', ['/a', '/a/b', '/a/b/{c}']],
  [5, '/a\\:b\\(c\\)/:"d e"', ['/a:b(c)/{d e}']],
  [5, '/{:id}', ['/', '/{id}']],
])('Express %i spells %s as %j', (version, path, templates) => {
  const app = (version === 4 ? express4 : express)().get(path, rules(), answer);
  expect(pathsOf(app)).toEqual(templates);
});

test.each([
  [4, '/ab+c'],
  [4, '/(\\d+)'],
  [4, '/a|/b'],
  [5, '/a\\{b\\}'],
])('in Express %i, %s has no template, and must be hidden', (version, path) => {
  const app = (version === 4 ? express4 : express)().get(path, () => {});
  expect(pathsOf(app)).toEqual([]);
  app.post(path, rules(), answer);
  expect(() => pathsOf(app)).toThrow(`cannot spell the path of POST ${path}`);
  expect(toOpenApi(app, { info, routes: { [`POST ${path}`]: { hide: true } } }).paths).toEqual({});
});

test.each(['en|fr', '[A-F]{2}-\\d{4}', '[0-9a-f]{24}'])(
  'a mount may have the pattern %s',
  (pattern) => {
    const [path, router] = [`/o/:id(${pattern})`, express4.Router().get('/g', () => {})];
    const app = express4().use(path, rules(), router);
    expect(pathsOf(app, { [path]: router })).toEqual(['/o/{id}/g']);
  },
);

test('routes that differ only in a pattern are refused', () => {
  const app = express4()
    .get('/u/:id(\\d+)', rules(), answer)
    .get('/u/:name([a-z]+)', rules(), answer);
  expect(() => pathsOf(app)).toThrow('GET /u/:id(\\d+) from GET /u/:name([a-z]+)');
});

test.each([
  [4, '*', ['/files/{0}']],
  [5, '*p', ['/files/{p}']],
  [5, '{*p}', ['/files', '/files/{p}']],
])('in Express %i, %s in a mounted router follows a slash', (version, path, templates) => {
  const framework = version === 4 ? express4 : express;
  const router = framework.Router().get(path, rules(), answer);
  expect(pathsOf(framework().use('/files', router), { '/files': router })).toEqual(templates);
});

test('a path without a template is left out if its route has no rules of its own', () => {
  expect(pathsOf(express4().use(rules()).get('/ab+c', answer))).toEqual([]);
});
