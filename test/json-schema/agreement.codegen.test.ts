import fc from 'fast-check';
import { RuleError, safeValidate, schema } from 'paramguard';
import { toJsonSchema } from 'paramguard/json-schema';
import { expect, test } from 'vitest';
import { assertProperty } from '../support/properties.js';
import { compile, TARGETS } from './ajv.js';

const of = fc.constantFrom;
const spread = (parts) => Object.assign({}, ...parts);
const SCALARS = [
  ...[null, null, true, false, 0, 1, 2, -1, 2.5, 7, 2 ** 53, '', ' ', 'x', 'y', ' x ', 'abc', '1'],
  ...['😀', ' 12', 'a@b.co', ' a@b.co ', '2024-02-29', '2023-02-29', '10.0.0.1', 'http://é.org'],
  '2024-02-29t10:00:00z',
];

const simple = of(
  ...['string', 'string', 'number', 'integer', 'boolean', 'array', 'object', 'plainDate'].map(
    (type) => ({ type }),
  ),
  ...[
    'required',
    'required',
    'nullable',
    'omittable',
    'allowBlank',
    'presence',
    'absent',
    'trim',
    'notBlank',
    'accepted',
    'distinct',
    'isInteger',
    'isReference',
    'isArray',
    'isHash',
    'isEmail',
    'isIp',
    'isIsoDate',
  ].map((name) => ({ [name]: true })),
  ...[
    { min: 1 },
    { max: 2 },
    { greaterThan: 0 },
    { lessThan: 2 },
    { inRange: [0, Infinity] },
    { multipleOf: 0.5 },
  ].map((bound, at) => ({ type: at % 2 ? 'integer' : 'number', ...bound })),
  ...['x', 1, null, {}, []].map((value) => ({ default: value })),
  ...[
    { required: false },
    { nullable: false },
    { minLength: 2 },
    { maxLength: 1 },
    { lengthRange: [1, 3] },
  ],
  ...[{ includedIn: { X: 'x', One: 1, 1: 'One' } }, { isEmail: { strictDots: true } }],
  ...[{ includedIn: ['x', 1, null, {}, {}] }, { notIncludedIn: ['x', null] }, { equals: 'x' }],
  ...[
    { isA: [String, Number] },
    { format: /^[a-x]+$/ },
    { unknown: 'reject' },
    { unknown: 'strip' },
  ],
  { label: 'Name', description: 'A note' },
);
const inexact = of(
  ...[{ isUrl: true }, { isIsoDateTime: true }, { min: 1 }, { sameAs: 'a' }, { coerce: true }],
  ...[
    { check: (value) => value !== 1 },
    { transform: () => 5 },
    { get: () => 'x' },
    { format: /^..$/ },
  ],
  { requiredIf: (parent) => parent.a === 1 },
);
const condition = of({ a: 'x' }, { b: [1, 'x'] }, { a: null }, { c: undefined }, { a: true, b: 1 });

const shapeOf = (field) =>
  fc.dictionary(of('a', 'b', 'c'), field, { minKeys: 1, maxKeys: 2, noNullPrototype: true });

function fieldOf(depth) {
  const parts = [
    { arbitrary: simple, weight: 24 },
    { arbitrary: inexact, weight: 1 },
    { arbitrary: fc.record({ requiredIf: condition }), weight: 2 },
  ];
  if (depth > 0) {
    const field = fieldOf(depth - 1);
    const shape = shapeOf(field);
    const list = fc.array(field, { minLength: 1, maxLength: 2 });
    const nesting = Object.entries({
      fields: shape,
      arrayOfHashes: shape,
      each: field,
      values: field,
      keys: field,
      tuple: list,
      anyOf: list,
      with: fc.tuple(shape, fc.boolean()).map(([rules, partial]) => schema(rules, { partial })),
      variants: fc.record({ by: of('a', 't'), cases: fc.record({ x: shape, 1: shape }) }),
      when: fc.record(
        { if: condition, rules: field, otherwise: field },
        { requiredKeys: ['if', 'rules'] },
      ),
    }).map(([name, arg]) => arg.map((value) => ({ [name]: value })));
    parts.push({ arbitrary: fc.oneof(...nesting, nesting.at(-1)), weight: 16 });
  }
  return fc.array(fc.oneof(...parts), { minLength: 1, maxLength: 3 }).map(spread);
}

const objectOf = (value) =>
  fc.dictionary(of('a', 'a', 'b', 'c', 't'), value, { maxKeys: 3, noNullPrototype: true });
const valueAt = (depth) =>
  depth === 0
    ? fc.oneof(of(...SCALARS), of('x', 1))
    : fc.oneof(
        valueAt(0),
        valueAt(0),
        fc.array(valueAt(depth - 1), { maxLength: 2 }),
        objectOf(valueAt(depth - 1)),
      );

const scenario = fc.record({
  rules: fc.oneof(
    fc.record({ a: fieldOf(1) }),
    shapeOf(fieldOf(1)),
    shapeOf(fieldOf(2)),
    fc.record({ $root: fieldOf(1), a: fieldOf(0) }),
  ),
  options: of({}, {}, {}, { unknown: 'reject' }, { unknown: 'strip' }, { partial: true }),
  samples: fc.array(objectOf(valueAt(2)), { minLength: 40, maxLength: 40 }),
});

function isExact(rules, options) {
  try {
    return Boolean(toJsonSchema(rules, options));
  } catch (error) {
    if (error instanceof RuleError && error.message.includes('no exact form')) return false;
    throw error;
  }
}

const hasPadding = (data) => /" | "/.test(JSON.stringify(data));

test.each(['draft-2020-12', 'openapi-3.0'])(
  'the readable style passes what the rules pass, on %s',
  (target) => {
    let passed = 0;
    const check = ({ rules, options, samples }) => {
      const readable = toJsonSchema(rules, { ...options, target, style: 'readable' });
      const text = JSON.stringify(readable, (key, value) =>
        key === 'format' || key === 'discriminator' ? undefined : value,
      );
      const passes = compile(JSON.parse(text), target);
      const written = JSON.stringify(rules, (_, value) => value?.rules ?? value);
      if (JSON.stringify([rules, written]).includes('coerce')) return;
      for (const data of samples) {
        if (
          !safeValidate(data, rules, options).ok ||
          (hasPadding(data) && written.includes('trim'))
        )
          continue;
        if (!passes(data)) throw new Error(JSON.stringify({ data, readable }));
        passed++;
      }
    };
    assertProperty(fc.noShrink(scenario), check, 150);
    expect(passed).toBeGreaterThan(1000);
  },
  120_000,
);

test.each(TARGETS)('ajv agrees with the rules on %s', { timeout: 120_000 }, (target) => {
  const counts = { passed: 0, failed: 0, omitted: 0 };
  const check = ({ rules, options, samples }) => {
    const exact = isExact(rules, { ...options, target });
    const [input, output] = ['input', 'output'].map((io) =>
      compile(toJsonSchema(rules, { ...options, target, io, unrepresentable: 'omit' }), target),
    );
    for (const data of samples) {
      const result = safeValidate(data, rules, options);
      const report = (side, value) => {
        throw new Error(JSON.stringify({ ok: result.ok, data, value, schema: side.schema }));
      };
      if ((exact || result.ok) && input(data) !== result.ok) report(input);
      if (result.ok && !output(JSON.parse(JSON.stringify(result.output))))
        report(output, result.output);
      counts[exact ? (result.ok ? 'passed' : 'failed') : 'omitted']++;
    }
  };
  assertProperty(fc.noShrink(scenario), check, 120);
  const total = counts.passed + counts.failed + counts.omitted;
  for (const count of Object.values(counts)) expect(count / total).toBeGreaterThan(0.15);
});
