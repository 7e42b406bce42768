import { schema, validate } from 'paramguard';
import { expect, it } from 'vitest';
import { z } from 'zod';

it("points to `with` when another library's schema stands in for rules", () => {
  expect(() => validate({}, { name: z.string() })).toThrow(/^name: .*\{ with: schema \}/);
  expect(() => schema({ name: z.string() })).toThrow(/^name: .*\{ with: schema \}/);
  expect(() => validate({}, z.object({}))).toThrow(/\{ with: schema \}/);
});
