import { schema } from 'paramguard';
import { expect, it } from 'vitest';
import { describeBothPaths } from '../support/paths.js';

const form = (text) => new URLSearchParams(text);
const [text, integer] = ['string', 'integer'].map((type) => ({ type }));
const dollars = { type: 'number', coerce: { currency: 'USD' } };
const always = (rules) => ({ when: { if: () => true, rules } });

describeBothPaths(
  'however its members are spelled, a list',
  ({ runField, output, failedRules }) => {
    it.each([
      ['inline', { each: dollars }],
      ['as a schema', { each: schema({ $root: dollars }) }],
      ['by an option', { each: schema({ $root: { type: 'number' } }, { coerce: dollars.coerce }) }],
      ['in anyOf', { each: { anyOf: [dollars] } }],
      ['in a tuple', { tuple: [dollars, { ...dollars, required: false }] }],
      ['under when', { each: { type: 'number', ...always(dollars) } }],
      ['under contexts', { each: { contexts: { default: dollars } } }],
      ['under with', { type: 'array', with: schema({ $root: { each: dollars } }) }],
    ])('cuts no amount in two: %s', (_, rules) => {
      const split = { coerce: { split: ',' }, ...rules };
      expect(runField('$1,250', split).messages).toEqual({
        x: ['has a thousands or decimal separator in the wrong place'],
      });
      expect(runField('$1, $250', split).output).toEqual({ x: [1, 250] });
    });

    it.each([
      ['inline', { each: { ...integer, nullable: true } }, [null, 3]],
      ["the members' when", { each: { ...integer, ...always({ nullable: true }) } }, [null, 3]],
      ["the list's when", { each: integer, ...always({ each: { nullable: true } }) }, [null, 3]],
      [
        'a when that is unmet',
        { each: { ...integer, when: { if: () => false, rules: { nullable: true } } } },
        [3],
      ],
    ])('keeps a first blank that they take: %s', (_, a, expected) => {
      expect(output(form('a[]=&a[]=3'), { a }).a).toEqual(expected);
    });

    it.each([{ coerce: true }, { coerce: { split: ',' } }])('refuses JSON text under %j', (how) => {
      const rules = { ...how, each: text };
      expect(runField(' ["red","blue"]', rules).messages).toEqual({
        x: ['must be sent as separate values, not as JSON text'],
      });
      expect(failedRules('[draft] red', rules)).toEqual([]);
    });
  },
);

describeBothPaths('wording beside a nested schema', ({ runField }) => {
  const age = schema({ $root: { ...integer, min: 18, label: 'Years' } });
  const said = (value, rules) => runField(value, rules).failures.map(({ message }) => message);

  it('is used for the value itself', () => {
    expect(said(3, { with: age })).toEqual(['Years must be at least 18']);
    expect(said(3, { with: age, label: 'Age' })).toEqual(['Age must be at least 18']);
    expect(said(3, { with: age, message: 'Too young' })).toEqual(['Too young']);
    expect(
      said(3, { with: age, messages: { min: '{label}: {arg} or more' }, label: 'Age' }),
    ).toEqual(['Age: 18 or more']);
    expect(said(3, { with: schema({ $root: { with: age } }), label: 'Age' })).toEqual([
      'Age must be at least 18',
    ]);
  });

  it('and not for its fields', () => {
    const address = {
      with: schema({ city: text }),
      label: 'Home',
      messages: { type: 'No {label}' },
    };
    expect(said('x', address)).toEqual(['No Home']);
    expect(said({ city: 1 }, address)).toEqual(['x.city must be a string']);
  });

  it("and for a reason that the schema's check gives", () => {
    const odd = schema({ $root: { check: () => ({ reason: 'must be odd' }) } });
    expect(said(2, { with: odd, label: 'Seats' })).toEqual(['Seats must be odd']);
  });
});
