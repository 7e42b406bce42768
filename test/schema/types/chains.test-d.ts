import { schema } from 'paramguard';
import { expectTypeOf, test } from 'vitest';

declare const data: unknown;

test('sixty calls of extend can be chained', () => {
  const text = { required: true, type: 'string' } as const;
  const long = schema({ first: { required: true, type: 'date' }, replaced: text })
    .extend({ f1: text })
    .extend({ f2: text })
    .extend({ f3: text })
    .extend({ f4: text })
    .extend({ f5: text })
    .extend({ f6: text })
    .extend({ f7: text })
    .extend({ f8: text })
    .extend({ f9: text })
    .extend({ f10: text })
    .extend({ f11: text })
    .extend({ f12: text })
    .extend({ f13: text })
    .extend({ f14: text })
    .extend({ f15: text })
    .extend({ f16: text })
    .extend({ f17: text })
    .extend({ f18: text })
    .extend({ f19: text })
    .extend({ f20: text })
    .extend({ f21: text })
    .extend({ f22: text })
    .extend({ f23: text })
    .extend({ f24: text })
    .extend({ f25: text })
    .extend({ f26: text })
    .extend({ f27: text })
    .extend({ f28: text })
    .extend({ f29: text })
    .extend({ f30: text })
    .extend({ f31: text })
    .extend({ f32: text })
    .extend({ f33: text })
    .extend({ f34: text })
    .extend({ f35: text })
    .extend({ f36: text })
    .extend({ f37: text })
    .extend({ f38: text })
    .extend({ f39: text })
    .extend({ f40: text })
    .extend({ f41: text })
    .extend({ f42: text })
    .extend({ f43: text })
    .extend({ f44: text })
    .extend({ f45: text })
    .extend({ f46: text })
    .extend({ f47: text })
    .extend({ f48: text })
    .extend({ f49: text })
    .extend({ f50: text })
    .extend({ f51: text })
    .extend({ f52: text })
    .extend({ f53: text })
    .extend({ f54: text })
    .extend({ f55: text })
    .extend({ f56: text })
    .extend({ f57: text })
    .extend({ f58: text })
    .extend({ f59: text })
    .extend({ replaced: { ...text, transform: (value) => value.length } });
  const output = long.validate(data);
  expectTypeOf(output.first).toEqualTypeOf<Date>();
  expectTypeOf(output.f59).toEqualTypeOf<string>();
  expectTypeOf(output.replaced).toEqualTypeOf<number>();
  expectTypeOf(long.partial().validate(data).f1).toEqualTypeOf<string | undefined>();
});
