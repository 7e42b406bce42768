import { safeValidate } from 'paramguard';
import { expect, it } from 'vitest';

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
