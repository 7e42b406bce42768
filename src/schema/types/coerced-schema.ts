import type { Result } from './result.js';
import type { StandardProps } from './standard-schema.js';

/**
 * Joined to the type of a schema made with option `coerce`, so that it suits a form whatever types
 * the form's values have.
 */
export interface CoercedSchema<Output = unknown> {
  // TanStack Form wants the declared input to be assignable to its values, which `unknown` fields
  // are not. An intersection is assignable if either half is, and this half declares no input.
  /** Standard Schema v1, for libraries that take any schema. */
  readonly '~standard': Omit<StandardProps<unknown, Output>, 'types'>;

  // A function that takes a `Schema<Output>` infers from the last signature of an intersection's
  // methods. Were that the one with options, it would allow for `partial`.
  /** Returns the output, or throws one `ValidationError` with every failure. */
  validate(data: unknown): Output;
  /** Returns a result instead of throwing. */
  safeValidate(data: unknown): Result<Output>;
  /** `validate` for rules with async checks. */
  validateAsync(data: unknown): Promise<Awaited<Output>>;
  /** `safeValidate` for rules with async checks. */
  safeValidateAsync(data: unknown): Promise<Result<Output>>;
}

/** `CoercedSchema` if `Converts` says that option `coerce` is on, otherwise nothing to join. */
export type IfCoerced<Converts, Output> = unknown extends Converts
  ? unknown
  : true extends Converts
    ? CoercedSchema<Output>
    : unknown;
