import { describeRule } from '../support/tables.js';
import { fromOtherRealm, withoutPrototype } from '../support/values.js';

const ofLengthTwo = [
  'ab',
  '😀😀',
  'e\u0301',
  '\ud83d\ud83d',
  [1, 2],
  new Set([1, 2]),
  new Map(Object.entries({ a: 1, b: 2 })),
  { a: 1, b: 2 },
  { length: 9, size: 9 },
  withoutPrototype({ a: 1, b: 2 }),
  fromOtherRealm('new Set([3, 4])'),
];
const withoutLength = [12, true, 2n, new Date(0), (a, b) => a + b, Object.create(Set.prototype)];

describeRule('minLength', [
  { arg: 2, passes: [...ofLengthTwo, 'abc'], fails: ['', 'a', '😀', [1], {}] },
  { arg: 3, fails: ofLengthTwo },
  { arg: 0, passes: ['', []], fails: withoutLength },
]);

describeRule('maxLength', [
  { arg: 2, passes: [...ofLengthTwo, ''], fails: ['abc', '😀😀😀', [1, 2, 3], ...withoutLength] },
  { arg: 1, passes: ['😀'], fails: ofLengthTwo },
  { arg: 0, passes: ['', [], {}], fails: ['a'] },
]);

describeRule('lengthRange', [
  { arg: [2, 3], passes: [...ofLengthTwo, 'abc', '😀😀😀'], fails: ['a', '😀', 'abcd', []] },
  { arg: [0, 9], fails: withoutLength },
]);

describeRule('lengthEquals', [
  { arg: 2, passes: ofLengthTwo, fails: ['a', '😀', 'abc', ...withoutLength] },
  { arg: 0, passes: ['', []], fails: ['a', 0] },
]);
