/** One problem found by a Standard Schema. */
export interface StandardIssue {
  readonly message: string;
  readonly path?: ReadonlyArray<PropertyKey | { readonly key: PropertyKey }> | undefined;
}

/** What a Standard Schema's `validate` gives. */
export type StandardResult<Output = unknown> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly StandardIssue[] };

/** The `~standard` property of Standard Schema v1. */
export interface StandardProps<Input = unknown, Output = Input> {
  readonly version: 1;
  readonly vendor: string;
  readonly validate: (value: unknown) => StandardResult<Output> | Promise<StandardResult<Output>>;
  /** For inference only: absent at run time. */
  readonly types?: { readonly input: Input; readonly output: Output } | undefined;
}

/** Gives one side's JSON Schema. `libraryOptions` takes the options of `toJsonSchema`. */
type Converter = (options: {
  readonly target: 'draft-2020-12' | 'draft-07' | 'openapi-3.0' | (string & {});
  readonly libraryOptions?: Record<string, unknown> | undefined;
}) => Record<string, unknown>;

/** The `~standard` property of what is both a Standard Schema and a Standard JSON Schema. */
export interface StandardJsonProps<Input = unknown, Output = Input>
  extends StandardProps<Input, Output> {
  readonly jsonSchema: { readonly input: Converter; readonly output: Converter };
}

/** A schema of any library that implements Standard Schema v1. */
export interface StandardSchema<Input = unknown, Output = Input> {
  readonly '~standard': StandardProps<Input, Output>;
}

/** Which end of a validation a type describes. */
export type Side = 'input' | 'output';

/** The input or output type that a Standard Schema declares. */
export type Declared<Source, Which extends Side> =
  Source extends StandardSchema<unknown>
    ? NonNullable<Source['~standard']['types']> extends { readonly [Key in Which]: infer Value }
      ? Value
      : unknown
    : unknown;

/** A schema's input or output type. Ours may pass more than they declare, which `is` allows for. */
export type StandardType<Source, Which extends Side> = Which extends 'input'
  ? Source extends AnySchema & { is(data: unknown): data is infer Passing }
    ? Passing
    : Declared<Source, Which>
  : Declared<Source, Which>;

/** Any paramguard schema, whatever its types. */
export interface AnySchema extends StandardSchema<unknown> {
  readonly rules: unknown;
}
