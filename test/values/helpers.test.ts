import { dig, isBlank, isPresent } from 'paramguard';
import { describe, expect, it } from 'vitest';
import { awkwardValues, fromOtherRealm, withoutPrototype } from '../support/values.js';

describe('isBlank and isPresent', () => {
  const blank = [undefined, null, '', ' \t\r\n', '\u00a0\u3000', [], {}, withoutPrototype({})];
  const present = [false, 0, Number.NaN, 'a', ' a ', [null], { a: null }, new Date(0), () => 1];

  it.each([...blank, fromOtherRealm('{}')].map((value) => [value]))('find %o blank', (value) => {
    expect([isBlank(value), isPresent(value)]).toEqual([true, false]);
  });

  it.each(present.map((value) => [value]))('find %o present', (value) => {
    expect([isBlank(value), isPresent(value)]).toEqual([false, true]);
  });

  it.each(Object.keys(awkwardValues))('are opposites on %s', (name) => {
    expect(isBlank(awkwardValues[name])).toBe(!isPresent(awkwardValues[name]));
  });
});

describe('dig', () => {
  const order = { items: [{ qty: 0, note: null }], 'a.b': 1 };

  it.each([
    [[], order],
    [['items', 0, 'qty'], 0],
    [['items', 0, 'note'], null],
    [['a.b'], 1],
    [['items', 1, 'qty'], undefined],
    [['items', 0, 'note', 'text'], undefined],
    [['items', 0, 'qty', 'unit'], undefined],
    [['constructor'], undefined],
    [['__proto__'], undefined],
  ])('follows %j', (path, expected) => {
    expect(dig(order, ...path)).toBe(expected);
  });

  it.each([undefined, null])('finds nothing in %s', (value) => {
    expect(dig(value, 'a')).toBeUndefined();
  });

  it('reads the getters of a class', () => {
    class Order {
      get total() {
        return 5;
      }
    }
    expect(dig({ order: new Order() }, 'order', 'total')).toBe(5);
  });
});
