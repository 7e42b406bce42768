import { toJsonSchema } from 'paramguard/json-schema';
import { expect, it } from 'vitest';

it('exports rules that recurse through both fields and a case', () => {
  const node = { next: { variants: { by: 'is', cases: { one: () => node } }, fields: () => node } };
  expect(JSON.stringify(toJsonSchema(node))).toContain('"$ref"');
});
