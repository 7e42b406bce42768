import { type Infer, schema, strictSchema } from 'paramguard';
import { expectTypeOf, test } from 'vitest';

const count = { required: true, type: 'integer' } as const;

test('partial reaches the fields under $root', () => {
  const variants = { by: 'k', cases: { x: { n: count }, y: schema({ n: count }) } } as const;
  const plain = schema({ $root: { fields: () => ({ m: count }), variants } }).partial();
  const strict = strictSchema({
    $root: {
      fields: { m: 'integer' },
      variants: { by: 'k', cases: { x: { n: 'integer' }, y: schema({ n: count }) } },
    },
  }).partial();
  expectTypeOf<Infer<typeof plain>['n' | 'm']>().toEqualTypeOf<number | undefined>();
  expectTypeOf<Infer<typeof plain>['n']>().toEqualTypeOf<Infer<typeof plain>['m']>();
  expectTypeOf<Infer<typeof strict>['n']>().toEqualTypeOf<number | undefined>();
  expectTypeOf<Infer<typeof strict>['m']>().toEqualTypeOf<number | undefined>();
  expectTypeOf<Infer<typeof plain>['k']>().toEqualTypeOf<'x' | 'y'>();
  expectTypeOf<Infer<typeof strict>['k']>().toEqualTypeOf<'x' | 'y'>();
});

test('pick and extend keep what $root says', () => {
  type Output = { a: number } | null;
  const plain = schema({ a: count, b: count, $root: { nullable: true } }).pick('a');
  const strict = strictSchema({ a: count, b: count, $root: { nullable: true } }).pick('a');
  const more = { $root: { label: 'All' } } as const;
  expectTypeOf(plain.extend(more).validate({})).toEqualTypeOf<Output>();
  expectTypeOf(strict.extend(more).validate({})).toEqualTypeOf<Output>();
  expectTypeOf(strict.extend(schema(more)).validate({})).toEqualTypeOf<Output>();
});
