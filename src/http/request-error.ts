import { ValidationError } from '../schema/errors/validation-error.js';
import type { CallResult } from '../schema/result.js';

export const REQUEST_PARTS = ['body', 'query', 'params', 'headers'] as const;

/** A part of a request that can have rules. */
export type RequestPart = (typeof REQUEST_PARTS)[number];

/** Something for each of some parts: their rules, or their output. */
export type Parts = Partial<Record<RequestPart, unknown>>;

// Registered, so that another installed copy can answer the error.
const PARTS = Symbol.for('paramguard.requestParts');

/** The part of the request that each failure is in, if a request helper made the error. */
export const partsOf = (error: ValidationError): readonly RequestPart[] =>
  (error as { [PARTS]?: readonly RequestPart[] })[PARTS] ?? [];

/** The output of each part, or one error with the failures of all. */
export function outputsOf(results: readonly (readonly [RequestPart, CallResult])[]): Parts {
  if (results.every(([, { ok }]) => ok)) {
    return Object.fromEntries(results.map(([part, { output }]) => [part, output]));
  }
  const error = new ValidationError(
    results.flatMap(([, { failures }]) => failures),
    { truncated: results.some(([, { truncated }]) => truncated) },
  );
  const parts = results.flatMap(([part, { failures }]) => failures.map(() => part));
  throw Object.defineProperty(error, PARTS, { value: parts });
}
