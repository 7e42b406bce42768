import fc from 'fast-check';
import { schema } from 'paramguard';
import { expect, it } from 'vitest';
import { summarize } from '../../support/paths.js';
import { assertProperty } from '../../support/properties.js';

const some = (model) => fc.record(model, { requiredKeys: [] }).map((one) => ({ ...one }));

const field = fc.constantFrom(
  { required: true, type: 'integer' },
  { type: 'integer', default: 7 },
  { default: () => 8, transform: (value) => [value] },
  { presence: true, nullable: true },
  { requiredIf: { a: 1 } },
  { sameAs: 'a' },
  { required: true, fields: { deep: { required: true } } },
  { tuple: [{ transform: (value) => [value] }] },
  {
    when: { if: { a: 1 }, rules: { required: true, omittable: false }, otherwise: { default: 9 } },
  },
  { contexts: { edit: { required: true, omittable: false } } },
  schema({ deep: { required: true } }),
);
const tag = fc.constantFrom(
  { required: true },
  { default: 'x' },
  { catch: 'y' },
  { default: 'x', when: { if: { a: 1 }, rules: { label: 'Kind' } } },
  { type: 'string' },
);
const fields = some({ a: field, b: field, c: field, k: tag });

const spell = fc.constantFrom(
  (rules) => rules,
  (rules) => schema(rules),
  (rules) => () => rules,
  (rules) => {
    const made = schema(rules, { unknown: 'strip' });
    return () => made;
  },
);

function rulesOfDepth(depth) {
  if (depth === 0) return fields;
  const shape = fc.tuple(rulesOfDepth(depth - 1), spell).map(([rules, as]) => as(rules));
  const nesting = {
    fields: shape,
    variants: fc.tuple(shape, shape).map(([x, y]) => ({ by: 'k', cases: { x, y } })),
  };
  const root = some({
    ...nesting,
    when: some(nesting).map((rules) => ({ if: { a: 1 }, rules })),
    contexts: some(nesting).map((edit) => ({ edit })),
  });
  return fc.tuple(fields, some({ $root: root })).map(([own, more]) => ({ ...own, ...more }));
}

const value = fc.constantFrom(1, 2, null, 'text', [1], {}, { deep: 1 });
const data = some({ a: value, b: value, c: value, k: fc.constantFrom('x', 'x', 'y', 'z') });
const outcomeOf = (result) => ({ output: result.output, failures: summarize(result) });

it('partial() gives what the option partial gives', () => {
  const inputs = fc.array(fc.tuple(data, fc.constantFrom('default', 'edit')), { minLength: 6 });
  assertProperty(
    fc.tuple(fc.oneof(rulesOfDepth(1), rulesOfDepth(2)), inputs),
    ([rules, all]) => {
      const plain = schema(rules, { codegen: false });
      const whole = 'b' in rules ? plain.check(({ b }) => b === 1, { needs: ['b'] }) : plain;
      const patch = whole.partial();
      for (const [sent, context] of all) {
        expect(outcomeOf(patch.safeValidate(sent, { context }))).toEqual(
          outcomeOf(whole.safeValidate(sent, { context, partial: true })),
        );
      }
    },
    60,
  );
});
