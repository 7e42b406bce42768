import fc from 'fast-check';
import { expect, it } from 'vitest';
import { describeBothPaths } from '../support/paths.js';
import { assertProperty } from '../support/properties.js';
import { describeRule } from '../support/tables.js';

const notFinite = [Number.NaN, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY, 'Infinity'];
// Each of these is a small number to `Number()` or `parseFloat()`.
const looseNumbers = [
  '',
  ' ',
  ' 2',
  '2\n',
  '0x2',
  '0b10',
  '2abc',
  true,
  [],
  [2],
  { valueOf: () => 2 },
];
const notNumbers = [...notFinite, ...looseNumbers];
const [early, middle, late] = [new Date(1000), new Date(2000), new Date(3000)];

describeRule('isInteger', [
  {
    passes: [0, -3, '12', '+7', '-0', '007'],
    fails: [1.5, '1.5', '1e3', '1 2', '1_000', '+', '--1', ...notNumbers],
  },
  { arg: false, passes: ['a'] },
]);

describeRule('isFloat', [
  {
    passes: [0, -0.25, '1', '+1.5', '-.5', '1e3', '1.5E-3', '007'],
    fails: ['.', '1e', 'e3', '1.2.3', '1,5', 'NaN', ...notNumbers],
  },
  { arg: false, passes: ['a'] },
]);

describeRule('isReference', [
  {
    passes: [0, 5, '0', '007', '12345678901234567890', ''],
    fails: [-1, 1.5, '-1', '+7', '1.0', ' ', '12\n', 'a', true, [1], ...notFinite],
  },
  { arg: false, passes: [-1] },
]);

describeRule('min', [
  { arg: 1, passes: [1, 1.5, 1n, '1', '12', '1e3'], fails: [0, 0.999, 0n, '0.5', '-2', late] },
  { arg: 0, passes: [0, -0], fails: [-1, ...notNumbers] },
  { arg: 10, passes: ['100'], fails: ['9'] },
  {
    arg: 9007199254740993n,
    passes: [9007199254740993n, '9007199254740993'],
    fails: [9007199254740992n, 9007199254740992, '9007199254740992'],
  },
  { arg: middle, passes: [middle, late], fails: [early, 5000, '5000', new Date(Number.NaN)] },
]);

describeRule('max', [
  { arg: 5, passes: [5, -1, 5n, '5', '5.0'], fails: [5.01, 6n, '10', new Date(0), ...notNumbers] },
  { arg: 0, passes: [0], fails: [1] },
  { arg: 9007199254740992n, fails: [9007199254740993n, '9007199254740993'] },
  { arg: middle, passes: [early, middle], fails: [late, 0, new Date(Number.NaN)] },
]);

describeRule('greaterThan', [
  { arg: 0, passes: [0.1, 1n, '0.1'], fails: [0, -0, 0n, '0', -1, ...notNumbers] },
  { arg: middle, passes: [late], fails: [early, new Date(2000)] },
]);

describeRule('lessThan', [
  { arg: 5, passes: [4.9, 4n, '-5'], fails: [5, 5n, '5', '10', ...notNumbers] },
  { arg: middle, passes: [early], fails: [new Date(2000), late] },
]);

describeRule('inRange', [
  { arg: [0, 5], passes: [0, 2.5, 5, 5n, '5'], fails: [-0.1, 5.1, 6n, '10', ...notNumbers] },
  { arg: [2, 2], passes: [2], fails: [1, 3] },
  { arg: [early, middle], passes: [early, middle], fails: [new Date(999), late, 1500] },
]);

describeRule('multipleOf', [
  { arg: 0.01, passes: [143.48, 0.07, 19.99, -4.35, 0, 1e21], fails: [0.005, 143.481, 0.1 + 0.2] },
  { arg: 0.1, passes: [0.3, 0.7], fails: [0.35, 1e-12] },
  { arg: 1e-8, passes: [3e-8, 1.00000001], fails: [1.5e-8] },
  { arg: 3, passes: [0, -9, 3e22], fails: [10, 4.5, 1e22] },
  { arg: 1, passes: [2], fails: notNumbers },
]);

describeBothPaths('multipleOf', ({ prepare }) => {
  it('passes every amount in whole cents, and none with a tenth of a cent', () => {
    const run = prepare({ x: { multipleOf: 0.01 } });
    assertProperty(fc.integer({ min: -1e12, max: 1e12 }), (cents) => {
      expect(run({ x: Number(`${cents}e-2`) }).ok).toBe(true);
      expect(run({ x: Number(`${cents}1e-3`) }).ok).toBe(false);
    });
  });
});
