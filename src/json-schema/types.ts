import type { StandardProps } from '../schema/types/index.js';
import type { UnknownKeys } from '../schema/types/rules.js';

/** A dialect of JSON Schema. */
export type JsonSchemaTarget = 'draft-2020-12' | 'draft-07' | 'openapi-3.0';

/** Options of `toJsonSchema`. */
export interface JsonSchemaOptions {
  /** The dialect. Default: `'draft-2020-12'`. */
  target?: JsonSchemaTarget | undefined;
  /** Whether to describe the data that passes, or what validation returns. Default: `'input'`. */
  io?: 'input' | 'output' | undefined;
  /** What to do with a rule that has no exact form. Default: `'throw'`. */
  unrepresentable?: 'throw' | 'omit' | undefined;
  /** Where the result will stand in a larger document, for each `$ref`. Default: `'#'`. */
  location?: string | undefined;
  /** As in a call to `validate`. */
  unknown?: UnknownKeys | undefined;
  /** As in a call to `validate`. */
  partial?: boolean | undefined;
  /** As in a call to `validate`. */
  context?: string | readonly string[] | undefined;
  /** As in a call to `validate`. */
  coerce?: boolean | undefined;
}

/** Gives one side's JSON Schema. `libraryOptions` takes the options of `toJsonSchema`. */
type Converter = (options: {
  readonly target: JsonSchemaTarget | (string & {});
  readonly libraryOptions?: Record<string, unknown> | undefined;
}) => Record<string, unknown>;

/** Both a Standard Schema and a Standard JSON Schema, in version 1. */
export interface StandardJsonSchema<Input = unknown, Output = Input> {
  readonly '~standard': StandardProps<Input, Output> & {
    readonly jsonSchema: { readonly input: Converter; readonly output: Converter };
  };
}
