// The shapes that generators of clients, such as openapi-typescript, turn into the right types.
import { strictSchema } from 'paramguard';
import { toJsonSchema } from 'paramguard/json-schema';
import { describe, expect, test } from 'vitest';

describe.each(['openapi-3.0', 'openapi-3.1'])('in %s', (target) => {
  const described = (rules) => toJsonSchema(strictSchema(rules), { style: 'readable', target });
  const tagged = (name, tag) => {
    const cases = { [name]: strictSchema({ v: tag }, { meta: { id: 'Case' } }) };
    return described({ $root: { variants: { by: 'v', cases } } });
  };

  test('only tags that are text have a discriminator', () => {
    expect(tagged(1, { equals: 1 })).not.toHaveProperty('discriminator');
    expect(tagged(true, { equals: true })).not.toHaveProperty('discriminator');
    expect(tagged(1, { equals: '1' }).discriminator.mapping).toHaveProperty('1');
  });

  test('a tag that is added to a named case does not stand beside its reference', () => {
    expect(tagged('a', 'string').oneOf[0]).toMatchObject({
      properties: { v: { enum: ['a'] } },
      allOf: [{ $ref: expect.stringContaining('Case') }],
    });
  });

  test.each([
    { a: 'string', b: { type: 'string', optional: true, requiredIf: { a: 'x' } } },
    { a: 'string', $root: { anyOf: [{ fields: { b: 'string' } }, { fields: { c: 'string' } }] } },
    { $root: { isIp: true } },
  ])('no anyOf stands beside what it narrows: %j', (rules) => {
    expect(described(rules)).not.toHaveProperty('anyOf');
  });
});
