import { schema, strictSchema } from 'paramguard';
import { describe, expect, test } from 'vitest';
import { summarize } from '../../support/paths.js';

const later = (made) => () => made;
const spellings = {
  'an object': (rules) => rules,
  'a function': later,
  'a schema': (rules) => strictSchema(rules),
  'a function of a schema': (rules) => later(strictSchema(rules)),
};
const union = (fields, a) =>
  strictSchema({ $root: { fields, variants: { by: 'k', cases: { a } } } });

describe.each(Object.keys(spellings))('with shared fields as %s', (sharedAs) => {
  const shared = spellings[sharedAs];

  describe.each(Object.keys(spellings))('a case as %s', (caseAs) => {
    const own = spellings[caseAs];
    const loose = { type: 'integer', nullable: true };

    test.each([
      [loose, 'integer', null, ['n required']],
      [loose, 'integer?', null, ['n required']],
      [loose, loose, null, []],
      [loose, { absent: true }, null, []],
      [{ each: loose }, 'integer[]', [null], ['n[0] required']],
      [{ tuple: [loose] }, { tuple: ['integer'] }, [null], ['n[0] required']],
      [{ fields: { m: loose } }, { fields: { m: 'integer' } }, { m: null }, ['n.m required']],
    ])('decides on null as it would alone: %j and %j', (base, added, n, failures) => {
      const made = union(shared({ n: base }), own({ n: added }));
      expect(summarize(made.safeValidate({ k: 'a', n }))).toEqual(failures);
    });

    const step = { type: 'integer', transform: (n) => n + 1 };
    test.each([
      ['a field', step, 1, 2],
      ['fields', { fields: { m: step } }, { m: 1 }, { m: 2 }],
      ['each', { each: step }, [1], [2]],
      ['values', { values: step }, { m: 1 }, { m: 2 }],
      ['a schema', strictSchema({ m: step }), { m: 1 }, { m: 2 }],
      ['contexts', { contexts: { default: step } }, 1, 2],
    ])('runs a shared transform once, in %s', (_, n, sent, output) => {
      expect(union(shared({ n }), own({ n })).validate({ k: 'a', n: sent }).n).toEqual(output);
    });
  });

  test.each([
    [{ type: 'integer' }],
    [{ required: true }],
    [{ requiredIf: { k: 'a' } }],
    [{ requiredIf: { k: 'b' } }],
    [{ when: { if: { k: 'a' }, rules: { required: true } } }],
    [{ when: { if: { k: 'b' }, rules: { required: true } } }],
  ])('an ordinary schema as a case keeps the meaning of %j', (n) => {
    const alone = schema({ n });
    const made = union(shared({ n: { nullable: true } }), alone);
    expect(made.is({ k: 'a', n: null })).toBe(alone.is({ k: 'a', n: null }));
  });
});

test('the fields beside $root are shared too', () => {
  const $root = { fields: {}, variants: { by: 'k', cases: { a: { n: 'integer' } } } };
  expect(strictSchema({ n: { nullable: true }, $root }).is({ k: 'a', n: null })).toBe(false);
});

test('a schema as a case keeps its options', () => {
  const made = union({ n: { nullable: true } }, strictSchema({ n: 'integer' }, { coerce: true }));
  expect(made.validate({ k: 'a', n: '1' })).toEqual({ k: 'a', n: 1 });
});

test('a key of a condition is no path', () => {
  const rules = {
    options: { fields: { gift: 'boolean' } },
    note: { requiredIf: { 'options.gift': true } },
  };
  expect(() => strictSchema(rules)).toThrow('requiredIf names an unknown sibling "options.gift"');
});
