import { type Infer, schema, validate } from 'paramguard';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';

declare const data: unknown;
const text = { required: true, type: 'string' } as const;
const flags = { by: 'tag', cases: { true: { yes: text }, false: { no: text } } } as const;
const numbers = { by: 'tag', cases: { 1: { one: text }, 2: { two: text } } } as const;
const words = { by: 'tag', cases: { a: { one: text }, b: { two: text } } } as const;

test('a tag is any value that chooses its case', () => {
  expectTypeOf(validate(data, { $root: { variants: flags } })).toEqualTypeOf<
    { tag: true | 'true'; yes: string } | { tag: false | 'false'; no: string }
  >();
  expectTypeOf(validate(data, { $root: { variants: numbers } })).toEqualTypeOf<
    { tag: 1 | '1'; one: string } | { tag: 2 | '2'; two: string }
  >();
  const { tag } = validate(data, {
    $root: { variants: { by: 'tag', cases: { '0': {}, '-1': {}, 1.5: {}, '01': {}, True: {} } } },
  });
  expectTypeOf(tag).toEqualTypeOf<0 | '0' | -1 | '-1' | 1.5 | '1.5' | '01' | 'True'>();
});

test('cases of unknown names take any tag that has a name', () => {
  const cases: Record<string, { one: typeof text }> = {};
  const { tag } = validate(data, { $root: { variants: { by: 'tag', cases } } });
  expectTypeOf(tag).toEqualTypeOf<string | number | boolean>();
});

test("the tag's own rules narrow it", () => {
  const output = validate(data, {
    flag: { required: true, fields: { tag: { type: 'boolean', coerce: true } }, variants: flags },
    number: { required: true, fields: schema({ tag: { type: 'integer' } }), variants: numbers },
    text: { required: true, fields: { tag: text }, variants: numbers },
    listed: { required: true, fields: { tag: { includedIn: [1, '2'] } }, variants: numbers },
    foreign: { required: true, fields: { tag: { with: z.enum(['a', 'b']) } }, variants: words },
    inCase: { required: true, variants: { by: 'tag', cases: { 1: { tag: text }, 2: {} } } },
  });
  expectTypeOf(output.flag).toEqualTypeOf<
    { tag: true; yes: string } | { tag: false; no: string }
  >();
  expectTypeOf(output.number.tag).toEqualTypeOf<1 | 2>();
  expectTypeOf(output.text.tag).toEqualTypeOf<'1' | '2'>();
  expectTypeOf(output.listed.tag).toEqualTypeOf<1 | '2'>();
  expectTypeOf(output.foreign.tag).toEqualTypeOf<'a' | 'b'>();
  expectTypeOf(output.inCase.tag).toEqualTypeOf<'1' | 2 | '2'>();

  const beside = validate(data, { tag: { type: 'boolean' }, $root: { variants: flags } });
  if (beside.tag) expectTypeOf(beside.yes).toEqualTypeOf<string>();
});

test('a tag that is replaced has the type of its replacement', () => {
  const tag = { ...text, transform: (name: string) => name.length } as const;
  const piped = { ...text, with: z.string().transform(Number) } as const;
  const nested = schema({ $root: { fields: { tag }, variants: words } });
  expectTypeOf<Infer<typeof nested>['tag']>().toEqualTypeOf<number>();
  expectTypeOf(validate(data, { tag, $root: { variants: words } }).tag).toEqualTypeOf<number>();
  const output = validate(data, { $root: { fields: { tag: piped }, variants: numbers } });
  expectTypeOf(output.tag).toEqualTypeOf<number>();
});

test('the input type has the tag as it was sent', () => {
  const coerced = schema({
    $root: { fields: { tag: { type: 'boolean', coerce: true } }, variants: flags },
  });
  if (coerced.is(data)) expectTypeOf(data.tag).toEqualTypeOf<unknown>();
  const defaulted = schema({ $root: { fields: { tag: { default: 1 } }, variants: numbers } });
  if (defaulted.is(data)) expectTypeOf(data.tag).toEqualTypeOf<1 | '1' | 2 | '2' | undefined>();
  expectTypeOf(defaulted.validate({}).tag).toEqualTypeOf<1 | '1' | 2 | '2'>();
});

test('the members of an enum stay themselves', () => {
  enum Kind {
    Card = 'card',
    Bank = 'bank',
  }
  const cases = { [Kind.Card]: { one: text }, [Kind.Bank]: { two: text } };
  expectTypeOf(validate(data, { $root: { variants: { by: 'tag', cases } } }).tag).toExtend<Kind>();
});
