import type { StandardSchemaV1 } from '@standard-schema/spec';
import { defineRules, type Infer, type Rules, schema, validate } from 'paramguard';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';

declare const data: unknown;
const item = schema({ sku: { required: true, type: 'string', transform: (sku) => sku.length } });
type Item = { sku: number };

test('a schema as a field means `{ with: schema }`', () => {
  const short = schema({ item });
  const long = schema({ item: { with: item } });
  expectTypeOf(short.validate(data)).toEqualTypeOf<{ item?: Item | null | undefined }>();
  expectTypeOf(short['~standard']).toEqualTypeOf(long['~standard']);
  expectTypeOf(short.partial()['~standard']).toEqualTypeOf(long.partial()['~standard']);
  expectTypeOf<StandardSchemaV1.InferInput<typeof short>>().toEqualTypeOf<{
    item?: { sku: string } | null | undefined;
  }>();
  expectTypeOf(item.extend({ item }).validate(data).item).toEqualTypeOf<Item | null | undefined>();
});

test('a schema stands wherever field rules do', () => {
  const output = validate(data, {
    list: { required: true, each: item },
    pair: { required: true, tuple: [item, { type: 'string' }] },
    record: { required: true, values: item },
    either: { required: true, anyOf: [item, { type: 'string' }] },
    nested: { required: true, fields: { item } },
    sometimes: { when: { if: { a: 1 }, rules: item }, contexts: { admin: item } },
  });
  expectTypeOf(output).toEqualTypeOf<{
    list: Item[];
    pair: [Item, string];
    record: { [key: string]: Item };
    either: Item | string;
    nested: { item?: Item | null | undefined };
    sometimes?: unknown;
  }>();
  expectTypeOf(validate(data, { $root: item })).toEqualTypeOf<Item>();
  expectTypeOf(validate(data, { $root: item, id: {} })).toEqualTypeOf<Item>();
});

test('callbacks beside and above a schema keep their types', () => {
  const rules = defineRules({
    item,
    name: { required: true, type: 'string', transform: (name) => name.length },
    list: { required: true, each: item, transform: (items) => items.map(({ sku }) => sku) },
  });
  expectTypeOf<Infer<typeof rules>>().toEqualTypeOf<{
    item?: Item | null | undefined;
    name: number;
    list: number[];
  }>();
});

test('plain `Rules` may hold schemas', () => {
  const rules: Rules = { item, list: { each: item }, pair: { tuple: [item] } };
  expectTypeOf(validate(data, rules).item).toBeUnknown();
});

test("another library's schema still needs `with`", () => {
  // @ts-expect-error not one of our schemas
  schema({ name: z.string() });
});
