import { schema, strictSchema } from 'paramguard';
import { toJsonSchema } from 'paramguard/json-schema';
import { describe, expect, it } from 'vitest';
import { Components } from '../../src/json-schema/components.js';

const meta = { id: 'Tree', description: 'A tree.' };
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });

/** The components after each of the rules has been described, as for one route after another. */
function componentsOf(...all) {
  const components = new Components('openapi-3.1');
  for (const rules of all) components.describe(rules);
  return { ...components.schemas };
}

describe('recursive rules with an id refer to their own component', () => {
  const tree = { kids: { required: true, each: { fields: () => tree } } };
  const strict = { kids: { each: { fields: () => strict } } };
  const Tree = {
    type: 'object',
    description: 'A tree.',
    properties: { kids: { type: 'array', items: ref('Tree') } },
    required: ['kids'],
  };

  it.each([
    ['a schema', () => schema(tree, { meta })],
    ['a strict schema', () => strictSchema(strict, { meta })],
    ['a field', () => ({ top: { fields: tree, meta } })],
  ])('in %s', (_, make) => {
    expect(componentsOf(make(), make())).toEqual({ Tree });
  });

  it('in fields that lead back to the top', () => {
    const side = { required: true, fields: () => node, meta };
    const node = { left: side, right: side };
    expect(componentsOf(node, node)).toMatchObject({
      Tree: { properties: { left: ref('Tree'), right: ref('Tree') } },
    });
    expect(Object.keys(componentsOf(node))).toEqual(['Tree']);
  });

  it('by way of other rules', () => {
    const owner = { pet: { required: true, fields: () => pet } };
    const pet = { owner: { required: true, fields: () => owner } };
    const components = componentsOf(schema(owner, { meta }));
    expect(Object.keys(components)).toEqual(['Tree']);
    expect(components.Tree.properties.pet.properties.owner).toEqual(ref('Tree'));
  });

  it('unless an option holds for the top only', () => {
    const { Tree, schema1 } = componentsOf(schema(tree, { meta, partial: true }));
    expect([Tree.required, schema1.required]).toEqual([undefined, ['kids']]);
  });

  it('and a field with an id may hold others in two places', () => {
    const rules = { wood: { fields: { first: { fields: tree } }, meta: { id: 'Wood' } } };
    expect(componentsOf(rules, rules)).toHaveProperty('Wood');
  });
});

it('a made-up name leaves a later id alone', () => {
  const named = (id) => schema({ [id]: {} }, { meta: { id } });
  const a = named('A');
  const loop = { next: { fields: () => loop } };
  const rules = {
    a,
    again: { with: a, unknown: 'reject' },
    loop: { fields: loop },
    b: named('A2'),
    c: named('schema1'),
  };
  const { $defs } = toJsonSchema(rules, { style: 'readable' });
  const keys = Object.entries($defs).map(([name, node]) => [name, ...Object.keys(node.properties)]);
  expect(Object.fromEntries(keys)).toEqual({
    A: 'A',
    A3: 'A',
    schema2: 'next',
    A2: 'A2',
    schema1: 'schema1',
  });
});

it('a field with an id has a version for each branch of a condition', () => {
  const when = { if: { big: true }, rules: { min: 5 }, otherwise: { max: 4 } };
  const { $defs } = toJsonSchema(
    { big: {}, n: { type: 'integer', meta: { id: 'N' }, when } },
    { style: 'readable' },
  );
  expect($defs).toEqual({
    N: { type: 'integer', minimum: 5 },
    N2: { type: 'integer', maximum: 4 },
  });
});

it.each(['exact', 'readable'])('a check leaves the %s output under an id as it is', (style) => {
  const user = strictSchema({ name: 'string' }, { meta: { id: 'User' } });
  const both = strictSchema({ checked: user.check(() => true), user });
  const { $defs, required } = toJsonSchema(both, { style, io: 'output', unrepresentable: 'omit' });
  expect([Object.keys($defs), $defs.User.type]).toEqual([['User'], 'object']);
  expect(required).toEqual(['checked', 'user']);
});
