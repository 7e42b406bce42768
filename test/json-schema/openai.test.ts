import { schema, strictSchema } from 'paramguard';
import { toJsonSchema } from 'paramguard/json-schema';
import { expect, test } from 'vitest';
import { z } from 'zod';

const forModel = (rules, options = {}) =>
  toJsonSchema(rules, { target: 'openai-strict', ...options });

test('a tool may take no arguments', () => {
  expect(forModel(strictSchema({}))).toEqual({
    type: 'object',
    properties: {},
    required: [],
    additionalProperties: false,
  });
});

test('a field without a type gets those that its rules are about', () => {
  const { a, b } = forModel({
    a: { required: true, min: 3 },
    b: { required: true, minLength: 2 },
  }).properties;
  expect(a).toEqual({ type: ['number'], minimum: 3 });
  expect(b.anyOf.map(({ type }) => type)).toEqual(['string', 'array']);
});

test('a case with an id says its tag, even if its own rules do not', () => {
  const card = schema({ by: { type: 'string' } }, { meta: { id: 'Card' } });
  const { pay } = forModel(
    strictSchema({ pay: { variants: { by: 'by', cases: { card } } } }),
  ).properties;
  expect(pay.anyOf[0].properties.by.enum).toEqual(['card']);
});

test('each alternative has the fields beside it', () => {
  const anyOf = [{ fields: { mail: 'email' } }, { fields: { tel: 'string' } }];
  const { to } = forModel(strictSchema({ to: { fields: { id: 'integer' }, anyOf } })).properties;
  expect(to.anyOf.map(({ required }) => required.sort())).toEqual([
    ['id', 'mail'],
    ['id', 'tel'],
  ]);
});

test('a condition is told in the description', () => {
  const { description } = forModel({
    ship: { type: 'boolean' },
    to: { type: 'string', nullable: false, requiredIf: { ship: true } },
  });
  expect(description).toBe(
    'if: {"properties":{"ship":{"type":"boolean","enum":[true]}},"required":["ship"]}, then: {"required":["to"]}',
  );
});

test('a file is refused', () => {
  expect(() => forModel({ scan: { type: 'file' } })).toThrow('scan: a model cannot send a file');
});

test.each([
  [{ with: z.object({ id: z.string() }) }, "another library's schema and no type"],
  [
    { fields: { page: { default: 1 } }, with: strictSchema({ id: 'string' }) },
    'with on the output of fields',
  ],
])(
  'rules whose keys would be lost are refused, unless they are to be omitted: %#',
  (x, message) => {
    expect(() => forModel({ x })).toThrow(message);
    expect(forModel({ x }, { unrepresentable: 'omit' }).required).toEqual(['x']);
  },
);
