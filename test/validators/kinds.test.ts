import { describeRule } from '../support/tables.js';
import { fromOtherRealm, withoutPrototype } from '../support/values.js';

class Animal {}
class Dog extends Animal {}

describeRule('type', [
  { arg: 'string', passes: ['', 'a'], fails: [1, true, ['a'], Object('a'), Symbol('a')] },
  {
    arg: 'number',
    passes: [0, -0, -1.5, Number.MAX_VALUE],
    fails: ['1', 1n, true, Number.NaN, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY],
  },
  {
    arg: 'integer',
    passes: [0, -7, Number.MAX_SAFE_INTEGER, Number.MIN_SAFE_INTEGER],
    fails: [1.5, '1', 1n, 2 ** 53, -(2 ** 53), Number.NaN, Number.POSITIVE_INFINITY],
  },
  { arg: 'bigint', passes: [0n, 10n ** 30n], fails: [1, '1'] },
  { arg: 'boolean', passes: [true, false], fails: [0, 1, 'true', ''] },
  {
    arg: 'date',
    passes: [new Date(0), fromOtherRealm('new Date(1)')],
    fails: [
      new Date(Number.NaN),
      '2026-05-27',
      0,
      Object.create(Date.prototype),
      { [Symbol.toStringTag]: 'Date', getTime: () => 0 },
    ],
  },
  {
    arg: 'plainDate',
    passes: ['2026-05-27', '2024-02-29', '2000-02-29', '0004-02-29', '9999-12-31'],
    fails: [
      '2026-02-29',
      '1900-02-29',
      '2026-04-31',
      '2026-13-01',
      '2026-00-10',
      '2026-01-00',
      '2026-5-27',
      '20260527',
      '2026-05-27\n',
      '2026-05-27T00:00:00Z',
      ['2026-05-27'],
      new Date(0),
    ],
  },
  {
    arg: 'array',
    passes: [[], [1], fromOtherRealm('[2]')],
    fails: ['ab', { length: 0 }, new Set(), new Uint8Array(1), Object.create(Array.prototype)],
  },
  {
    arg: 'object',
    passes: [{}, withoutPrototype({}), new Dog(), fromOtherRealm('{ a: 1 }')],
    fails: [[], 'a', 1, true, () => 1],
  },
]);

describeRule('isA', [
  { arg: Animal, passes: [new Animal(), new Dog()], fails: [{}, Animal, 'Animal'] },
  { arg: Dog, fails: [new Animal()] },
  { arg: [Dog, Date, String], passes: [new Dog(), new Date(0), 'a'], fails: [new Animal(), 1] },
  { arg: String, passes: [''], fails: [1] },
  { arg: Number, passes: [0, 1.5], fails: ['1', 1n] },
  { arg: Boolean, passes: [false], fails: [0] },
  { arg: BigInt, passes: [0n], fails: [0] },
]);

describeRule('isArray', [
  { passes: [[], [1], fromOtherRealm('[2]')], fails: ['', { length: 0 }, new Set()] },
  { arg: false, passes: [1, []] },
]);

describeRule('isHash', [
  {
    passes: [{}, { constructor: 1 }, withoutPrototype({}), fromOtherRealm('{ a: 1 }')],
    fails: [[], new Dog(), new Date(0), new Map(), new Set(), /a/, 'a', () => 1],
  },
  { arg: false, passes: [1, {}] },
]);

describeRule('isJson', [
  {
    passes: ['{"a":[1]}', '12', 'null', '"a"', ' [] '],
    fails: ['', '{a:1}', '[1,]', "'a'", 'undefined', 12, true, {}, ['1']],
  },
  { arg: false, passes: ['{'] },
]);
