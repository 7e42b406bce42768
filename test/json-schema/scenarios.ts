// Random rules over JSON values, with data to try on them.
import fc from 'fast-check';
import { schema } from 'paramguard';

const of = fc.constantFrom;
const spread = (parts) => Object.assign({}, ...parts);
export const SCALARS = [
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
const condition = of(
  ...[{ a: 'x' }, { b: [1, 'x'] }, { a: null }, { c: undefined }, { a: true, b: 1 }],
  { 'b.a': 'x' },
);

const shapeOf = (field) =>
  fc.dictionary(of('a', 'b', 'c'), field, { minKeys: 1, maxKeys: 2, noNullPrototype: true });

export function fieldOf(depth) {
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

export const scenario = fc.record({
  rules: fc.oneof(
    fc.record({ a: fieldOf(1) }),
    shapeOf(fieldOf(1)),
    shapeOf(fieldOf(2)),
    fc.record({ $root: fieldOf(1), a: fieldOf(0) }),
  ),
  options: of({}, {}, {}, { unknown: 'reject' }, { unknown: 'strip' }, { partial: true }),
  samples: fc.array(objectOf(valueAt(2)), { minLength: 40, maxLength: 40 }),
});
