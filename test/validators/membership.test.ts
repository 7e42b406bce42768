import { schema } from 'paramguard';
import { toJsonSchema } from 'paramguard/json-schema';
import { expect, it } from 'vitest';
import { describeBothPaths } from '../support/paths.js';
import { describeRule } from '../support/tables.js';

enum Role {
  Admin = 'admin',
  Member = 'member',
}

enum Level {
  Low,
  High,
  Top = High,
  Below = -1.5,
}

enum Mixed {
  One = 1,
  Name = 'One',
}

const rows = [
  { arg: Role, members: ['admin', 'member'], others: ['Admin', 'toString', 0] },
  { arg: Level, members: [0, 1, -1.5], others: ['Low', 'Top', 'Below', '0', 2] },
  { arg: Mixed, members: [1, 'One'], others: ['Name', '1'] },
  { arg: { a: 'b', b: 'a', 1: 'c', c: '1' }, members: ['a', 'b', 'c', '1'], others: [1] },
  { arg: ['usd', 'eur'], members: ['usd', 'eur'], others: ['USD', 'us', '', ['usd'], 'length'] },
  { arg: [1, false], members: [1, false], others: ['1', 0, true, '', 1n] },
  { arg: new Set(['a', 2]), members: ['a', 2], others: ['b', '2'] },
  { arg: [{ a: [1] }, new Date(0)], members: [{ a: [1] }, new Date(0)], others: [{ a: [2] }, 0] },
  { arg: new Set([[1, 2]]), members: [[1, 2]], others: [[2, 1]] },
];

describeRule(
  'includedIn',
  rows.map(({ arg, members, others }) => ({ arg, passes: [...members, null], fails: others })),
);

describeRule(
  'notIncludedIn',
  rows.map(({ arg, members, others }) => ({ arg, passes: [...others, null], fails: members })),
);

describeBothPaths('an enum object', ({ runField, output, failures }) => {
  it('is listed by its values, each once', () => {
    const said = (rules) => runField('admin', rules).error.message;
    expect(said({ includedIn: Level })).toBe('x must be one of: 0, 1, -1.5');
    expect(said({ includedIn: { field: 'a', row: 'b' } })).toBe('x must be one of: a, b');
    expect(said({ notIncludedIn: Role, message: 'Not {arg}' })).toBe('Not admin, member');
  });

  it('guides coercion to its values, and never from its names', () => {
    const rules = { x: { includedIn: Level, coerce: true } };
    expect(output({ x: '1' }, rules)).toEqual({ x: 1 });
    expect(failures({ x: 'High' }, rules)).toEqual(['x includedIn']);
    expect(failures({ x: '1' }, { x: { notIncludedIn: Level, coerce: true } })).toEqual([
      'x notIncludedIn',
    ]);
  });

  it('describes the keys of a record', () => {
    const keysOf = (x, includedIn) => failures({ x }, { x: { keys: { includedIn } } });
    expect(keysOf({ 1: true, Low: true }, Level)).toEqual(['x.Low includedIn']);
    expect(keysOf({ admin: true, Admin: true }, Role)).toEqual(['x.Admin includedIn']);
  });

  it.each([{}, { field: 'roles' }, { a: ['b'] }, new Map([['a', 'b']])])('is not %o', (arg) => {
    expect(() => runField('a', { includedIn: arg })).toThrow(/an enum object/);
  });
});

it('exports the values of an enum object to JSON Schema', () => {
  const { properties } = toJsonSchema(schema({ x: { required: true, includedIn: Level } }));
  expect(properties.x).toEqual({ enum: [0, 1, -1.5] });
});

describeBothPaths('distinct on a list long enough to be sorted', ({ failedRules }) => {
  const numbers = Array.from({ length: 25_000 }, (_, at) => at);
  const around = (middle) => `${'x'.repeat(40)}${middle}${'x'.repeat(40)}`;

  it.each([
    [['7', 7.5, 7n, null, Number.NaN, [7], around('a'), around('b')], true],
    [[24_999], false],
    [[-0], false],
    [[Number.NaN, Number.NaN], false],
    [['a', 'b', 'a'], false],
    [[around('a'), around('a')], false],
    [
      [
        { a: 1, b: [new Date(0), -0] },
        { b: [new Date(0), 0], a: 1 },
      ],
      false,
    ],
    [[{ a: 1, b: 2 }, { a: 2, b: 1 }, { a: '1', b: 2 }, { a: true, b: 2 }, new Set([1])], true],
    [[new Set([1, 2]), new Set([2, 1])], false],
  ])('with %o is %s', (more, isDistinct) => {
    const list = [...numbers, ...more];
    const expected = isDistinct ? [] : ['distinct'];
    expect(failedRules(list, { distinct: true })).toEqual(expected);
    const rows = list.map((id) => ({ id }));
    expect(failedRules(rows, { distinct: 'id' })).toEqual(expected);
  });

  it('still refuses a member that is too deep', () => {
    const list = [...numbers, [[[1]]]];
    expect(failedRules(list, { distinct: true }, { maxDepth: 2 })).toEqual(['maxDepth']);
    expect(failedRules(list, { distinct: true }, { maxDepth: 3 })).toEqual([]);
  });
});
