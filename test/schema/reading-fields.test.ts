import { expect, it, onTestFinished, vi } from 'vitest';
import { describeBothPaths } from '../support/paths.js';
import { fromOtherRealm, withoutPrototype } from '../support/values.js';

class Account {
  #balance = 5;
  name = ' Ada ';
  get balance() {
    return this.#balance;
  }
}
class SavingsAccount extends Account {}

const withGetter = (key, get, rest = {}) =>
  Object.defineProperty(rest, key, { get, enumerable: true });

describeBothPaths('fields', ({ run, failures, output }) => {
  it.each([
    ['a plain object', { balance: 5 }],
    ['a null-prototype object', withoutPrototype({ balance: 5 })],
    ['an object of another realm', fromOtherRealm('{ balance: 5 }')],
    ['the getter of a class', new Account()],
    ['the getter of a superclass', new SavingsAccount()],
  ])('are read from %s', (_, data) => {
    const rules = { balance: { required: true, equals: 5 } };
    expect(output(data, rules)).toBe(data);
    expect(output({ inner: data }, { inner: { fields: rules } }).inner).toBe(data);
    expect(failures(data, { balance: { max: 4 } })).toEqual(['balance max']);
  });

  it('that come from getters survive when an instance is copied', () => {
    const copy = output(new Account(), { name: { trim: true }, balance: { type: 'integer' } });
    expect([copy.name, copy.balance]).toEqual(['Ada', 5]);
  });

  it.each(['constructor', 'toString', 'valueOf', 'hasOwnProperty', '__proto__'])(
    'named %s are missing unless the data has them',
    (key) => {
      const rules = { [key]: { required: true, type: 'string' } };
      for (const data of [{}, withoutPrototype({}), fromOtherRealm('{}'), new Account()]) {
        expect(failures(data, rules)).toEqual([`${key} required`]);
      }
      expect(failures({ [key]: 'mine' }, rules)).toEqual([]);
    },
  );

  it('are missing when something has added them to Object.prototype', () => {
    Object.defineProperty(Object.prototype, 'isAdmin', { value: true, configurable: true });
    onTestFinished(() => void delete Object.prototype.isAdmin);
    expect(failures({}, { isAdmin: { required: true } })).toEqual(['isAdmin required']);
  });

  it.each([
    ['it passes many rules', { a: { required: true, type: 'string', minLength: 1, format: /a/ } }],
    ['it fails', { a: { minLength: 9, format: /z/ } }],
    ['a later field fails', { a: { type: 'string' }, b: { required: true } }],
    ['it is changed', { a: { trim: true } }],
    ['a later field is changed', { a: {}, b: { default: 1 } }],
    ['an earlier field is changed', { b: { default: 1 }, a: {} }],
    ['an earlier field compares with it', { c: { sameAs: 'a' }, a: {} }],
    ['a later field compares with it', { a: {}, c: { sameAs: 'a' } }],
    ['it has alternatives', { a: { anyOf: [{ type: 'integer' }, { type: 'string' }] } }],
    [
      'it is the tag of a variant',
      { $root: { variants: { by: 'a', cases: { ' a': { a: {} } } } } },
    ],
  ])('are read once when %s', (_, rules) => {
    for (const unknown of ['keep', 'strip', 'reject']) {
      const get = vi.fn(() => ' a');
      run(withGetter('a', get, { c: ' a' }), rules, { unknown });
      expect(get, `unknown: ${unknown}`).toHaveBeenCalledOnce();
    }
  });

  it.each([
    ['each', [' a', ' b'], '0', { each: { trim: true } }],
    ['each, with a later change', ['a', ' b'], '0', { each: { trim: true } }],
    ['tuple', ['a', ' b'], '0', { tuple: [{}, { trim: true }] }],
    ['values', { a: 'a', b: ' b' }, 'a', { values: { trim: true } }],
  ])('of a collection are read once by %s', (_, collection, key, rules) => {
    const value = collection[key];
    const get = vi.fn(() => value);
    output({ x: withGetter(key, get, structuredClone(collection)) }, { x: rules });
    expect(get).toHaveBeenCalledOnce();
  });

  it('are copied as they were checked, even if a getter answers differently later', () => {
    const data = withGetter('a', vi.fn(() => 'later').mockReturnValueOnce(1));
    expect(output(data, { a: { type: 'integer' }, b: { default: 2 } })).toEqual({ a: 1, b: 2 });
  });
});
