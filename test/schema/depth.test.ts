import { configure, createValidator, safeValidate, schema } from 'paramguard';
import { describe, expect, it } from 'vitest';
import { at } from '../support/warm.js';

const nested = (depth) => Array.from({ length: depth }).reduce((next) => ({ next }), {});
const chain = { next: { fields: () => chain } };

it('fails data that is deeper than the stack, when maxDepth is set higher still', () => {
  const { failures } = safeValidate(nested(100_000), chain, { maxDepth: Infinity });
  expect(failures.map(({ rule }) => rule)).toEqual(['maxDepth']);
});

it('reaches the default maxDepth through several alternatives at each level', () => {
  const scalars = ['string', 'number', 'boolean', 'bigint', 'date'].map((type) => ({ type }));
  const node = { next: { anyOf: [...scalars, { fields: () => node }] } };
  expect(safeValidate(nested(127), node).ok).toBe(true);
  expect(safeValidate(nested(128), node).failures[0].path).toHaveLength(128);
});

describe.each(['cold', 'recognised', 'hot'])('recursion in two layers, %s', (temperature) => {
  const folders = (depth) =>
    Array.from({ length: depth }).reduce((child) => ({ kind: 'folder', size: 1, child }), {
      kind: 'file',
      size: 1,
    });
  const sizesIn = (node) => (node ? [node.size, ...sizesIn(node.child)] : []);

  function rules() {
    const child = () => ({
      fields: () => entry,
      variants: { by: 'kind', cases: { file: {}, folder: () => folder } },
    });
    const entry = { size: { transform: (size) => size * 10 }, child: child() };
    const folder = { child: { required: true, ...child() } };
    return { child: child() };
  }

  it.each([
    ['plain rules', rules],
    ['a schema', () => schema(rules())],
  ])('applies what functions give once to each object: %s', (_, make) => {
    configure({})();
    at(temperature, () => {
      const { output } = safeValidate({ child: folders(60) }, make());
      expect(sizesIn(output.child)).toEqual(new Array(61).fill(10));
    });
  });
});

it('applies it once in the call where the rules are first recognised', () => {
  for (const offset of [0, 1]) {
    configure({})();
    const shared = { size: { transform: (size) => size * 10 } };
    const again = { if: () => true, rules: { fields: () => shared } };
    if (offset) safeValidate({ size: 1 }, shared);
    const sizes = Array.from({ length: 300 }, () => {
      const rules = { file: { fields: () => shared, when: again } };
      return safeValidate({ file: { size: 1 } }, rules).output.file.size;
    });
    expect(new Set(sizes)).toEqual(new Set([10]));
  }
});

it("applies it once with another validator's schema in between", () => {
  const shared = { size: { transform: (size) => size * 10 } };
  const file = {
    fields: () => shared,
    when: { if: () => true, rules: { fields: createValidator().schema({ name: {} }) } },
    variants: { by: 'kind', cases: { a: () => shared } },
  };
  const size = () => safeValidate({ file: { kind: 'a', size: 1 } }, { file }).output.file.size;
  expect(new Set(Array.from({ length: 300 }, size))).toEqual(new Set([10]));
});

describe('two layers that make new rules at each level', () => {
  const folders = (depth) =>
    Array.from({ length: depth }).reduce((child) => ({ kind: 'folder', child }), {
      kind: 'folder',
    });
  const byCase = (next) => ({
    fields: next(),
    variants: { by: 'kind', cases: { folder: next() } },
  });
  const byWhen = (next) => ({ fields: next(), when: { if: {}, rules: { fields: next() } } });

  it.each([byCase, byWhen])('apply one function once: %o', (layered) => {
    const entry = () => ({ kind: { type: 'string' }, child: layered(() => entry) });
    expect(safeValidate(folders(100), entry()).ok).toBe(true);
    expect(schema(entry()).safeValidate(folders(100)).ok).toBe(true);
  });

  it.each([byCase, byWhen])(
    'are merged though each is a new function, until they are refused: %o',
    (layered) => {
      const entry = () => ({ kind: { type: 'string' }, child: layered(() => () => entry()) });
      expect(safeValidate(folders(14), entry()).ok).toBe(true);
      expect(() => safeValidate(folders(30), entry())).toThrow(
        /let their `fields` be the same function/,
      );
    },
  );
});
