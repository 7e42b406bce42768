import { strictSchema } from 'paramguard';
import { toJsonSchema, toStandardJsonSchema } from 'paramguard/json-schema';
import { describe, expect, test } from 'vitest';

const target = 'draft-2020-12';
const forTool = (rules) => strictSchema(rules)['~standard'].jsonSchema.input({ target });
const forModel = (rules, target) => toJsonSchema(strictSchema(rules), { target });
const text = { type: 'string' };
const tree = (kids) => {
  const rules = strictSchema(
    { kids: { ...kids, each: { fields: () => rules } } },
    { meta: { id: 'Tree' } },
  );
  return rules;
};

describe("a tool's input", () => {
  test('tells its conditions, and has none at the top', () => {
    const { description, ...rest } = forTool({
      by: 'string',
      mail: { type: 'string', optional: true, requiredIf: { by: 'mail' } },
      tel: { type: 'string', optional: true, requiredIf: { by: 'tel' } },
    });
    expect(Object.keys(rest)).toEqual(['$schema', 'type', 'properties', 'required']);
    expect(description).toMatch(/then: {"required":\["mail"\]}.*then: {"required":\["tel"\]}/);
  });

  test('joins the cases at the top into one object', () => {
    const card = strictSchema({ by: { equals: 'card' }, pin: 'string' }, { meta: { id: 'Card' } });
    const { $schema: _, ...top } = forTool({
      $root: { variants: { by: 'by', cases: { card, cash: {} } } },
    });
    expect(top).toEqual({
      type: 'object',
      properties: { by: { ...text, enum: ['card', 'cash'] }, pin: text },
      required: ['by'],
      description: expect.stringContaining('"enum":["card"]},"pin":{}},"required":["by","pin"]'),
    });
  });

  test('has the fields of both outcomes of a condition at the top', () => {
    const when = {
      if: { kind: 'a' },
      rules: { fields: { a: 'string' } },
      otherwise: { fields: { b: 'string' } },
    };
    const { properties, required } = forTool({ kind: 'string', $root: { when } });
    expect([Object.keys(properties).sort(), required]).toEqual([['a', 'b', 'kind'], ['kind']]);
  });

  test('has a list of choices for each type', () => {
    expect(forTool({ a: { includedIn: ['x', 1, true] } }).properties.a.anyOf).toEqual([
      { type: 'string', enum: ['x'] },
      { type: 'integer', enum: [1] },
      { type: 'boolean', enum: [true] },
    ]);
  });

  test('refers to a definition, and not to its top', () => {
    const { properties, $defs } = tree({})['~standard'].jsonSchema.input({ target });
    expect(properties.kids.items).toEqual({ $ref: '#/$defs/Tree' });
    expect($defs.Tree.properties).toEqual(properties);
  });

  test('is all that is narrowed: the output and the readable style keep their conditions', () => {
    const rules = strictSchema({ a: 'string', b: { optional: true, requiredIf: { a: 'x' } } });
    const { input, output } = rules['~standard'].jsonSchema;
    expect(output({ target })).toHaveProperty('if');
    expect(input({ target, libraryOptions: { style: 'readable' } })).toHaveProperty('if');
  });
});

test.each([
  [/^[a-z]{2,8}$/, true, true],
  [/^(?:a|b)\(?=$/, true, true],
  [/^[(?=]$/, true, true],
  [/^a\\1$/, true, true],
  [/\bword\b/, true, false],
  [/^a{1,5000}$/, true, false],
  [/^(?=a)\w+$/, false, false],
  [/[ab](?<!a)b/, false, false],
  [/^(a)\1$/, false, false],
  [/^(?<year>\d+)$/, false, false],
  [/^[\p{L}]+$/u, false, false],
])('the pattern %s is kept for OpenAI: %s, and for Anthropic: %s', (format, openai, anthropic) => {
  const formOf = (isKept) =>
    isKept
      ? { ...text, pattern: format.source }
      : { ...text, description: `pattern: ${JSON.stringify(format.source)}` };
  const rules = { a: { ...text, format } };
  expect(forTool(rules).properties.a).toEqual(formOf(openai));
  expect(forModel(rules, 'openai-strict').properties.a).toEqual(formOf(openai));
  expect(forModel(rules, 'anthropic').properties.a).toEqual(formOf(anthropic));
});

describe('anthropic', () => {
  test('closes objects, leaves optional fields optional and tells bounds', () => {
    expect(forModel({ n: { type: 'integer', min: 1 }, s: 'url?' }, 'anthropic')).toEqual({
      type: 'object',
      properties: {
        n: { type: 'integer', description: 'minimum: 1' },
        s: { ...text, format: 'uri' },
      },
      required: ['n'],
      additionalProperties: false,
    });
  });

  test.each([
    [{ a: tree({ optional: true }) }, 'Tree recurses, which anthropic does not allow'],
    [{ a: { values: 'string' } }, '$root.a: an object without named fields'],
    [{ $root: { each: 'string' } }, 'anthropic needs one object at the top'],
    [{ a: 'file' }, 'a: a model cannot send a file'],
  ])('refuses what it cannot take: %#', (rules, message) => {
    expect(() => forModel(rules, 'anthropic')).toThrow(message);
  });
});

describe('gemini', () => {
  test('takes records, tuples and a list at the top', () => {
    const each = { fields: { r: { values: 'string' }, t: { tuple: ['string', 'number'] } } };
    expect(forModel({ $root: { each } }, 'gemini').items.properties).toMatchObject({
      r: { additionalProperties: text },
      t: { prefixItems: [text, { type: 'number' }], minItems: 2, maxItems: 2 },
    });
  });

  test('takes recursion only in an optional field', () => {
    expect(forModel({ a: tree({ optional: true }) }, 'gemini').$defs).toHaveProperty('Tree');
    expect(() => forModel({ a: tree({}) }, 'gemini')).toThrow('only in an optional field');
  });
});

test.each(['anthropic', 'gemini'])('%s stays the target when a library asks for a draft', (own) => {
  const rules = strictSchema({ a: { type: 'string', minLength: 2 } });
  const { jsonSchema } = toStandardJsonSchema(rules, { target: own })['~standard'];
  expect(jsonSchema.input({ target: 'draft-07' })).toEqual(toJsonSchema(rules, { target: own }));
});
