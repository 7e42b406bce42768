import { describeRule } from '../support/tables.js';
import { withoutPrototype } from '../support/values.js';

describeRule('required', [
  { passes: [false, 0, '', ' ', Number.NaN, [], {}], fails: [undefined, null] },
  { arg: false, passes: [undefined, null, 1] },
]);

describeRule('absent', [
  { passes: [undefined, null], fails: [false, 0, '', [], {}, 'a'] },
  { arg: false, passes: [undefined, 1] },
]);

describeRule('presence', [
  {
    passes: [false, 0, 'a', ' a ', [null], { a: undefined }, new Date(0)],
    fails: [undefined, null, '', ' \t\n', '\u00a0\u3000', [], {}, withoutPrototype({})],
  },
  { arg: 'optional', passes: [undefined, null, '', [], {}, 'a'] },
  { arg: false, passes: [undefined, ''] },
]);

describeRule('notBlank', [
  {
    passes: ['a', ' a ', '0', undefined, null],
    fails: ['', ' \r\n', '\u00a0', 1, true, ['a'], {}],
  },
  { arg: false, passes: ['', 1] },
]);

describeRule('accepted', [
  {
    passes: [true, 1, '1', 'true', 'yes', 'on'],
    fails: [undefined, null, false, 0, 2, '', '0', 'false', 'no', 'off', [1], ['yes'], {}],
  },
  { arg: false, passes: [undefined, false] },
]);
