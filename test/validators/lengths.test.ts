import { RuleError } from 'paramguard';
import { expect, it } from 'vitest';
import { describeBothPaths } from '../support/paths.js';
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

describeRule('lengthRange', [{ arg: [1, Infinity], passes: ofLengthTwo, fails: ['', [], 5] }]);
describeRule('maxLength', [{ arg: Infinity, passes: ['', ...ofLengthTwo], fails: withoutLength }]);

describeBothPaths('an infinite length', ({ runField }) => {
  it('is left out of the message', () => {
    const said = (value, min) => runField(value, { lengthRange: [min, Infinity] }).error.message;
    expect(said('', 1)).toBe('x must be at least 1 character long');
    expect(said([], 2)).toBe('x must have at least 2 items');
  });

  it('cannot be the shortest', () => {
    expect(() => runField('', { lengthRange: [Infinity, Infinity] })).toThrow(RuleError);
  });
});
