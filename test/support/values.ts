import { runInNewContext } from 'node:vm';

/** Evaluates an expression in a realm with prototypes of its own, as an iframe has. */
export const fromOtherRealm = (expression) => runInNewContext(`(${expression})`);

export const withoutPrototype = (fields) => Object.assign(Object.create(null), fields);

export function cyclicObject() {
  const value: Record<string, unknown> = { name: 'loop' };
  value.left = value;
  value.right = value;
  return value;
}

export function cyclicArray() {
  const value: unknown[] = [];
  value.push(value, value);
  return value;
}

/** `{ child: { child: ... leaf } }`, `depth` objects deep. */
export function nested(depth, leaf = {}) {
  let value = leaf;
  for (let level = 0; level < depth; level++) value = { child: value };
  return value;
}

export function deepFreeze(value) {
  if (typeof value !== 'object' || value === null || Object.isFrozen(value)) return value;
  Object.freeze(value);
  for (const member of Object.values(value)) deepFreeze(member);
  return value;
}

function refuseConversion() {
  throw new Error('A rule converted the value');
}

/** Legal values that careless code throws on, by name. */
export const awkwardValues = {
  symbol: Symbol('awkward'),
  bigint: 10n ** 400n,
  NaN: Number.NaN,
  infinity: Number.NEGATIVE_INFINITY,
  'negative zero': -0,
  'the largest number': Number.MAX_VALUE,
  'the smallest number': Number.MIN_VALUE,
  'a huge exponent': '1e999999999999',
  'a tiny exponent': '1e-999999999999',
  'a lone surrogate': '\ud83d',
  function: () => 1,
  class: class Awkward {},
  'null-prototype object': withoutPrototype({ a: 1 }),
  'invalid date': new Date(Number.NaN),
  'cyclic object': cyclicObject(),
  'cyclic array': cyclicArray(),
  'two cyclic objects': [cyclicObject(), cyclicObject()],
  'two very deep objects': [nested(20_000), nested(20_000)],
  'sparse array': new Array(3),
  'array of odd members': [Symbol('a'), 1n, null, undefined, () => 1, withoutPrototype({})],
  Map: new Map([[{}, 1n]]),
  Set: new Set([Symbol('a'), {}]),
  WeakMap: new WeakMap(),
  RegExp: /a/g,
  Error: new Error('awkward'),
  'typed array': new Uint8Array(2),
  'boxed string': Object('1'),
  'boxed symbol': Object(Symbol('a')),
  'foreign object': fromOtherRealm('{ a: [1] }'),
  'foreign array': fromOtherRealm('[1, { a: 1 }]'),
  'foreign date': fromOtherRealm('new Date(0)'),
  'foreign Map': fromOtherRealm('new Map([[1, 2]])'),
  'foreign Set': fromOtherRealm('new Set([1])'),
  'object that refuses conversion': {
    toString: refuseConversion,
    valueOf: refuseConversion,
    toJSON: refuseConversion,
    [Symbol.toPrimitive]: refuseConversion,
  },
  'object that shadows its methods': { hasOwnProperty: 1, constructor: null, toString: 1 },
  ...Object.fromEntries(
    [Date, Map, Set, Array, RegExp].flatMap(({ name, prototype }) => [
      [`fake ${name} by prototype`, Object.create(prototype)],
      [`fake ${name} by tag`, { [Symbol.toStringTag]: name }],
      [`two fake ${name}s`, [Object.create(prototype), Object.create(prototype)]],
    ]),
  ),
};

/** Keys that mean something to JavaScript source, to a prototype or to a path. */
export const oddKeys = [
  '',
  ' ',
  '0',
  '-1',
  'a.b',
  'a[0]',
  "it's",
  'say "hi"',
  '`tick`',
  '${x}',
  '$&',
  '{arg}',
  'back\\slash\\',
  '*/ //',
  'line\nbreak',
  'line\u2028separator',
  '\0',
  '\ud83d',
  '名前',
  '__proto__',
  'constructor',
  'prototype',
  'toString',
  'hasOwnProperty',
  'length',
  'then',
  'root',
  'rules',
  'fields',
  'required',
  'safeValidate',
];
