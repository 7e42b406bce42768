import { expect, it } from 'vitest';
import { describeBothPaths } from '../support/paths.js';
import { describeRule } from '../support/tables.js';
import { cyclicObject, fromOtherRealm, withoutPrototype } from '../support/values.js';

describeRule('equals', [
  { arg: 2, passes: [2], fails: ['2', 2n, [2], 3] },
  { arg: 0, passes: [0, -0], fails: [false, '', '0'] },
  { arg: false, passes: [false], fails: [true, 0, ''] },
  { arg: [1, [2]], passes: [[1, [2]]], fails: [[1, [3]], [[2], 1], [1], { 0: 1, 1: [2] }] },
  {
    arg: { a: 1, b: {} },
    passes: [{ b: {}, a: 1 }, withoutPrototype({ a: 1, b: {} }), fromOtherRealm('{ a: 1, b: {} }')],
    fails: [{ a: 1 }, { a: 1, b: [] }, { a: 1, b: {}, c: 1 }, { a: 1, c: undefined }],
  },
  { arg: {}, passes: [{}], fails: [[], new Date(0), new Map(), new Set(), /a/] },
  { arg: new Date(5), passes: [new Date(5)], fails: [new Date(6), 5, {}] },
  { arg: new Set([1, 2]), passes: [new Set([2, 1])], fails: [new Set([1, 3]), [1, 2]] },
  { arg: new Map([['a', [1]]]), passes: [new Map([['a', [1]]])], fails: [new Map([['a', [2]]])] },
]);

describeRule('distinct', [
  {
    passes: [
      [],
      [1, '1', 1n, true, 'true', [1], '[1]', { 0: 1 }],
      [null, undefined, 'null', 0, '', false],
      [{ a: 1 }, { a: '1' }, { b: 1 }],
      [['a,b'], ['a', 'b'], ['b', 'a']],
      [new Date(0), new Date(1), 0, new Date(0).toISOString()],
      [new Set([1]), new Set([2])],
      // These share a hash.
      [['ab', 'c'], ['a', 'bc'], ['abc']],
    ],
    fails: [
      [1, 2, 1],
      [0, -0],
      [Number.NaN, Number.NaN],
      [[1n], [1n]],
      [[0], [-0]],
      [['long'.repeat(20)], ['long'.repeat(20)]],
      [
        ['ab', 'c'],
        ['a', 'bc'],
        ['a', 'bc'],
      ],
      [
        { a: 1, b: [2] },
        { b: [2], a: 1 },
      ],
      [new Date(0), new Date(0)],
      [new Set([1, 2]), new Set([2, 1])],
      'abc',
      1,
    ],
  },
  {
    arg: 'id',
    passes: [[{ id: 1 }, { id: 2 }, { id: '1' }]],
    fails: [
      [
        { id: 1, name: 'a' },
        { id: 1, name: 'b' },
      ],
      [{ id: [1] }, { id: [1] }],
    ],
  },
  { arg: false, passes: [[1, 1]] },
]);

describeBothPaths('distinct', ({ failedRules }) => {
  it('reads each member a bounded number of times, so its work is linear', () => {
    let reads = 0;
    const members = Array.from({ length: 1000 }, (_, id) => ({
      inner: {
        get id() {
          reads++;
          return id;
        },
      },
    }));
    expect(failedRules(members, { distinct: true })).toEqual([]);
    expect(reads).toBeLessThan(members.length * 5);
  });

  it('sees that a cyclic member is repeated', () => {
    const member = cyclicObject();
    expect(failedRules([member, member], { distinct: true })).toHaveLength(1);
  });
});

describeBothPaths('sameAs', ({ failures }) => {
  const rules = { first: {}, second: { sameAs: 'first' } };

  it.each([
    [{ first: 'a', second: 'a' }, []],
    [{ first: { a: [1] }, second: { a: [1] } }, []],
    [{ first: 'a' }, []],
    [{ first: 'a', second: 'b' }, ['second sameAs']],
    [{ first: 1, second: '1' }, ['second sameAs']],
    [{ second: 'a' }, ['second sameAs']],
  ])('on %j gives %j', (data, expected) => {
    expect(failures(data, rules)).toEqual(expected);
  });

  it('finds a sibling that has no rules', () => {
    expect(failures({ a: 1, b: 1 }, { b: { sameAs: 'a' } }, { unknown: 'strip' })).toEqual([]);
  });

  it('looks in the same object, not at the root', () => {
    const data = { first: 'outer', inner: { first: 'inner', second: 'outer' } };
    expect(failures(data, { inner: { fields: rules } })).toEqual(['inner.second sameAs']);
  });
});
