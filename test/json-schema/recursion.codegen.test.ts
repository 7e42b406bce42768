import { schema, strictSchema } from 'paramguard';
import { toJsonSchema } from 'paramguard/json-schema';
import { describe, expect, it } from 'vitest';
import { compile } from './ajv.js';

it('exports rules that recurse through both fields and a case', () => {
  const node = { next: { variants: { by: 'is', cases: { one: () => node } }, fields: () => node } };
  expect(JSON.stringify(toJsonSchema(node))).toContain('"$ref"');
});

describe.each([
  ['schema', schema],
  ['strictSchema', strictSchema],
])('in a %s', (_, make) => {
  const lit = { v: { required: true, type: 'number' } };
  const nest = (v) => [1, 2, 3, 4, 5].reduce((e) => ({ op: 'not', e }), { op: 'lit', v });
  const byOp = (cases) => ({ required: true, variants: { by: 'op', cases: { lit, ...cases } } });

  it.each([
    ['exact', {}],
    ['readable', {}],
    ['readable', { fields: { note: { required: false, type: 'string' } } }],
  ])('a case that is a function recurses in the %s style, beside %j', (style, shared) => {
    const e = { ...shared, ...byOp({ not: () => ({ e }) }) };
    const passes = compile(toJsonSchema(make({ e }, { unknown: 'keep' }), { style }));
    expect([passes({ e: nest(1) }), passes({ e: nest('one') })]).toEqual([true, false]);
  });

  it('cases that are made anew at each level end', () => {
    const e = () =>
      byOp({
        not: () => ({ e: e() }),
        and: () => ({ a: e(), b: e() }),
        or: () => ({ c: e(), d: e() }),
      });
    const rules = make({ e: e() });
    expect(compile(toJsonSchema(rules, { style: 'readable' }))({ e: nest(1) })).toBe(true);
    expect(() => toJsonSchema(rules, { target: 'openai-strict' })).toThrow('nests without end');
  });

  it.each(['exact', 'readable'])('an id that is made anew in itself is one %s schema', (style) => {
    const node = () =>
      make({ next: { required: true, fields: () => node() } }, { meta: { id: 'Node' } });
    expect(toJsonSchema(node(), { style }).properties).toEqual({ next: { $ref: '#' } });
  });
});
