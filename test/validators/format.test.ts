import { expect, it } from 'vitest';
import { describeBothPaths } from '../support/paths.js';
import { describeRule } from '../support/tables.js';
import { fromOtherRealm } from '../support/values.js';

describeRule('format', [
  { arg: /^tok_/, passes: ['tok_1'], fails: ['TOK_1', ' tok_', '', ['tok_1']] },
  { arg: /^tok_/i, passes: ['TOK_1'] },
  { arg: /\d/, passes: ['a1'], fails: [1, 1n, { toString: () => '1' }] },
  { arg: '^\\d+/\\d+$', passes: ['1/2'], fails: ['1/a', '1/2\n'] },
  { arg: fromOtherRealm('/^a/'), passes: ['ab'], fails: ['ba'] },
]);

describeBothPaths('format', ({ prepare }) => {
  it.each(['g', 'y', 'gy'])('gives the same answer every time with flags %s', (flags) => {
    const pattern = new RegExp('a', flags);
    pattern.lastIndex = 1;
    const run = prepare({ x: { format: pattern } });
    const answers = ['a', 'a', 'b', 'a', 'a'].map((x) => run({ x }).ok);
    expect(answers).toEqual([true, true, false, true, true]);
  });

  it('takes a frozen pattern with the g flag', () => {
    const run = prepare({ x: { format: Object.freeze(/a/g) } });
    expect(['a', 'a', 'b'].map((x) => run({ x }).ok)).toEqual([true, true, false]);
  });
});
