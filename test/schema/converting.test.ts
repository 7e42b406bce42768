import { RuleError, schema, ValidationError } from 'paramguard';
import { expect, it, vi } from 'vitest';
import { describeBothPaths } from '../support/paths.js';

const integer = { type: 'integer' };
const split = { split: ',' };

describeBothPaths('preparing', ({ runField, failedRules, output }) => {
  it.each([
    [' ADA ', { trim: true, normalize: 'lowercase', equals: 'ada' }, 'ada'],
    ['e\u0301', { normalize: ['nfc', 'uppercase'], maxLength: 1 }, 'É'],
    ['a\r\nb\rc', { normalize: 'newlines', maxLength: 5 }, 'a\nb\nc'],
    [5, { normalize: 'lowercase' }, 5],
    [' ff ', { trim: true, coerce: (text) => Number.parseInt(text, 16), ...integer }, 255],
    ['-', { coerce: () => undefined, default: 1 }, 1],
    ['1, 2,,3,', { coerce: split, each: integer }, [1, 2, 3]],
    [',2', { coerce: split, tuple: [{ required: false }, integer] }, [undefined, 2]],
    [['a,b'], { coerce: split, type: 'array' }, ['a,b']],
    ['a,b', { coerce: split, type: 'string' }, 'a,b'],
    [
      { a: '1,2' },
      { coerce: split, fields: { a: { coerce: true, each: integer } } },
      { a: [1, 2] },
    ],
  ])('reads %j', (value, rules, expected) => {
    expect(runField(value, rules).output.x).toEqual(expected);
  });

  it('splits each value of a repeated key, by an option of the call or of a nested schema', () => {
    const rules = { ids: { each: integer } };
    const form = new URLSearchParams('ids=1,2&ids=3');
    expect(output(form, rules, { coerce: split })).toEqual({ ids: [1, 2, 3] });
    const nested = { a: schema(rules, { coerce: split }) };
    expect(output({ a: { ids: '1,2' } }, nested, { coerce: true }).a).toEqual({ ids: [1, 2] });
  });

  it("gives a function only present values, once, and then a form's own coercion", () => {
    const coerce = vi.fn((text) => text.slice(1));
    const field = { coerce, ...integer, when: { if: {}, rules: { min: 1 } } };
    expect(output(new URLSearchParams('a=$5&b='), { a: field, b: field, c: field })).toEqual({
      a: 5,
    });
    expect(coerce).toHaveBeenCalledOnce();
  });

  it('fails the field if the function refuses, and does not wait for it', () => {
    const coerce = () => {
      throw new ValidationError('No');
    };
    expect(failedRules('x', { coerce })).toEqual(['custom']);
    expect(() => runField('x', { coerce: async () => 1 })).toThrow(RuleError);
  });

  it.each([{ normalize: 'lower' }, { coerce: { splitt: ',' } }, { coerce: { split: '' } }])(
    'refuses %j',
    (rules) => expect(() => runField('x', rules)).toThrow(RuleError),
  );

  it('runs every check of a list', () => {
    const check = [() => 'one', () => true, () => 'two'];
    expect(runField(1, { check }).messages).toEqual({ x: ['one', 'two'] });
    expect(runField(1, { check, bail: true }).messages).toEqual({ x: ['one'] });
  });
});
