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
    expect(await outlineOf(app)).toEqual(['post /a first second']);
  });

  test('looks past a route that only checks the login', async () => {
    const app = framework().use(query('key'));
    app.post('/a', goOn).post('/a', query('own'), answer);
    app.post('/b', answer).post('/b', query('never'), answer);
    app.post('/c', goOn).all('/c', answer);
    expect(await outlineOf(app)).toEqual(['post /a key own', 'post /b key', 'post /c key']);
  });

  test('leaves out the rules of a route that an earlier one shadows', async () => {
    const [v1, v2] = ['old', 'new'].map((name) => framework.Router().get('/x', query(name), goOn));
    const app = framework().use('/v2', v2, v1);
    app.get('/u', query('list'), goOn).get(optional, query('one'), goOn);
    const options = { mounts: { '/v2': [v2, v1] }, routes: { [`GET ${optional}`]: { tags: [] } } };
    expect(await outlineOf(app, options)).toEqual([
      'get /v2/x new',
      'get /u list',
      'get /u/{id} id one',
    ]);
    expect((await pathsOf(app, options))['/u'].get).not.toHaveProperty('tags');
  });

  test('lists no guard, unless it is named', async () => {
    const app = framework().use(query('key')).options(wildcard, goOn);
    app.get(wildcard, query('read')).all('/u/:id', query('user'), goOn);
    app.get('/api/a/b', answer).get('/u/:id/posts', answer);
    const listed = ['get /api/a/b key read', 'get /u/{id}/posts id key'];
    expect(await outlineOf(app)).toEqual(listed);
    const routes = { 'PUT /u/:id': {} };
    expect(await outlineOf(app, { routes })).toEqual([...listed, 'put /u/{id} id key user']);
  });

  test('gives the place of a wildcard without rules to a parameter', async () => {
    const guarded = () => framework().use(query('key'));
    const plain = guarded().get('/api/:id', answer).get(wildcard, answer);
    expect(await outlineOf(plain)).toEqual(['get /api/{id} id key']);
    const checked = guarded().get('/api/:id', query('own'), answer).get(wildcard, answer);
    expect(await outlineOf(checked)).toEqual(['get /api/{id} id key own']);
    expect(await outlineOf(guarded().get(wildcard, answer))).toHaveLength(1);
  });

  test('reads nested lists of paths', async () => {
    const app = framework().get([['/a', '/b'], '/c'], query('q'), answer);
    expect(await outlineOf(app)).toEqual(['get /a q', 'get /b q', 'get /c q']);
  });

  test('sees rules in a router that serves as middleware, but not in a wrapper', async () => {
    const chain = framework.Router().use(query('chain'), goOn);
    const inner = query('wrapped');
    const app = framework().get('/a', chain, answer).use('/b', chain).get('/b', answer);
    app.get('/c', (req, res, next) => inner(req, res, next), answer);
    expect(await outlineOf(app)).toEqual(['get /a chain', 'get /b chain']);
  });

  test('takes a path that a parameter could not decode', async () => {
    const app = framework().get('/100%', query('a'), answer).get('/:x', query('b'), answer);
    expect(await outlineOf(app)).toEqual(['get /100% a', 'get /{x} x b']);
  });

  test.each([['/api-docs'], ['/ap'], ['/.well-known'], [['/health', '/healthz']], ['/api/docs']])(
    'leaves out an unlisted router without rules at %j',
    async (path) => {
      const app = framework().use('/api', query('key')).get('/api/x', answer);
      app.use(path, framework.Router().get('/', answer));
      expect(await outlineOf(app)).toEqual(['get /api/x key']);
    },
  );

  test('names a route of an unlisted router whose rules would be lost', () => {
    const plain = () => framework.Router().get('/plain', answer);
    const describing = (app) => () => toOpenApi(app, { info });
    const checked = plain().put('/own', query('q'), answer);
    expect(describing(framework().use('/a', checked))).toThrow('holds PUT /own');
    expect(describing(framework().use('/a', query('q'), plain()))).toThrow('holds GET /plain');
    expect(describing(framework().use(query('q')).use('/a', plain()))).toThrow('holds GET /plain');
    expect(describing(framework().use('/admin', query('q'), framework()))).toThrow('/admin');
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
