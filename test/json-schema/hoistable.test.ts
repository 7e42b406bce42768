import { schema, strictSchema } from 'paramguard';
import { toJsonSchema } from 'paramguard/json-schema';
import { expect, test } from 'vitest';

const target = 'openapi-3.0';
const asked = (rules, io = 'input') => rules['~standard'].jsonSchema[io]({ target });
const address = strictSchema(
  { city: 'string', floor: { type: 'integer', default: 0 } },
  { meta: { id: 'Address' } },
);
const order = strictSchema({ to: address });

test('a library that asks for OpenAPI 3.0 finds the named parts under definitions', () => {
  expect(asked(order)).toMatchObject({
    properties: { to: { $ref: '#/definitions/Address' } },
    definitions: { Address: { required: ['city'] } },
  });
});

test('toJsonSchema keeps them under an extension, which is valid in place', () => {
  expect(toJsonSchema(order, { target, style: 'readable' })).toHaveProperty('x-definitions');
});

test('an output that differs from the input has a name of its own', () => {
  const { properties, definitions } = asked(order, 'output');
  expect(properties.to).toEqual({ $ref: '#/definitions/AddressOutput' });
  expect(Object.keys(definitions)).toEqual(['AddressOutput']);

  const same = schema({ city: { type: 'string' } }, { meta: { id: 'Place' } });
  expect(Object.keys(asked(schema({ same }), 'output').definitions)).toEqual(['Place']);
});

test('a top with an id is a part too, to which its recursion refers', () => {
  const tree = strictSchema({ kids: { each: { fields: () => tree } } }, { meta: { id: 'Tree' } });
  const { definitions, ...top } = asked(tree);
  expect(top.properties.kids.items).toEqual({ $ref: '#/definitions/Tree' });
  expect(definitions).toEqual({ Tree: top });
});

test('recursive rules without an id share a name only if they are alike', () => {
  const nameOf = (key) => {
    const rules = { [key]: { required: true, each: { fields: () => rules } } };
    const { properties, definitions } = asked(schema(rules));
    const [name] = Object.keys(definitions);
    expect(properties[key].items).toEqual({ $ref: `#/definitions/${name}` });
    return name;
  };
  expect(nameOf('replies')).toBe(nameOf('replies'));
  expect(nameOf('replies')).not.toBe(nameOf('folders'));
});

test('a discriminator maps to the components that its cases become', () => {
  const card = strictSchema({ by: { equals: 'card' } }, { meta: { id: 'Card' } });
  const { pay } = asked(
    strictSchema({ pay: { variants: { by: 'by', cases: { card } } } }),
  ).properties;
  expect(pay.oneOf).toEqual([{ $ref: '#/definitions/Card' }]);
  expect(pay.discriminator.mapping).toEqual({ card: '#/components/schemas/Card' });
});
