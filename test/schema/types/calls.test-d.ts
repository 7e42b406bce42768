import {
  configure,
  defineRules,
  guard,
  type Options,
  type Result,
  safeValidate,
  safeValidateAsync,
  type ValidationError,
  validate,
  validateAsync,
} from 'paramguard';
import { expectTypeOf, test } from 'vitest';

declare const data: unknown;
declare const flag: boolean;
const rules = defineRules({ id: { required: true, type: 'integer' } });

test('a result is told apart by ok', () => {
  const result = safeValidate(data, rules);
  expectTypeOf(result).toEqualTypeOf<Result<{ id: number }>>();
  if (result.ok) {
    expectTypeOf(result.output).toEqualTypeOf<{ id: number }>();
    expectTypeOf(result.error).toBeUndefined();
  } else {
    expectTypeOf(result.output).toBeUndefined();
    expectTypeOf(result.error).toEqualTypeOf<ValidationError>();
  }
});

test('async calls give promises', () => {
  expectTypeOf(validateAsync(data, rules)).toEqualTypeOf<Promise<{ id: number }>>();
  expectTypeOf(safeValidateAsync(data, rules)).toEqualTypeOf<Promise<Result<{ id: number }>>>();
});

test('partial makes top-level fields optional', () => {
  const patch = validate(data, rules, { partial: true });
  const perhaps = validate(data, rules, { partial: flag });
  const whole = validate(data, rules, { partial: false, coerce: true });
  const unset = validate(data, rules, { partial: undefined, processOutput: undefined });
  expectTypeOf(patch).toEqualTypeOf<{ id?: number | undefined }>();
  expectTypeOf(perhaps).toEqualTypeOf<{ id?: number | undefined }>();
  expectTypeOf(whole).toEqualTypeOf<{ id: number }>();
  expectTypeOf(unset).toEqualTypeOf<{ id: number }>();
});

test('processOutput decides the output', () => {
  const one = validate(data, rules, { processOutput: (output) => output.id });
  const single = validate(data, rules, { processOutput: [(output) => output.id] });
  const last = validate(data, rules, { processOutput: [(output) => output.id, (id) => `${id}`] });
  const patch = validate(data, rules, { partial: true, processOutput: (output) => output.id });
  expectTypeOf(one).toEqualTypeOf<number>();
  expectTypeOf(single).toEqualTypeOf<number>();
  expectTypeOf(last).toEqualTypeOf<string>();
  expectTypeOf(patch).toEqualTypeOf<number | undefined>();
});

test('the variable that takes the output does not decide its type', () => {
  // @ts-expect-error nothing checked a name
  const output: { name: string } = validate(data, rules);
  // @ts-expect-error nothing checked a name
  const result: Result<{ name: string }> = safeValidate(data, rules, { bail: true });
  // @ts-expect-error nothing checked a name
  const promise: Promise<{ name: string }> = validateAsync(data, rules);
  return [output, result, promise];
});

test('options are checked, and all take undefined', () => {
  // @ts-expect-error not an option
  validate(data, rules, { abortEarley: true });
  // @ts-expect-error not an order
  configure({ dateOrder: 'ymd' });
  expectTypeOf<Record<keyof Options, undefined>>().toExtend<Options>();

  const exact = { unknown: 'strip', processInput: (input) => input } satisfies Options;
  const wide: Options = exact;
  const fromExact = validate(data, rules, exact);
  const fromWide = validate(data, rules, wide);
  expectTypeOf(fromExact).toEqualTypeOf<{ id: number }>();
  expectTypeOf(fromWide).toBeUnknown();
});

test('guard types the first argument and keeps the rest', () => {
  const charge = guard(
    { code: { required: true, type: 'string', transform: (code) => code.length } },
    ({ code }, note: string) => [code, note] as const,
  );
  expectTypeOf(charge).parameters.toEqualTypeOf<[unknown, string]>();
  expectTypeOf(charge).returns.toEqualTypeOf<readonly [number, string]>();

  const patch = guard(rules, ({ id }) => id, { partial: true });
  expectTypeOf(patch).returns.toEqualTypeOf<number | undefined>();
  // @ts-expect-error nothing checked a name
  guard(rules, (params: { name: string }) => params.name);
});
