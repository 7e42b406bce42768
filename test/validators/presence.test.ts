import { isBlank } from 'paramguard';
import { expect, it } from 'vitest';
import { VISIBLE_TEXT } from '../../src/values/blank-patterns.js';
import { describeBothPaths } from '../support/paths.js';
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
    passes: [true, 1, '1', 'true', 'yes', 'on', 'YES', 'True', 'oN', 'y', 'Y', 't', 'T'],
    fails: [
      undefined,
      null,
      false,
      0,
      2,
      '',
      '0',
      'false',
      'no',
      'off',
      'N',
      'ye',
      'yes\n',
      [1],
      ['yes'],
      {},
    ],
  },
  { arg: false, passes: [undefined, false] },
]);

const invisible = [
  '\u200b',
  ' \u200c\u200d ',
  '\u2060\ufeff',
  '\xad',
  '\u200e',
  '\u3164',
  '\u2800',
  '\u{e0041}\u{e007f}',
  ' \u{e0100}',
  '\u{1d173}',
];
const visible = [
  '\u200ba',
  '👩\u200d💻',
  '❤\ufe0f',
  '\u0600',
  '🏴\u{e0067}\u{e007f}',
  '\u{e0100}葛',
  '\udb40',
];

for (const rule of ['presence', 'notBlank'])
  describeRule(rule, [{ passes: visible, fails: invisible }]);

it('finds every default-ignorable character blank', () => {
  const all = Array.from({ length: 0x110000 }, (_, code) => String.fromCodePoint(code));
  const expected = /[\s\p{White_Space}\p{Default_Ignorable_Code_Point}\u2800]/u;
  expect(all.filter(isBlank)).toEqual(all.filter((one) => expected.test(one)));
});

it('has a pattern for JSON Schema that agrees up to U+FFFF', () => {
  const visible = new RegExp(VISIBLE_TEXT);
  const all = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code));
  expect(all.filter((one) => visible.test(one) === isBlank(one))).toEqual([]);
});

describeBothPaths('invisible text', ({ failedRules }) => {
  it.each(invisible)('%j is blank to allowBlank and to coercion', (text) => {
    expect(failedRules(text, { isEmail: true, allowBlank: true })).toEqual([]);
    expect(failedRules(text, { type: 'number', coerce: true, required: true })).toEqual([
      'required',
    ]);
  });
});
