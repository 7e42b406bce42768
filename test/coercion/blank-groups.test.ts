import { schema } from 'paramguard';
import { describe, expect, it } from 'vitest';
import { describeBothPaths } from '../support/paths.js';

const form = (text) => new URLSearchParams(text);

describeBothPaths('inputs that were all left blank', ({ run, output }) => {
  it('are missing to a typed field whose nested schema coerces', () => {
    const nested = schema({ b: {} }, { coerce: true });
    const rules = { a: { type: 'object', with: nested }, c: { type: 'object', anyOf: [nested] } };
    expect(output({ a: '', c: '' }, rules)).toEqual({});
  });

  describe.each([
    ['inline', (rules) => rules],
    ['under with', ($root) => ({ with: schema({ $root }) })],
    ['in anyOf', (rules) => ({ anyOf: [rules] })],
  ])('%s', (_, spell) => {
    it.each([
      ['a[b]=', { fields: { b: { required: true } }, catch: 'caught' }],
      ['a[0]=', { tuple: [{}], minLength: 2 }],
      ['a[b]=', { fields: { b: { default: 1, min: 2 } } }],
      ['a[b][0]=&a[b][1]=', { fields: { b: { each: {}, distinct: true } } }],
      ['a[b][0][c]=', { fields: { b: { each: { fields: { c: {} } }, minLength: 2 } } }],
    ])('are no group in %s under %j', (sent, rules) => {
      expect(output(form(sent), { a: spell(rules) })).toEqual({});
    });

    it('are the rows of a list', () => {
      expect(run(form('a[0]='), { a: spell({ each: {} }) }).ok).toBe(false);
    });

    it('stay where a field takes them as they are', () => {
      const a = spell({ fields: { b: {} } });
      expect(output(form('a[b][c]='), { a })).toEqual({ a: { b: { c: '' } } });
    });
  });
});
