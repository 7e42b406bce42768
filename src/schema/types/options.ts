import type { Dependencies } from '../../validators/augmentable.js';
import type { CoerceOptions } from './field-settings.js';
import type { Callback, Settled } from './helpers.js';
import type { Meta } from './meta.js';
import type { UnknownKeys } from './rules.js';

/** A step of `processInput` or `processOutput`: its result replaces the data. */
export type Processor = Callback<[data: unknown], unknown>;

/** The options that have no bearing on the inferred types. */
interface PlainOptions {
  /** Reports only the first failure of each field. */
  bail?: boolean | undefined;
  /** Stops at the first failure. */
  abortEarly?: boolean | undefined;
  /** What to do with keys that have no rules, at every depth. Default: `'keep'`. */
  unknown?: UnknownKeys | undefined;
  /** `false` keeps schemas from generating code, for pages with a strict CSP. */
  codegen?: boolean | undefined;
  /** A name for the schema or the call. */
  name?: string | undefined;
  /** The locale whose separators coerced numbers may have, such as `'de'` for `1.234,5`. */
  numberLocale?: string | undefined;
  /** The locale whose dates are read, such as `'de'` for `27. Mai 2026` and `03.04.2026`. */
  dateLocale?: string | undefined;
  /** How to read `03/04/2026`. It wins over `dateLocale`. With neither, such a date fails as ambiguous. */
  dateOrder?: 'dmy' | 'mdy' | undefined;
  /** The IANA zone of date text that has no offset. Default: UTC. */
  timeZone?: string | undefined;
  /** The moment that relative dates count from. Default: the clock. */
  now?: Date | (() => Date) | undefined;
  /** Which of the fields' `contexts` apply. Default: `'default'`. */
  context?: string | readonly string[] | undefined;
  /** Reaches your code as `ctx.deps`, merged over the schema's and those of `configure`. */
  deps?: Partial<Dependencies> | undefined;
  /** How many async checks may run at once. Default: 16. */
  concurrency?: number | undefined;
  /** Aborts an async validation. */
  signal?: AbortSignal | undefined;
  /** The language of messages, once added with `addLocale`. Default: `'en'`. */
  locale?: string | undefined;
  /** What Standard Schema issues carry: the whole sentence, or the reason alone. Default: `'message'`. */
  issueText?: 'message' | 'reason' | undefined;
  /** Reads `null` as left out, except in a field that is `nullable`. */
  nullAsMissing?: boolean | undefined;
  /**
   * Reads the values that JSON has no type for, as JSON Schema shows them: RFC 3339 text as a `date`,
   * and an integer as a `bigint`. Nothing else is converted. On by default in the HTTP helpers.
   */
  revive?: boolean | undefined;
  /** Describes a schema in JSON Schema and OpenAPI. It has no effect on checking. */
  meta?: Meta | undefined;
  /** Stops after this many failures and sets `truncated`. Default: 100. */
  maxFailures?: number | undefined;
  /** Fails data nested deeper than this. Default: 128. */
  maxDepth?: number | undefined;
}

/** Options, with a type parameter for each one that changes the inferred types. */
export interface OptionsFor<IsPartial, Coerces, ProcessInput, ProcessOutput> extends PlainOptions {
  /** Top-level fields may be left out and get no defaults, as in a PATCH. */
  partial?: IsPartial | undefined;
  /** Converts values to their field's `type`. On by default for `FormData` and `URLSearchParams`. */
  coerce?: Coerces | undefined;
  /** A function, or a list of them, that replaces the data before it is checked. */
  processInput?: ProcessInput | undefined;
  /** A function, or a list of them, that replaces the output once it has passed. */
  processOutput?: ProcessOutput | undefined;
}

/** One processor or a list of them. */
export type Processors = Processor | readonly Processor[];

/**
 * Options of a call, a schema or `configure`; each of these beats the next. A value of this type
 * might hold `processOutput`, so write `satisfies Options` to keep the output's type.
 */
export interface Options
  extends OptionsFor<boolean, boolean | CoerceOptions, Processors, Processors> {}

/** `processOutput`, whose first function gets the output. */
export type OutputProcessors<Output> =
  | ((output: Output) => unknown)
  | readonly [(output: Output) => unknown, ...Processor[]]
  // A signature here would clash with the one above and leave the functions untyped.
  | readonly CallableFunction[];

/** The options of one call whose rules give `Output`. `Steps` is `processOutput` as written. */
export type CallOptions<
  Output,
  IsPartial,
  Steps,
  Coerces = Coercion,
  Prepare = unknown,
> = OptionsFor<
  IsPartial,
  Coerces,
  Prepare & Processors,
  Steps & OutputProcessors<NoInfer<Loosened<Output, IsPartial>>>
>;

/** The type of a yes/no option as written. */
export type Flag = boolean | undefined;

/** The type of option `coerce` as written. */
export type Coercion = Flag | CoerceOptions;

/** `Value` under option `partial`. */
export type Loosened<Value, IsPartial> =
  true extends Settled<IsPartial>
    ? Value extends readonly unknown[]
      ? Value
      : Value extends object
        ? { [Key in keyof Value]?: Value[Key] | undefined }
        : Value
    : Value;

type Processed<Value, Steps> = Steps extends undefined | readonly []
  ? Value
  : Steps extends
        | ((...args: never) => infer Last)
        | readonly [...unknown[], (...args: never) => infer Last]
    ? Last
    : unknown;

/** `Output` under options `partial` and `processOutput`, whose `Steps` are `unknown` if not given. */
export type Finished<Output, IsPartial, Steps> =
  unknown extends Settled<Steps>
    ? Loosened<Output, IsPartial>
    : Processed<Loosened<Output, IsPartial>, Settled<Steps>>;
