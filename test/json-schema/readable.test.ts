import { createValidator, RuleError, schema, strictSchema } from 'paramguard';
import { toJsonSchema, toStandardJsonSchema } from 'paramguard/json-schema';
import { describe, expect, it } from 'vitest';
import { Components } from '../../src/json-schema/components.js';

const style = 'readable';
const readable = (rules, options = {}) =>
  toJsonSchema({ x: { required: true, ...rules } }, { style, ...options }).properties.x;
const text = (format) => ({ type: 'string', format });
const needed = (type) => ({ required: true, type });

describe('the readable style', () => {
  it('describes the rules behind processInput', () => {
    const rules = schema({ a: needed('string') }, { processInput: (data) => data });
    expect(toJsonSchema(rules, { style })).toMatchObject({ type: 'object', required: ['a'] });
  });

  it("keeps a sensitive field's catch out of the output", () => {
    const rules = { type: 'string', sensitive: true, catch: 'secret' };
    expect(JSON.stringify(readable(rules, { io: 'output' }))).not.toContain('secret');
  });

  it('takes a bigint as an example', () => {
    expect(readable({ type: 'bigint', meta: { examples: [1n] } }).examples).toEqual([1]);
  });

  it.each([
    [
      { min: 1n, max: 10n },
      { minimum: 1, maximum: 10 },
    ],
    [
      { greaterThan: 0n, lessThan: 9n, multipleOf: 3n },
      { exclusiveMinimum: 0, exclusiveMaximum: 9, multipleOf: 3 },
    ],
    [{ inRange: [1n, 2n ** 64n] }, { minimum: 1 }],
    [{ max: 2n ** 63n - 1n }, {}],
    [
      { includedIn: [1n, 2n], default: 2n },
      { enum: [1, 2], default: 2 },
    ],
    [{ includedIn: [1n, 2n ** 64n] }, {}],
    [{ equals: 2n }, { enum: [2] }],
  ])('shows the bigints of %o that a number can hold', (rules, expected) => {
    expect(readable({ type: 'bigint', ...rules })).toEqual({ type: 'integer', ...expected });
  });

  it.each([
    [{ isEmail: true, trim: true, normalize: 'lowercase' }, text('email')],
    [{ isUrl: true }, text('uri')],
    [{ isUuid: true }, text('uuid')],
    [{ isIp: 6 }, text('ipv6')],
    [{ type: 'plainDate', min: '2026-01-01' }, text('date')],
    [{ type: 'date', coerce: true }, text('date-time')],
    [{ type: 'file' }, text('binary')],
    [
      { type: 'integer', coerce: true, min: 1, catch: 1 },
      { type: 'integer', minimum: 1 },
    ],
    [
      { type: 'string', trim: true, lengthRange: [2, 5] },
      { type: 'string', minLength: 2, maxLength: 5 },
    ],
    [
      { type: 'string', presence: true, check: () => true },
      { type: 'string', minLength: 1 },
    ],
    [{ includedIn: ['a', 'b'] }, { type: 'string', enum: ['a', 'b'] }],
    [{ includedIn: [1, 2.5] }, { type: 'number', enum: [1, 2.5] }],
    [{ type: 'string', sensitive: true, equals: 'open', default: 'open' }, { type: 'string' }],
  ])('describes %o', (rules, expected) => {
    expect(readable(rules)).toEqual(expected);
  });

  it('gives variants as oneOf, with a discriminator in OpenAPI that maps no inline case', () => {
    const variants = { by: 'is', cases: { a: { n: needed('integer') }, b: {} } };
    expect(readable({ variants, coerce: true })).toMatchObject({
      oneOf: [{ properties: { is: { type: 'string', enum: ['a'] } }, required: ['n', 'is'] }, {}],
    });
    expect(readable({ variants }).discriminator).toBeUndefined();
    const a = schema({ is: { required: true, equals: 'a' } }, { meta: { id: 'A' } });
    const discriminatorOf = (cases) =>
      readable({ variants: { by: 'is', cases } }, { target: 'openapi-3.1' }).discriminator;
    expect(discriminatorOf(variants.cases)).toEqual({ propertyName: 'is' });
    // Without a mapping, the tag of `a` would be taken to be "A".
    expect(discriminatorOf({ a, b: {} })).toBeUndefined();
  });

  it('ends rules that a function makes anew at each level', () => {
    const node = () => ({ left: { fields: () => node() }, right: { fields: () => node() } });
    expect(toJsonSchema(node(), { style }).properties.left.properties).toHaveProperty('right');
  });

  it('is what every schema gives as a Standard JSON Schema', () => {
    const { jsonSchema } = strictSchema({ to: 'email' })['~standard'];
    expect(jsonSchema.input({ target: 'draft-07' }).properties).toEqual({ to: text('email') });
    expect(jsonSchema.output({ target: 'draft-2020-12' }).additionalProperties).toBe(false);
    expect(() => jsonSchema.input({ target: 'draft-04' })).toThrow(RuleError);
  });
});

describe.each(['exact', 'readable'])('meta in the %s style', (style) => {
  const address = schema(
    { city: needed('string') },
    { meta: { id: 'Address', title: 'An address' } },
  );
  const $ref = '#/$defs/Address';

  it('annotates a field that may be null', () => {
    const meta = { title: 'Pin', examples: ['1'], writeOnly: true, format: 'password', 'x-a': 1 };
    const rules = { x: { type: 'string', label: 'PIN', sensitive: true, default: '0', meta } };
    expect(toJsonSchema(rules, { style }).properties.x).toEqual({
      type: ['string', 'null'],
      ...meta,
    });
    const old = toJsonSchema(rules, { style, target: 'openapi-3.0' }).properties.x;
    expect([old.example, old.examples]).toEqual(['1', undefined]);
  });

  it('writes a schema with an id once', () => {
    const rules = {
      a: { required: true, with: address },
      b: address,
      c: { required: true, each: { fields: address } },
    };
    const { properties, $defs } = toJsonSchema(rules, { style });
    expect(properties).toEqual({
      a: { $ref },
      b: { anyOf: [{ $ref }, { type: 'null' }] },
      c: { type: 'array', items: { $ref } },
    });
    expect($defs).toMatchObject({ Address: { title: 'An address', required: ['city'] } });
    expect(Object.keys($defs)).toEqual(['Address']);
  });

  it('writes a field with an id once', () => {
    const code = () => ({ ...needed('string'), maxLength: 3, meta: { id: 'Code' } });
    const { properties, $defs } = toJsonSchema({ a: code(), b: code() }, { style });
    expect([properties.a, properties.b]).toEqual([
      { $ref: '#/$defs/Code' },
      { $ref: '#/$defs/Code' },
    ]);
    expect($defs).toEqual({ Code: { type: 'string', maxLength: 3 } });
  });

  it('keeps the top in place, even if it recurses', () => {
    const node = schema(
      { kids: { required: true, each: { fields: () => node } } },
      { meta: { id: 'Node' } },
    );
    expect(toJsonSchema(node, { style })).toMatchObject({
      type: 'object',
      properties: { kids: { items: { $ref: '#' } } },
    });
  });

  it('refuses two schemas under one id, and gives a derived one none', () => {
    const other = schema({ town: {} }, { meta: { id: 'Address' } });
    expect(() => toJsonSchema({ address, other }, { style })).toThrow(
      'two different schemas have the id "Address"',
    );
    const { $defs } = toJsonSchema({ address, more: address.extend({ zip: {} }) }, { style });
    expect(Object.keys($defs)).toEqual(['Address']);
  });
});

it("meta yields to a program's own rule of that name, and refuses what it does not know", () => {
  const own = createValidator();
  own.addValidator('meta', (value, arg) => value === arg);
  expect(own.safeValidate({ a: 1 }, { a: { meta: 2 } }).ok).toBe(false);
  expect(() => schema({ a: { meta: { example: 1 } } })).toThrow(RuleError);
  expect(() => schema({}, { meta: { id: 'a/b' } })).toThrow(RuleError);
});

it('an OpenAPI document shares its components, and names a second reading', () => {
  const components = new Components('openapi-3.1');
  const user = schema({ role: { type: 'string', default: 'guest' } }, { meta: { id: 'User' } });
  const card = schema({ is: { required: true, equals: 'card' } }, { meta: { id: 'Card' } });
  const at = (name) => `#/components/schemas/${name}`;
  expect([components.describe(user), components.describe(user, { io: 'output' })]).toEqual([
    { $ref: at('User') },
    { $ref: at('UserOutput') },
  ]);
  expect(components.describe({ $root: { variants: { by: 'is', cases: { card } } } })).toEqual({
    type: 'object',
    oneOf: [{ $ref: at('Card') }],
    discriminator: { propertyName: 'is', mapping: { card: at('Card') } },
  });
  components.describe(card, { io: 'output' });
  expect(Object.keys(components.schemas)).toEqual(['User', 'UserOutput', 'Card']);
});

describe('openai-strict', () => {
  const target = 'openai-strict';
  const place = strictSchema({ city: 'string', zip: 'string?' }, { meta: { id: 'Place' } });
  const trip = strictSchema({
    name: { type: 'string', minLength: 2 },
    site: 'url?',
    seats: { type: 'integer', default: 1 },
    note: { type: 'string', nullable: true },
    stops: { each: place },
    pay: {
      optional: true,
      variants: { by: 'by', cases: { card: { last4: 'string?' }, cash: {} } },
    },
  });
  const ALLOWED =
    'type enum title description pattern format properties required additionalProperties items anyOf $ref $defs';

  function* nodesIn(node) {
    yield node;
    const children = [Object.values({ ...node.properties, ...node.$defs }), node.anyOf, node.items];
    for (const child of children.flat()) if (child) yield* nodesIn(child);
  }

  /** What a model sends if it says `null` wherever it may, and takes the first of any choice. */
  function leastFor(node, top) {
    if (node.$ref) return leastFor(top.$defs[node.$ref.split('/').at(-1)], top);
    const choices = node.anyOf ?? [node];
    if (choices.some(({ type }) => [type].flat().includes('null'))) return null;
    if (node.anyOf) return leastFor(node.anyOf[0], top);
    if (node.items) return [leastFor(node.items, top)];
    if (!node.properties)
      return node.enum?.[0] ?? (node.type === 'integer' ? 1 : 'https://a.example');
    return Object.fromEntries(
      Object.entries(node.properties).map(([name, child]) => [name, leastFor(child, top)]),
    );
  }

  it('requires every key, closes every object and uses only known keywords', () => {
    const exported = toJsonSchema(trip, { target, nullAsMissing: true });
    for (const node of nodesIn(exported)) {
      expect(ALLOWED.split(' ')).toEqual(expect.arrayContaining(Object.keys(node)));
      expect(node.type ?? node.anyOf ?? node.$ref).toBeDefined();
      if (node.$ref) expect(Object.keys(node)).toEqual(['$ref']);
      if (!node.properties) continue;
      expect([node.required, node.additionalProperties]).toEqual([
        Object.keys(node.properties),
        false,
      ]);
    }
    expect(exported.properties.site).toEqual({
      type: ['string', 'null'],
      description: 'format: "uri"',
    });
  });

  it('allows null wherever a field is optional, and reads it as left out', () => {
    const { jsonSchema, validate } = toStandardJsonSchema(trip, { target })['~standard'];
    const exported = jsonSchema.input({ target: 'draft-07' });
    const sent = leastFor(exported, exported);
    expect(sent).toMatchObject({ site: null, seats: null, pay: null, stops: [{ zip: null }] });
    expect(validate(sent).value).toStrictEqual({
      name: sent.name,
      seats: 1,
      note: null,
      stops: [{ city: sent.name }],
    });
  });

  it('allows no null that the schema itself would refuse', () => {
    const exported = toJsonSchema(trip, { target });
    expect(trip.safeValidate(leastFor(exported, exported)).failures).toEqual([]);
  });

  it.each([
    [{ a: { values: {} } }, '$root.a: an object without named fields'],
    [{ a: { tuple: [needed('string'), needed('number')] } }, 'a tuple whose members differ'],
    [{ $root: { each: {} } }, 'one object at the top'],
  ])('refuses %j', (rules, message) => {
    expect(() => toJsonSchema(rules, { target })).toThrow(message);
  });
});
