import { strictSchema } from 'paramguard';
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
  expect(() => toJsonSchema({ at: { type } }, options)).toThrow(/^at: .*revive: true/);
  expect(toJsonSchema({ at: { type } }, { ...options, revive: true }).required).toEqual(['at']);
  expect(toJsonSchema({ at: { type, coerce: true } }, options).required).toEqual(['at']);
});

test.each([
  { when: { if: { live: true }, rules: { sensitive: true } } },
  { contexts: { live: { sensitive: true } } },
])('what is sensitive only under %j shows no default', (secrecy) => {
  const key = { type: 'string', default: 'SECRET' };
  const rules = { live: {}, key: { ...key, ...secrecy }, db: { fields: { key }, ...secrecy } };
  for (const style of ['exact', 'readable']) {
    expect(JSON.stringify(toJsonSchema(rules, { style }))).not.toContain('SECRET');
  }
});

test('a field shows what it holds in either branch of a condition', () => {
  const when = { if: { kind: 'a' }, rules: { equals: 'x' }, otherwise: { equals: 'y' } };
  const rules = strictSchema({ kind: 'string', value: { description: 'Either.', when } });
  expect(toJsonSchema(rules, { style: 'readable' }).properties.value).toEqual({
    description: 'Either.',
    anyOf: [
      { type: 'string', enum: ['x'] },
      { type: 'string', enum: ['y'] },
    ],
  });
});

test('rules that follow stripping or trimming are described', () => {
  const anyOf = [
    { fields: { mail: { type: 'string', trim: true } } },
    { fields: { tel: 'string' } },
  ];
  const described = toJsonSchema(strictSchema({ name: 'string', $root: { anyOf } }), {
    style: 'readable',
  });
  expect(described).toMatchObject({
    required: ['name'],
    anyOf: [{ required: ['mail'] }, { required: ['tel'] }],
  });
});

test('an output is null only if the rules can give that', () => {
  const typeOf = (rules) => toJsonSchema(rules, { style: 'readable', io: 'output' }).type;
  expect(typeOf(strictSchema({ name: 'string' }).check(() => true))).toBe('object');
  expect(typeOf({ $root: { each: {} } })).toBe('array');
  expect(typeOf({ $root: { each: {}, nullable: true } })).toEqual(['array', 'null']);
  expect(
    toJsonSchema({ $root: { transform: () => null } }, { style: 'readable', io: 'output' }),
  ).not.toHaveProperty('not');
});
