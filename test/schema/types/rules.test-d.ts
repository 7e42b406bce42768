import {
  addValidator,
  defineRules,
  type FieldRules,
  type Infer,
  type Rules,
  schema,
  validate,
} from 'paramguard';
import { expectTypeOf, test } from 'vitest';

declare module 'paramguard' {
  interface CustomRules {
    startsWith: string;
    inRegions: string[];
  }
  interface Dependencies {
    clock: { year(): number };
  }
}

declare const data: unknown;

test('a wrong argument to a built-in rule is an error', () => {
  validate(data, {
    // @ts-expect-error not a bound
    a: { min: true },
    // @ts-expect-error not a type name
    b: { type: 'strng' },
    // @ts-expect-error not a pair
    c: { inRange: [1, 2, 3] },
    // @ts-expect-error not a version
    d: { isIp: 5 },
    // @ts-expect-error not a policy
    e: { unknown: 'drop' },
    // @ts-expect-error not field rules
    f: 'string',
    // @ts-expect-error nested rules are checked too
    g: { fields: { a: { each: { type: 'text' } } } },
    // @ts-expect-error not a schema
    h: { with: { a: { required: true } } },
    // @ts-expect-error not a list
    i: { anyOf: { type: 'string' } },
  });
  // @ts-expect-error also beside a callback
  validate(data, { a: { type: 'strng', check: (value) => value !== '' } });
  // @ts-expect-error not rules
  validate(data, 'name');
  // @ts-expect-error not rules
  validate(data, undefined);
  // @ts-expect-error not rules
  validate(data, [{ required: true }]);
  // @ts-expect-error not a bound
  const field: FieldRules = { min: true };
  expectTypeOf(field).toEqualTypeOf<FieldRules>();
});

test('undefined switches any rule off', () => {
  type Off = { [Name in keyof FieldRules as string extends Name ? never : Name]-?: undefined };
  expectTypeOf<{ [Name in keyof Off]: undefined }>().toExtend<FieldRules>();
});

test('custom rules compile undeclared, and are checked once declared', () => {
  defineRules({ a: { dollars: true }, b: { startsWith: 'x', inRegions: ['eu'] } });
  defineRules({ a: { startsWith: false } });
  // @ts-expect-error declared as a string
  defineRules({ a: { startsWith: 1 } });
});

test("a custom validator's argument is declared, annotated or unknown", () => {
  const undo = addValidator('startsWith', (value, prefix) => {
    expectTypeOf(value).toBeUnknown();
    return expectTypeOf(prefix).toEqualTypeOf<string>();
  });
  expectTypeOf(undo).toEqualTypeOf<() => void>();
  addValidator('dollars', (_value, arg) => expectTypeOf(arg).toBeUnknown());
  addValidator('longerThan', (value, length: number) => String(value).length > length);
  // @ts-expect-error declared as a string
  addValidator('startsWith', (_value, prefix: number) => prefix > 0);
});

test('Dependencies types option deps and ctx.deps', () => {
  validate(
    data,
    { year: { type: 'integer', check: (year, { deps }) => year <= deps.clock.year() } },
    { deps: { clock: { year: () => 2026 } } },
  );
  // @ts-expect-error not a clock
  validate(data, {}, { deps: { clock: 1 } });
});

test('values of type Rules and FieldRules are accepted, and claim nothing', () => {
  const field: FieldRules = { type: 'string', fields: { a: { required: true } } };
  const rules: Rules = { a: field };
  expectTypeOf(validate(data, rules).a).toBeUnknown();
  expectTypeOf(validate(data, { a: field, b: { fields: rules } }).a).toBeUnknown();
});

test('a function can pass on the rules it was given', () => {
  function read<const Given extends Rules>(rules: Given): Infer<Given> {
    schema(rules);
    return validate(data, rules);
  }
  expectTypeOf(read({ a: { required: true, type: 'date' } })).toEqualTypeOf<{ a: Date }>();
});

test('a function can nest the rules it was given', () => {
  function page<const Given extends Rules>(item: Given) {
    return schema({ items: { required: true, arrayOfHashes: item } });
  }
  const output = page({ a: { required: true, type: 'date' } }).validate(data);
  expectTypeOf(output).toEqualTypeOf<{ items: { a: Date }[] }>();
});
