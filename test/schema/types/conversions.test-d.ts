import { type Failure, type InferInput, type Schema, schema, validate } from 'paramguard';
import { expectTypeOf, test } from 'vitest';

declare const data: unknown;

test('a function or options under coerce let any input in', () => {
  const query = schema({
    ids: { required: true, each: { type: 'integer' }, coerce: { split: ',' } },
    cents: {
      required: true,
      type: 'integer',
      coerce: (value) => expectTypeOf(value).toBeUnknown(),
    },
    page: { required: true, type: 'integer', coerce: false },
  });
  expectTypeOf(query.validate(data)).toEqualTypeOf<{
    ids: number[];
    cents: number;
    page: number;
  }>();
  expectTypeOf<InferInput<typeof query>>().toEqualTypeOf<{
    ids: unknown;
    cents: unknown;
    page: number;
  }>();
  // @ts-expect-error not a separator
  schema({ ids: { coerce: { split: 1 } } });
});

test('options under option coerce switch it on', () => {
  const rules = { page: { required: true, type: 'integer' } } as const;
  const split = schema(rules, { coerce: { split: ',' } });
  expectTypeOf(split).toEqualTypeOf(schema(rules, { coerce: true }));
  validate(data, rules, { coerce: { split: ',' }, issueText: 'reason' });
  // @ts-expect-error a function is for a field
  validate(data, rules, { coerce: () => 1 });
});

test('a coerced schema gives its output to a function that takes any schema', () => {
  const read = <Output>(source: Schema<Output>) => source.validate(data);
  const query = schema({ page: { required: true, type: 'integer' } }, { coerce: true });
  expectTypeOf(read(query)).toEqualTypeOf<{ page: number }>();
  expectTypeOf(query.validate(data, { partial: true }).page).toEqualTypeOf<number | undefined>();
});

test('normalize lets any text in', () => {
  const rules = { code: { required: true, includedIn: ['eu'], normalize: ['lowercase'] } } as const;
  expectTypeOf(validate(data, rules)).toEqualTypeOf<{ code: 'eu' }>();
  expectTypeOf<InferInput<typeof rules>>().toEqualTypeOf<{ code: string }>();
});

test("a fallback's type joins the output's", () => {
  const settings = schema({
    page: { required: true, type: 'integer', catch: 1 },
    size: { required: true, type: 'integer', catch: null },
    tags: { required: true, each: { type: 'string' }, catch: [] },
    sort: { required: true, includedIn: ['asc', 'desc'], catch: () => 'asc' },
    name: { required: true, type: 'string', transform: (name) => name.length, catch: 'none' },
    note: {
      required: true,
      type: 'string',
      catch: (value, failures) => {
        expectTypeOf(value).toBeUnknown();
        expectTypeOf(failures).toEqualTypeOf<readonly Failure[]>();
        return failures.length;
      },
    },
    off: { required: true, type: 'string', catch: undefined },
  });
  expectTypeOf(settings.validate(data)).toEqualTypeOf<{
    page: number;
    size: number | null;
    tags: string[];
    sort: 'asc' | 'desc';
    name: number | 'none';
    note: string | number;
    off: string;
  }>();
  expectTypeOf<InferInput<typeof settings>['page']>().toBeUnknown();
});

test('a fallback that a condition adds leaves the type unknown', () => {
  const output = validate(data, { a: { type: 'string', contexts: { lax: { catch: 0 } } } });
  expectTypeOf(output.a).toBeUnknown();
});
