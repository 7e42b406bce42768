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
}

/** `CoercedSchema` if `Converts` says that option `coerce` is on, otherwise nothing to join. */
export type IfCoerced<Converts, Output> = unknown extends Converts
  ? unknown
  : true extends Converts
    ? CoercedSchema<Output>
    : unknown;
