import type { Failure, NestedMessages } from '../errors/failure.js';
import type { ValidationError } from '../errors/validation-error.js';

interface Outcome {
  /** The data as it was given. */
  readonly input: unknown;
  /** Every failure, in the order of the rules. Empty when `ok`. */
  readonly failures: readonly Failure[];
  /** Whether there were more failures than `maxFailures`. */
  readonly truncated: boolean;
  /** The reasons, such as "is required", nested like the data. Built when read. */
  readonly messages: NestedMessages;
  /** The whole sentences, nested like the data. Built when read. */
  readonly fullMessages: NestedMessages;
}

/** The result for data that passed. */
export interface Passed<Output> extends Outcome {
  readonly ok: true;
  /** The checked data. */
  readonly output: Output;
  readonly error: undefined;
}

/** The result for data that failed. */
export interface Failed extends Outcome {
  readonly ok: false;
  readonly output: undefined;
  /** The error that `validate` would throw. Built when read. */
  readonly error: ValidationError;
}

/** What `safeValidate` gives. Test `ok` to get at `output` or `error`. */
export type Result<Output = unknown> = Passed<Output> | Failed;
