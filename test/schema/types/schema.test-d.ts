import type { StandardSchemaV1 } from '@standard-schema/spec';
import { type Infer, type Result, type Schema, schema, validate } from 'paramguard';
import { expectTypeOf, test } from 'vitest';

declare const data: unknown;
type User = { id: number; name: string };
const user = schema({
  id: { required: true, type: 'integer' },
  name: { required: true, type: 'string' },
});

test('methods give the output', () => {
  expectTypeOf<Infer<typeof user>>().toEqualTypeOf<User>();
  expectTypeOf(user.validate(data)).toEqualTypeOf<User>();
  expectTypeOf(user.safeValidate(data)).toEqualTypeOf<Result<User>>();
  expectTypeOf(user.validateAsync(data)).toEqualTypeOf<Promise<User>>();
  expectTypeOf(user.safeValidateAsync(data)).toEqualTypeOf<Promise<Result<User>>>();
  expectTypeOf(user.validate(data, { partial: true }).id).toEqualTypeOf<number | undefined>();
  expectTypeOf(user.rules.id.type).toEqualTypeOf<'integer'>();
});

test('a schema is accepted wherever rules are', () => {
  expectTypeOf(validate(data, user)).toEqualTypeOf<User>();
  expectTypeOf(schema(user).pick('id').validate(data)).toEqualTypeOf<{ id: number }>();
  const output = validate(data, {
    owner: { required: true, fields: user, check: (owner) => owner.id > 0 },
    members: { required: true, arrayOfHashes: user },
  });
  expectTypeOf(output).toEqualTypeOf<{ owner: User; members: User[] }>();
});

test('Schema<Output> names any schema with that output', () => {
  const named: Schema<User> = user;
  const any: Schema = user;
  expectTypeOf(validate(data, named)).toEqualTypeOf<User>();
  expectTypeOf(validate(data, any)).toBeUnknown();
  expectTypeOf(validate(data, { a: { required: true, fields: named } }).a).toEqualTypeOf<User>();
  // @ts-expect-error nothing checked an email
  const wrong: Schema<{ email: string }> = user;
  // @ts-expect-error nothing checked an email
  const inline: Schema<{ email: string }> = schema({ id: { required: true } });
  return [wrong, inline];
});

test('derived schemas', () => {
  const extended = user.extend({ id: { required: true, isUuid: true, transform: (id) => [id] } });
  const merged = user.extend(schema({ at: { required: true, type: 'date' } }));
  const picked = user.pick('id');
  const omitted = user.omit('id');
  const patch = user.partial();
  expectTypeOf<Infer<typeof extended>>().toEqualTypeOf<{ id: string[]; name: string }>();
  expectTypeOf<Infer<typeof merged>>().toEqualTypeOf<{ id: number; name: string; at: Date }>();
  expectTypeOf<Infer<typeof picked>>().toEqualTypeOf<{ id: number }>();
  expectTypeOf<Infer<typeof omitted>>().toEqualTypeOf<{ name: string }>();
  expectTypeOf<Infer<typeof patch>>().toEqualTypeOf<{
    id?: number | undefined;
    name?: string | undefined;
  }>();
  // @ts-expect-error not a field
  user.pick('id', 'email');
});

test("a schema's options hold for its methods and for schemas derived from it", () => {
  const patch = schema(user.rules, { partial: true });
  const id = schema(user.rules, { processOutput: (output) => output.id });
  expectTypeOf(patch.pick('id').validate(data)).toEqualTypeOf<{ id?: number | undefined }>();
  expectTypeOf(id.validate(data)).toEqualTypeOf<number>();
  expectTypeOf(id.omit('name').validate(data)).toEqualTypeOf<number>();
});

test('is narrows to what was sent, not to what it would become', () => {
  const form = schema({
    name: { required: true, type: 'string', transform: (name) => name.length },
    page: { type: 'integer', default: 1, nullable: false },
    size: { required: true, type: 'integer', coerce: true },
    sort: { required: true, includedIn: ['asc', 'desc'], trim: true },
  });
  if (form.is(data)) {
    expectTypeOf(data).toEqualTypeOf<{
      name: string;
      page?: number | undefined;
      size: unknown;
      sort: string;
    }>();
  }
  const coerced = schema(user.rules, { coerce: true });
  const prepared = schema(user.rules, { processInput: (input) => JSON.parse(String(input)) });
  const listed = schema(user.rules, { processInput: [(input) => String(input), () => 1] });
  expectTypeOf<StandardSchemaV1.InferInput<typeof coerced>>().toEqualTypeOf<{
    id: unknown;
    name: unknown;
  }>();
  expectTypeOf<StandardSchemaV1.InferInput<typeof prepared>>().toBeUnknown();
  expectTypeOf<StandardSchemaV1.InferInput<typeof listed>>().toBeUnknown();
});

test('a schema is a Standard Schema', () => {
  expectTypeOf(user).toExtend<StandardSchemaV1<User, User>>();
  expectTypeOf<StandardSchemaV1.InferOutput<typeof user>>().toEqualTypeOf<User>();
});
