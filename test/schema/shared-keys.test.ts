import { schema } from 'paramguard';
import { toJsonSchema } from 'paramguard/json-schema';
import { expect, it, vi } from 'vitest';
import { describeBothAsyncPaths, describeBothPaths, summarize } from '../support/paths.js';

const strip = { unknown: 'strip' };
const names = (...keys) => Object.fromEntries(keys.map((key) => [key, {}]));
const only = (...keys) => ({ fields: names(...keys) });

describeBothPaths('a key that any rule of an object names', ({ run, runField, output }) => {
  it.each([
    ['anyOf after fields', { ...only('id'), anyOf: [only('x')] }],
    ['anyOf before fields', { anyOf: [only('x')], ...only('id') }],
    ['an anyOf within an anyOf', { ...only('id'), anyOf: [{ anyOf: [only('x')] }] }],
    ['with', { ...only('id'), with: schema(names('x')) }],
    ['a function', { fields: () => names('id'), anyOf: [{ fields: () => names('x') }] }],
    ['variants', { variants: { by: 'id', cases: { 1: {} } }, anyOf: [only('x')] }],
    ['a layer', { ...only('id'), when: { if: {}, rules: { anyOf: [only('x')] } } }],
  ])('is known: %s', (_, rules) => {
    const data = { id: 1, x: 2, other: 3 };
    expect(runField(data, rules, strip).output.x).toEqual({ id: 1, x: 2 });
    expect(runField({ id: 1, x: 2 }, rules, { unknown: 'reject' }).failures).toEqual([]);
    expect(runField(data, rules, { unknown: 'reject' }).ok).toBe(false);
  });

  it('is known to each alternative that is a schema, whichever came before', () => {
    const needs = (key) => schema({ [key]: { required: true } });
    const rules = { ...only('id'), anyOf: [needs('number'), needs('iban')] };
    const data = { id: 1, iban: 'DE' };
    expect(runField({ ...data, z: 1 }, rules, strip).output.x).toEqual(data);
    expect(runField(data, rules, { unknown: 'reject' }).failures).toEqual([]);
  });

  it('is known within fields that two alternatives share', () => {
    const shared = { to: only('id') };
    const needs = (key) => schema({ to: { fields: { [key]: { required: true } } } });
    const anyOf = ['number', 'iban'].map((key) => ({ fields: shared, with: needs(key) }));
    const data = { to: { id: 1, iban: 'DE' } };
    expect(runField(data, { anyOf }, strip).output.x).toEqual(data);
  });

  it('is known at $root', () => {
    const rules = { id: {}, $root: { anyOf: [only('x')] } };
    expect(output({ id: 1, x: 2, z: 3 }, rules, strip)).toEqual({ id: 1, x: 2 });
    expect(run({ id: 1, x: 2 }, rules, { unknown: 'reject' }).ok).toBe(true);
  });

  it('is known in the objects within', () => {
    const rows = (...keys) => ({ fields: { rows: { each: only(...keys) } } });
    const { output } = runField(
      { rows: [{ a: 1, b: 2, z: 3 }] },
      { ...rows('a'), anyOf: [rows('b')] },
      strip,
    );
    expect(output.x).toEqual({ rows: [{ a: 1, b: 2 }] });
  });

  it('is not known if the alternative that won has no fields', () => {
    const rules = {
      ...only('id'),
      anyOf: [{ fields: { admin: { type: 'boolean' } } }, { minLength: 1 }],
    };
    expect(runField({ id: 1, admin: 'x' }, rules, strip).output.x).toEqual({ id: 1 });
    expect(runField({ id: 1, admin: 'x' }, rules, { unknown: 'reject' }).ok).toBe(false);
  });

  it('is found without trying all ways through rules that are made anew', () => {
    const node = vi.fn(() => ({
      anyOf: ['a', 'b'].map((key) => ({ fields: () => ({ [key]: {}, next: node() }) })),
    }));
    const nested = (more) =>
      Array.from({ length: 24 }).reduce((next) => ({ b: 1, ...more, next }), undefined);
    expect(runField(nested({ z: 1 }), node(), strip).output.x).toEqual(nested());
    expect(node.mock.calls.length).toBeLessThan(20_000);
  });

  it('is stripped if only the alternative that lost names it', () => {
    const rules = { ...only('id'), anyOf: [{ fields: { x: { min: 5 } } }, only('y')] };
    expect(runField({ id: 1, x: 2, y: 3 }, rules, strip).output.x).toEqual({ id: 1, y: 3 });
  });
});

it('is allowed by the JSON Schema too', () => {
  const exported = toJsonSchema({ id: {}, $root: { anyOf: [only('x')] } }, { unknown: 'reject' });
  expect(exported).toMatchObject({ properties: { id: {}, x: {} }, additionalProperties: false });
});

describeBothAsyncPaths('of the alternatives that strip keys', (waiting, direct) => {
  it.each([
    ['one that keeps all wins', { one: 1 }, [only('three'), only('one')], { one: 1 }],
    [
      'the one that keeps most wins',
      { a: 1, b: 2, c: 3 },
      [only('a'), only('b', 'c')],
      { b: 2, c: 3 },
    ],
    ['the first of equals wins', { a: 1, b: 2 }, [only('a'), only('b')], { a: 1 }],
    [
      'keys in members count',
      [{ one: 1 }],
      [{ each: only('three') }, { each: only('one') }],
      [{ one: 1 }],
    ],
    [
      'keys beneath a stripped one count',
      { a: { x: 1, y: 2, z: 3 } },
      [only('b'), { fields: { a: only('x') } }],
      { a: { x: 1 } },
    ],
    ['a failing one never wins', { a: 1 }, [only('b'), { fields: { a: { min: 2 } } }], {}],
  ])('%s', async (_, x, anyOf, expected) => {
    expect(direct.output({ x }, { x: { anyOf } }, strip).x).toEqual(expected);
    const slow = anyOf.map((rules) => ({ ...rules, check: async () => true }));
    expect((await waiting.run({ x }, { x: { anyOf: slow } }, strip)).output.x).toEqual(expected);
  });
});

describeBothPaths("a container's rules", ({ runField }) => {
  it.each([
    [['x', ' x'], { distinct: true, each: { trim: true } }, 'distinct'],
    [[1, '1'], { distinct: true, each: { type: 'integer', coerce: true } }, 'distinct'],
    [[1, '1'], { distinct: true, coerce: true, tuple: [{}, { type: 'integer' }] }, 'distinct'],
    [[{ id: 'a' }, {}], { distinct: 'id', arrayOfHashes: { id: { default: 'a' } } }, 'distinct'],
    [[{ a: 1, z: 1 }, { a: 1 }], { distinct: true, unknown: 'strip', each: only('a') }, 'distinct'],
    [
      ['x', ' x'],
      { distinct: true, each: { trim: true, transform: (text) => [text] } },
      'distinct',
    ],
    [['x', ' x'], { distinct: true, anyOf: [{ each: { trim: true } }] }, 'distinct'],
    [
      ['x', ' x'],
      { distinct: true, with: schema({ $root: { each: { trim: true } } }) },
      'distinct',
    ],
    [
      [{ id: 'a' }, { id: ' a' }],
      { distinct: 'id', each: { fields: { id: { trim: true } }, transform: () => 1 } },
      'distinct',
    ],
    [[' x'], { notIncludedIn: [['x']], each: { trim: true } }, 'notIncludedIn'],
    [{ z: 1 }, { presence: true, unknown: 'strip', ...only('a') }, 'presence'],
    [{ z: 1 }, { minLength: 1, unknown: 'strip', ...only('a') }, 'minLength'],
  ])('hold for the prepared members of %j', (value, rules, rule) => {
    expect(summarize(runField(value, rules))).toEqual([`x ${rule}`]);
  });

  it('do not judge what a transform makes of members', () => {
    const rules = {
      distinct: true,
      equals: ['ab', 'cd'],
      each: { transform: (text) => text.length },
    };
    expect(runField(['ab', 'cd'], rules).output.x).toEqual([2, 2]);
  });
});

describeBothPaths('where unknown keys are stripped, anyOf', ({ runField }) => {
  const kept = (value, rules, options = {}) =>
    runField(value, rules, { ...strip, ...options }).output?.x;
  const anyObject = { type: 'object' };

  it('prefers the alternative that names most keys to one that takes any', () => {
    const data = { name: 'a', admin: true };
    expect(kept(data, { anyOf: [only('name'), anyObject] })).toEqual({ name: 'a' });
    expect(kept(data, { anyOf: [anyObject, only('name')] })).toEqual({ name: 'a' });
    expect(kept({ ...data, ...new Array(500).fill(0) }, { anyOf: [only('name'), {}] })).toEqual({
      name: 'a',
    });
    const holding = (user) => ({ fields: { user } });
    expect(kept({ user: data }, { anyOf: [only('name'), anyObject].map(holding) })).toEqual({
      user: { name: 'a' },
    });
    expect(kept({ admin: true }, { anyOf: [anyObject, only('name')] })).toEqual({ admin: true });
    expect(kept(data, { anyOf: [only('name'), { values: {} }] })).toEqual(data);
  });

  it('does not know a nested key that only a losing alternative names', () => {
    const loser = { fields: { to: only('admin'), tag: { required: true } } };
    const data = { to: { id: 1, admin: true } };
    for (const rules of [
      { fields: { to: only('id') }, anyOf: [loser, {}] },
      { anyOf: [loser, only('other')], fields: { to: only('id') } },
      { with: schema({ to: only('id') }), anyOf: [loser, anyObject] },
    ]) {
      expect(kept(data, rules)).toEqual({ to: { id: 1 } });
      expect(runField(data, rules, { unknown: 'reject' }).ok).toBe(false);
      expect(kept({ ...data, tag: 1 }, rules)).toEqual({ ...data, tag: 1 });
    }
  });

  it.each([
    ['as they are', (shape) => shape],
    ['from functions', (shape) => () => ({ ...shape })],
  ])('keeps the valid keys of many shapes that each have an anyOf, %s', (_, give) => {
    const shapes = Array.from({ length: 12 }, (_, at) => {
      const choices = at < 11 ? [only('z'), only('a')] : [only('a', 'b'), only('a')];
      return {
        fields: give({ part: { anyOf: choices.map(({ fields }) => ({ fields: give(fields) })) } }),
      };
    });
    const part = { a: 1, b: 2 };
    expect(kept({ part }, { anyOf: shapes }, { codegen: false })).toEqual({ part });
    expect(kept({ part }, { anyOf: shapes })).toEqual({ part });
  });

  it('keeps the keys beside rules that its alternatives share, at any depth', () => {
    const deep = (inner) => Array.from({ length: 6 }).reduce((next) => ({ next }), inner);
    const rules = (inner) =>
      Array.from({ length: 6 }).reduce((fields) => ({ next: { fields } }), inner);
    const shared = rules({ id: {} });
    const anyOf = ['a', 'b'].map((key) => ({
      fields: shared,
      with: schema(rules({ [key]: { required: true } })),
    }));
    expect(kept(deep({ id: 1, b: 2, z: 3 }), { anyOf })).toEqual(deep({ id: 1, b: 2 }));
  });
});
