import { schema } from 'paramguard';
import { expect, it } from 'vitest';
import { describeBothPaths } from '../support/paths.js';

const integer = { type: 'integer' };
const itemRules = { qty: { required: true, min: 1 } };

function describeNesting(title, rows) {
  describeBothPaths(title, ({ failures }) => {
    it.each(rows)('on %o under %o gives %j', (x, rules, expected) => {
      expect(failures({ x }, { x: rules })).toEqual(expected);
    });
  });
}

describeNesting('fields', [
  [{ qty: 1 }, { fields: itemRules }, []],
  [
    {},
    { fields: { a: { required: true }, qty: { required: true } } },
    ['x.a required', 'x.qty required'],
  ],
  [{ a: { qty: 0 } }, { fields: { a: { fields: itemRules } } }, ['x.a.qty min']],
]);

describeNesting('each', [
  [[], { each: integer }, []],
  [['a', 1, 'b'], { each: integer }, ['x[0] type', 'x[2] type']],
  [[[1], [1, 'a']], { each: { each: integer } }, ['x[1][1] type']],
  [[null, undefined], { each: integer }, ['x[0] required', 'x[1] required']],
  [new Array(1), { each: integer }, ['x[0] required']],
  [[null, undefined], { each: { ...integer, nullable: true } }, ['x[1] required']],
  [[null, undefined], { each: { ...integer, required: false } }, []],
  [new Set([1]), { each: integer }, ['x type']],
]);

describeNesting('tuple', [
  [[1, 'a'], { tuple: [integer, { type: 'string' }] }, []],
  [['a', 1], { tuple: [integer, { type: 'string' }] }, ['x[0] type', 'x[1] type']],
  [[1], { tuple: [integer, integer] }, ['x[1] required']],
  [[1], { tuple: [integer, { ...integer, required: false }] }, []],
  [[1, 2], { tuple: [integer] }, ['x tuple']],
]);

describeNesting('values and keys', [
  [{}, { values: integer }, []],
  [{ a: 1, b: 'b', c: null }, { values: integer }, ['x.b type', 'x.c required']],
  [{ a: null }, { values: { ...integer, nullable: true } }, []],
  [{ en: 1, eng: 1 }, { keys: { lengthEquals: 2 } }, ['x.eng lengthEquals']],
  [
    { en: 'a', eng: 1 },
    { keys: { lengthEquals: 2 }, values: { type: 'string' } },
    expect.arrayContaining(['x.eng lengthEquals']),
  ],
  [new Map([['a', 'b']]), { values: integer }, ['x type']],
  [new Set(['a']), { values: integer }, ['x type']],
  [new Map([['a', 'b']]), { keys: { minLength: 2 } }, [expect.stringMatching(/^x /)]],
]);

describeNesting('arrayOfHashes', [
  [[], { arrayOfHashes: itemRules }, []],
  [
    [{ qty: 0 }, { qty: 1 }, {}],
    { arrayOfHashes: { qty: { ...integer, ...itemRules.qty } } },
    ['x[0].qty min', 'x[2].qty required'],
  ],
  [[1, [], null], { arrayOfHashes: {} }, ['x[0] type', 'x[1] type', 'x[2] required']],
  [{ qty: 1 }, { arrayOfHashes: itemRules }, ['x arrayOfHashes']],
  [undefined, { arrayOfHashes: itemRules }, []],
]);

describeBothPaths('nested rules', ({ run, failures, output }) => {
  it('may be a compiled schema', () => {
    const item = schema({ qty: { min: 1 }, unit: { default: 'kg' } });
    const rules = { one: { fields: item }, many: { arrayOfHashes: item } };
    expect(failures({ one: { qty: 0 }, many: [{ qty: 0 }] }, rules)).toEqual([
      'one.qty min',
      'many[0].qty min',
    ]);
    expect(output({ one: {} }, rules)).toEqual({ one: { unit: 'kg' } });
  });

  it('keep the $root rules of a nested schema', () => {
    const range = schema({ $root: { check: ({ from, to }) => from <= to }, from: {}, to: {} });
    expect(failures({ x: { from: 2, to: 1 } }, { x: { fields: range } })).toEqual(['x check']);
  });

  it('may be a function, for recursion', () => {
    const tree = { name: { type: 'string' }, children: { each: { fields: () => tree } } };
    const data = { name: 'a', children: [{ name: 'b', children: [{ name: 'c' }, { name: 1 }] }] };
    expect(failures(data, tree)).toEqual(['children[0].children[1].name type']);
  });

  it('may be a function that returns a schema defined in terms of itself', () => {
    const list = schema({ n: { min: 1 }, next: { fields: () => list } });
    expect(failures({ n: 1, next: { next: { n: 0 } } }, list)).toEqual(['next.next.n min']);
  });

  it('apply to an array at the root with arrayOfHashes', () => {
    const rules = { $root: { arrayOfHashes: itemRules } };
    expect(run([{ qty: 1 }, { qty: 0 }], rules).failures).toMatchObject([
      { key: '[1].qty', path: [1, 'qty'] },
    ]);
    expect(failures({ qty: 1 }, rules)).toEqual(['$root arrayOfHashes']);
  });

  it('put what the children became in the output', () => {
    const trim = { trim: true };
    const rules = { a: { each: trim }, b: { tuple: [trim, { default: 1 }] }, c: { values: trim } };
    expect(output({ a: [' a'], b: [' b'], c: { k: ' c' } }, rules)).toEqual({
      a: ['a'],
      b: ['b', 1],
      c: { k: 'c' },
    });
  });
});
