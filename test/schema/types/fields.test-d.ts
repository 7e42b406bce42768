import { defineField, type InferInput, schema, validate } from 'paramguard';
import { expectTypeOf, test } from 'vitest';

declare const data: unknown;

enum Role {
  Admin = 'admin',
  Member = 'member',
}
enum Level {
  Low,
  High,
}
const Size = { Small: 's', Large: 'l' } as const;

test('an enum object gives its values', () => {
  const output = validate(data, {
    role: { required: true, includedIn: Role, notIncludedIn: Size },
    level: {
      required: true,
      includedIn: Level,
      check: (level) => void expectTypeOf(level).toEqualTypeOf<Level.Low | Level.High>(),
    },
    size: { required: true, includedIn: Size },
  });
  expectTypeOf(output).toEqualTypeOf<{
    role: Role.Admin | Role.Member;
    level: Level.Low | Level.High;
    size: 's' | 'l';
  }>();
  // @ts-expect-error not a collection
  validate(data, { role: { includedIn: 'admin' } });
});

test('files, times and strict email addresses', () => {
  const output = validate(data, {
    photo: { required: true, type: 'file', maxSize: 1e6, mimeType: ['image/*'] },
    opens: { required: true, type: 'plainTime', min: '09:00' },
    email: { required: true, isEmail: { strictDots: true } },
  });
  expectTypeOf(output).toEqualTypeOf<{ photo: File; opens: string; email: string }>();
});

test('defineField keeps exact types and types callbacks', () => {
  const size = defineField({ required: true, type: 'string', transform: (text) => text.length });
  const point = defineField({ fields: { x: { type: 'number', check: (x) => x > 0 } } });
  defineField({ check: (value) => void expectTypeOf(value).toBeUnknown() });
  const shape = schema({ size, sizes: { required: true, each: size }, point });
  expectTypeOf(shape.validate(data).sizes).toEqualTypeOf<number[]>();
  expectTypeOf<InferInput<typeof shape>['size']>().toEqualTypeOf<string>();
  // @ts-expect-error not a type name
  defineField({ type: 'strng' });
});

test('an undeclared custom rule may have the name of a yielding key', () => {
  schema({ a: { normalize: true, maxSize: '5mb', mimeType: /^image/, catch: data } });
});
