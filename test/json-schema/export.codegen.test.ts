import { createValidator, RuleError, safeValidate, schema } from 'paramguard';
import { toJsonSchema, toStandardJsonSchema } from 'paramguard/json-schema';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { compile, TARGETS } from './ajv.js';

const text = { required: true, type: 'string' };
const formOf = (rules, options) => toJsonSchema({ a: rules }, options).properties.a;

function expectVerdicts(rules, options, passes, fails) {
  const isValid = compile(toJsonSchema(rules, options), options.target);
  for (const data of [...passes, ...fails]) {
    const expected = passes.includes(data);
    expect([data, safeValidate(data, rules).ok, isValid(data)]).toEqual([data, expected, expected]);
  }
}

test.each([
  [
    { ...text, minLength: 1 },
    { type: 'string', minLength: 1 },
  ],
  [
    { type: 'number', inRange: [0, Infinity] },
    { type: ['number', 'null'], minimum: 0 },
  ],
  [
    { includedIn: ['x'], default: 'x' },
    { enum: ['x', null], default: 'x' },
  ],
  [
    { ...text, presence: true },
    { type: 'string', pattern: expect.stringMatching(/^\[\^\\s.+\]$/) },
  ],
  [
    { ...text, label: 'A', description: 'B' },
    { type: 'string', title: 'A', description: 'B' },
  ],
  [
    { required: true, each: text, maxLength: 2 },
    { type: 'array', items: { type: 'string' }, maxItems: 2 },
  ],
  [
    { required: true, values: text },
    { type: 'object', additionalProperties: { type: 'string' } },
  ],
  [
    { ...text, format: /^[^@]+@.+$/ },
    { type: 'string', pattern: '^[^@]+@.+$' },
  ],
  [
    { ...text, format: /^..$/u },
    { type: 'string', pattern: '^..$' },
  ],
])('%j has a plain form', (rules, expected) => {
  expect(formOf(rules)).toEqual(expected);
});

test('OpenAPI has its own null, bounds and arrays', () => {
  const options = { target: 'openapi-3.0' };
  expect(formOf({ type: 'number', greaterThan: 0 }, options)).toEqual({
    type: 'number',
    nullable: true,
    minimum: 0,
    exclusiveMinimum: true,
  });
  expect(formOf({ required: true, type: 'array' }, options)).toEqual({ type: 'array', items: {} });
  expect(() => formOf({ tuple: [text, {}] }, options)).toThrow('a: tuple has no exact form');
  expect(() => formOf({ keys: { minLength: 2 } }, options)).toThrow('a: keys has no exact form');
});

test.each([
  ['check', { check: () => true }, { not: { type: 'null' } }],
  ['isUrl', { isUrl: true }, { type: 'string' }],
  ['isIsoDateTime', { isIsoDateTime: true }, { type: 'string', format: 'date-time' }],
  ['format', { format: /^..$/ }, { type: 'string' }],
  ['format', { format: /^.+.+$/ }, { type: 'string' }],
  ['format', { format: /a/i }, { type: 'string' }],
  ['format after trim', { trim: true, format: /^a$/ }, { type: 'string' }],
  ['min', { min: 1 }, { minimum: 1, not: { type: 'null' } }],
  ["type 'date'", { type: 'date' }, { not: { type: 'null' } }],
  ['coerce', { type: 'number', coerce: true }, { not: { type: 'null' } }],
  ["with another library's schema", { with: z.string() }, { not: { type: 'null' } }],
])('%s is an error, or is loosened', (name, rules, loose) => {
  const exported = () => toJsonSchema({ list: { each: { fields: { a: rules } } } });
  expect(exported).toThrow(RuleError);
  expect(exported).toThrow(`a: ${name} has no exact form in draft-2020-12`);
  expect(formOf({ required: true, ...rules }, { unrepresentable: 'omit' })).toEqual(loose);
});

test('mistakes in options and rules are errors, even when omitting', () => {
  expect(() => toJsonSchema({}, { target: 'draft-04' })).toThrow('option target takes');
  expect(() => toJsonSchema({}, { location: 'Order' })).toThrow('option location takes');
  expect(() => toJsonSchema(null)).toThrow(RuleError);
  expect(() => formOf({ requird: true }, { unrepresentable: 'omit' })).toThrow('unknown rule');
  const endless = () => ({ next: { fields: () => endless() } });
  expect(() => toJsonSchema(endless())).toThrow('nest without end');
});

describe.each(TARGETS)('%s', (target) => {
  const tree = { name: text, kids: { each: { fields: () => tree } } };
  const fresh = () => ({ name: text, kids: { each: { fields: fresh } } });
  const compiled = schema({ name: text, kids: { each: { fields: () => compiled } } });
  const good = { name: 'a', kids: [{ name: 'b', kids: [{ name: 'c', kids: null }] }] };
  const bad = { name: 'a', kids: [{ name: 'b', kids: [{ name: 'c', kids: [null] }] }] };

  test.each([tree, fresh(), compiled])('recursion %#', (rules) => {
    expectVerdicts(rules, { target }, [good], [bad]);
    const outer = { a: { fields: rules, description: 'A tree' }, b: { fields: rules } };
    expectVerdicts(outer, { target }, [{ a: good, b: null }], [{ a: bad }, { b: bad }, { a: 1 }]);
  });

  test('field rules that hold themselves', () => {
    const nested = { anyOf: [text] };
    nested.anyOf.push({ each: nested });
    expectVerdicts({ a: nested }, { target }, [{ a: ['x', [['y']]] }], [{ a: [[[1]]] }]);
  });

  test('references start from the location', () => {
    const location = '#/components/schemas/Tree';
    expect(toJsonSchema(tree, { target, location }).properties.kids.items).toEqual({
      $ref: location,
    });
  });

  test('conditions see defaults and trimmed text', () => {
    const rules = {
      kind: { type: 'string', trim: true, default: 'firm' },
      vat: {
        requiredIf: { kind: 'firm' },
        when: { if: { kind: ['eu'] }, rules: { minLength: 2 } },
      },
    };
    const passes = [{ vat: 'x' }, { kind: 'own' }, { kind: 'eu', vat: 'xy' }, { kind: null }];
    expectVerdicts(rules, { target }, passes, [
      {},
      { kind: ' firm ', vat: null },
      { kind: 'eu ', vat: 'x' },
    ]);
  });

  test('variants', () => {
    const cases = { card: { token: text }, 1: {} };
    const rules = schema({ $root: { variants: { by: 'by', cases } } }, { unknown: 'reject' });
    const fails = [{}, { by: 'card' }, { by: 1, token: 'x' }, { by: 'cash' }];
    expectVerdicts(rules, { target }, [{ by: 'card', token: 'x' }, { by: 1 }, { by: '1' }], fails);
  });

  test('odd keys stay keys', () => {
    const keys = ['__proto__', 'constructor', '$ref', 'type', 'a/b~', '', 'enum'];
    const { properties, required } = toJsonSchema(
      Object.fromEntries(keys.map((key) => [key, text])),
      { target },
    );
    expect(Object.entries(properties)).toEqual(keys.map((key) => [key, { type: 'string' }]));
    expect(required).toEqual(keys);
  });
});

test("a schema brings its validator's rules and its options", () => {
  const own = createValidator();
  own.addValidator('step', (value, by) => value % by === 0, {
    jsonSchema: (multipleOf) => ({ multipleOf }),
  });
  own.addValidator('odd', () => true);
  const rules = own.schema(
    { a: { required: true, type: 'number', step: 2 } },
    { partial: true, unknown: 'reject' },
  );
  const expected = {
    type: 'object',
    properties: { a: { type: 'number', multipleOf: 2 } },
    additionalProperties: false,
  };
  expect(formOf({ required: true, with: rules })).toEqual(expected);
  expect(toJsonSchema(rules, { partial: false }).required).toEqual(['a']);
  expect(() => toJsonSchema(own.schema({ a: { odd: true } }))).toThrow('a: odd has no exact form');
});

test('a default that fails makes the field required, and no user code runs to find out', () => {
  const transform = () => expect.unreachable();
  const requiredWith = (value) =>
    toJsonSchema({ a: { type: 'string', default: value, transform } }).required;
  expect(requiredWith(1)).toEqual(['a']);
  expect(requiredWith('x')).toBeUndefined();
});

test('contexts add their layers', () => {
  const rules = { a: { contexts: { create: text } } };
  expect(toJsonSchema(rules).required).toBeUndefined();
  expect(toJsonSchema(rules, { context: 'create' }).required).toEqual(['a']);
});

test('the output has defaults, converted values and no stripped keys', () => {
  const rules = { page: { type: 'number', nullable: false, default: 1 } };
  expect(toJsonSchema(rules, { io: 'output', coerce: true, unknown: 'strip' })).toMatchObject({
    properties: { page: { type: 'number' } },
    required: ['page'],
    additionalProperties: false,
  });
  expect(() => formOf({ transform: String }, { io: 'output' })).toThrow('a: transform has no');
});

test('Standard JSON Schema validates and describes', () => {
  const rules = { a: { type: 'string', default: 'x' } };
  for (const given of [rules, schema(rules)]) {
    const { validate, jsonSchema } = toStandardJsonSchema(given)['~standard'];
    expect(validate({})).toEqual({ value: { a: 'x' } });
    expect(jsonSchema.input({ target: 'draft-07' })).toEqual(
      toJsonSchema(rules, { target: 'draft-07' }),
    );
    expect(
      jsonSchema.output({ target: 'draft-07', libraryOptions: { unknown: 'strip' } }),
    ).toMatchObject({ required: ['a'], additionalProperties: false });
    expect(() => jsonSchema.input({ target: 'draft-04' })).toThrow(RuleError);
  }
});

test('an optional output may be null, whatever follows an alternative that gives anything', () => {
  const anyOf = [{ transform: (value) => value }];
  const rules = { a: { anyOf, with: schema({ b: {} }) } };
  const passes = compile(toJsonSchema(rules, { io: 'output', unrepresentable: 'omit' }));
  expect([passes({ a: null }), passes({ a: 1 })]).toEqual([true, false]);
});
