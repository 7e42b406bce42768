import { toJsonSchema } from 'paramguard/json-schema';
import { expect, test } from 'vitest';

test.each([
  { requiredIf: { key: 'SECRET' } },
  { when: { if: { key: 'SECRET' }, rules: { required: true } } },
])('a condition on a sensitive field is left out: %o', (other) => {
  const rules = { key: { type: 'string', sensitive: true }, other };
  for (const io of ['input', 'output']) {
    expect(JSON.stringify(toJsonSchema(rules, { style: 'readable', io }))).not.toContain('SECRET');
  }
});

test('an amount that is scaled goes in as text and comes out as a number', () => {
  const cents = { currency: 'USD', minorUnits: true };
  const rules = {
    price: { required: true, type: 'integer', min: 100, coerce: cents },
    off: { required: true, type: 'number', max: 1, coerce: { percent: true } },
  };
  expect(toJsonSchema(rules, { style: 'readable' }).properties).toEqual({
    price: { type: 'string', description: 'An amount in USD' },
    off: { type: 'string', description: 'A percentage with its sign, such as 12%' },
  });
  expect(toJsonSchema(rules, { style: 'readable', io: 'output' }).properties).toMatchObject({
    price: { type: 'integer', minimum: 100 },
  });
});

test.each(['date', 'bigint'])('a model is asked for a %s only if it is coerced', (type) => {
  const options = { target: 'openai-strict' };
  expect(() => toJsonSchema({ at: { type } }, options)).toThrow(/^at: .*add coerce/);
  expect(toJsonSchema({ at: { type, coerce: true } }, options).required).toEqual(['at']);
});
