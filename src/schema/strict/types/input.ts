import type { At } from '../../types/helpers.js';
import type { InferInput } from '../../types/infer.js';
import type { Loosened } from '../../types/options.js';
import type { Effects, SchemaOf } from '../../types/schema.js';
import type { Declared, StandardType } from '../../types/standard-schema.js';
import type { Expanded } from './expand.js';
import type { Alone, Excusing, IsOptional, ValueIn } from './infer.js';

// Each use of a schema's type asks for its input, and few look inside. So the usual input is built
// here, with cheap keys and with fields that wait until they are read.

/** The input type that a strict schema declares. */
export type Input<Written, With extends Effects> =
  IsUsual<Written, With> extends true
    ? Usual<Written, With>
    : Declared<SchemaOf<Expanded<Written>, With>, 'input'>;

/** What `is` narrows to. */
export type Passing<Written, With extends Effects> =
  IsUsual<Written, With> extends true
    ? Usual<Written, With>
    : StandardType<SchemaOf<Expanded<Written>, With>, 'input'>;

type IsUsual<Written, With extends Effects> = '$root' extends keyof Written
  ? false
  : [With['converts']] extends [false | undefined]
    ? true
    : false;

type Usual<Written, With extends Effects> = Loosened<
  Filled<Keys<Written>, Written>,
  With['partial']
>;

type Keys<Shape> = { -readonly [Key in keyof Shape]?: unknown } & {
  -readonly [Key in keyof Shape as true extends MayBeUnsent<Shape[Key]> ? never : Key]: unknown;
};

type Filled<Target, Shape> = {
  [Key in keyof Target]: ValueIn<InferInput<Alone<Shape[Key & keyof Shape]>>>;
} & {};

type MayBeUnsent<Field> = Field extends string
  ? IsOptional<Field>
  : Extract<keyof Field, Excusing | 'get'> extends 'optional'
    ? IsOptional<Field>
    : undefined extends At<Field, 'default'>
      ? Record<never, never> extends InferInput<Alone<Field>>
        ? true
        : false
      : true;
