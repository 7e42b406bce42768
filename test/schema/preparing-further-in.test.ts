import { schema } from 'paramguard';
import { expect, it } from 'vitest';
import { describeBothPaths } from '../support/paths.js';

describeBothPaths('a tag that its case gives a type', ({ output }) => {
  it.each([
    ['1', { k: { type: 'integer' } }, 1],
    ['1', { k: { equals: 1 } }, 1],
    ['1', schema({ k: { type: 'integer' } }), 1],
    ['1', () => ({ k: { type: 'integer' } }), 1],
    ['true', { k: { type: 'boolean' } }, true],
    ['1', {}, '1'],
  ])('is coerced: %s under %j', (name, rules, k) => {
    const $root = { variants: { by: 'k', cases: { [name]: rules } } };
    expect(output(new URLSearchParams({ k: name }), { $root })).toEqual({ k });
  });
});

describeBothPaths('text that is tidied further in', ({ failedRules, runField }) => {
  const lower = { type: 'string', normalize: 'lowercase' };

  it("must still pass the field's own rules", () => {
    const notAdmin = { notIncludedIn: ['admin'] };
    expect(failedRules('ADMIN', { ...notAdmin, anyOf: [lower] })).toEqual(['notIncludedIn']);
    expect(failedRules('ADMIN', { ...notAdmin, with: schema({ $root: lower }) })).toEqual([
      'notIncludedIn',
    ]);
    expect(failedRules('  ', { minLength: 1, anyOf: [{ trim: true }] })).toEqual(['minLength']);
  });

  it('must so whatever the other alternatives do, and whatever its letters', () => {
    const anyOf = [lower, { type: 'integer', transform: String }];
    const rules = { notIncludedIn: ['straße'], anyOf };
    expect(failedRules('STRAẞE', rules)).toEqual(['notIncludedIn']);
  });

  it('need not if it fails there', () => {
    const long = schema({ $root: { ...lower, minLength: 9 } });
    expect(failedRules('ADMIN', { notIncludedIn: ['admin'], with: long })).toEqual(['minLength']);
  });

  it('need not once it is converted', () => {
    const day = schema({ $root: { type: 'plainDate', coerce: true } });
    expect(runField('May 27, 2026', { minLength: 11, with: day }).output).toEqual({
      x: '2026-05-27',
    });
  });
});

describeBothPaths('normalize on a list that coercion makes', ({ output }) => {
  it.each([
    { a: new Set(['X', 'Y']) },
    new URLSearchParams('a[0]=X&a[5]=Y'),
    new URLSearchParams('a[]=&a[]=X&a[]=Y'),
  ])('reaches its members: %o', (data) => {
    const a = { normalize: 'lowercase', each: { type: 'string' } };
    expect(output(data, { a }, { coerce: true })).toEqual({ a: ['x', 'y'] });
  });
});
