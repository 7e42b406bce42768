import express from 'express';
import express4 from 'express-4';
import { strictSchema } from 'paramguard';
import { toOpenApi, validateRequest } from 'paramguard/express';
import { describe, expect, test } from 'vitest';
import { expectValidOpenApi, info } from './openapi.js';

const answer = (_req, res) => res.end();
const goOn = (_req, _res, next) => next();
const query = (name) => validateRequest({ query: { [name]: { type: 'string' } } });
const integerAt = (name) => validateRequest({ params: strictSchema({ [name]: 'integer' }) });

const pathsOf = async (app, options = {}) =>
  (await expectValidOpenApi(toOpenApi(app, { info, ...options }))).paths;

/** Each operation with the names of its parameters. */
const outlineOf = async (app, options = {}) =>
  Object.entries(await pathsOf(app, options)).flatMap(([path, item]) =>
    Object.entries(item).map(([method, { parameters = [] }]) =>
      [method, path, ...parameters.map(({ name }) => name)].join(' '),
    ),
  );

describe.each([
  [5, express, '/api/*rest', '/u{/:id}'],
  [4, express4, '/api/*', '/u/:id?'],
])('toOpenApi on Express %i', (_, framework, wildcard, optional) => {
  test('spells paths of one shape alike', async () => {
    const app = framework();
    app.get('/u/:a/:b', integerAt('a'), answer).put('/u/:b/:a', integerAt('a'), answer);
    const { get, put } = (await pathsOf(app))['/u/{a}/{b}'];
    const integerIn = ({ parameters }) => parameters.find((one) => one.schema.type === 'integer');
    expect([integerIn(get).name, integerIn(put).name]).toEqual(['a', 'b']);
  });

  test('gives the rules of a guard to the routes behind it, and does not list it', async () => {
    const app = framework().get('/api/open', query('own'), answer);
    app.all(wildcard, query('key')).all('/api/u/:userId', integerAt('userId'), goOn);
    app.get('/api/u/:id', answer).get('/other', answer).all(wildcard, answer);
    expect(await outlineOf(app)).toEqual(['get /api/open own', 'get /api/u/{id} id key']);
    const { parameters } = (await pathsOf(app))['/api/u/{id}'].get;
    expect(parameters[0].schema).toEqual({ type: 'integer' });
  });

  test('lists an all that answers', async () => {
    const app = framework().use(framework.Router().all('/a', query('q'), answer));
    expect(await outlineOf(app)).toEqual(expect.arrayContaining(['get /a q', 'patch /a q']));
  });

  test('merges routes for one request, up to the one that answers', async () => {
    const app = framework().post('/a', query('first')).post('/a', query('second'), goOn);
    app.post('/a', query('third'), answer).post('/a', query('never'), answer);
    expect(await outlineOf(app)).toEqual(['post /a first second third']);
  });

  test('keeps apart routes that share only some requests', async () => {
    const app = framework().get('/u/me', query('mine'), goOn).get('/u/:id', query('any'), goOn);
    app.use(query('late'));
    expect(await outlineOf(app)).toEqual(['get /u/me mine', 'get /u/{id} id any']);
  });

  test('shows a shared body only where a method has one', async () => {
    const body = validateRequest({ body: { note: { type: 'string' } } });
    const app = framework().use('/a', body).all('/b', body);
    app.get(['/a', '/b'], answer).post(['/a', '/b'], answer).get('/c', body, answer);
    const paths = await pathsOf(app);
    const withBody = (path) =>
      Object.keys(paths[path]).filter((one) => paths[path][one].requestBody);
    expect(['/a', '/b', '/c'].map(withBody)).toEqual([['post'], ['post'], ['get']]);
  });

  test.each(['3.0.3', '3.1.0'])('joins the rules of one parameter in %s', async (openapi) => {
    const wide = {
      n: { type: 'integer', max: 50, default: 1 },
      x: { type: 'number', greaterThan: 0 },
      t: { type: 'string' },
    };
    const own = strictSchema({
      n: { type: 'integer', min: 5 },
      x: { type: 'number', min: 2 },
      t: 'integer',
    });
    const app = framework().use(validateRequest({ query: wide }));
    app.get('/', validateRequest({ query: own }), answer);
    const [n, x, t] = (await pathsOf(app, { openapi }))['/'].get.parameters;
    expect(n).toEqual({
      name: 'n',
      in: 'query',
      required: true,
      schema: { type: 'integer', minimum: 5, maximum: 50 },
    });
    expect(x.schema).toMatchObject(
      openapi === '3.1.0'
        ? { minimum: 2 }
        : { allOf: [{ exclusiveMinimum: true }, { minimum: 2 }] },
    );
    expect(t.schema).toEqual({ type: 'integer' });
  });

  test('gives rules for params to the parameter that they see', async () => {
    const router = framework.Router().get('/p/:id', integerAt('id'), answer);
    const merging = framework.Router({ mergeParams: true }).get('/', integerAt('id'), answer);
    const app = framework().use('/u/:id', router).use('/m/:id', merging);
    const paths = await pathsOf(app, { mounts: { '/u/:id': router, '/m/:id': merging } });
    const typesAt = (path) => paths[path].get.parameters.map(({ schema }) => schema.type);
    expect(['/u/{id}/p/{id2}', '/m/{id}'].map(typesAt)).toEqual([
      ['string', 'integer'],
      ['integer'],
    ]);
  });

  test('keeps the operationId of a route with two paths unique', async () => {
    const routes = { [`GET ${optional}`]: { operationId: 'find' } };
    const paths = await pathsOf(framework().get(optional, answer), { routes });
    expect(paths).toMatchObject({
      '/u/{id}': { get: { operationId: 'find' } },
      '/u': { get: { operationId: 'find2' } },
    });
  });

  test.each([
    ['router', () => framework.Router()],
    ['application', () => framework()],
  ])('holds the entry of a %s in mounts to the truth', async (_, make) => {
    const inner = make().get('/g', answer);
    const app = framework();
    const describeAt = (path) => () => toOpenApi(app, { info, mounts: { [path]: inner } });
    expect(describeAt('/v1')).toThrow('"/v1" that is not mounted there');
    app.use('/v1', query('key'), inner).use('/docs', framework.Router().get('/', answer));
    expect(() => toOpenApi(app, { info })).toThrow('name it in the option mounts');
    expect(describeAt('/v1/more')).toThrow('mounts');
    expect(await outlineOf(app, { mounts: { '/v1': inner } })).toEqual(['get /v1/g key']);
  });
});
