import type { Failure } from '../schema/errors/failure.js';
import { errorWithoutCaller, type Failed } from '../schema/errors/from-caller.js';
import type { ValidationError } from '../schema/errors/validation-error.js';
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

/** What the check of one part came to. */
export type PartResult = readonly [RequestPart, CallResult];

/** One error with the failures of all parts; `undefined` if each has passed. */
export function errorOf(
  results: readonly PartResult[],
  build: (failed: Failed) => ValidationError = errorWithoutCaller,
): ValidationError | undefined {
  if (results.every(([, { ok }]) => ok)) return undefined;
  const failures: Failure[] = [];
  const parts: RequestPart[] = [];
  for (const [part, result] of results) {
    for (const failure of result.failures) {
      failures.push(failure);
      parts.push(part);
    }
  }
  const truncated = results.some(([, result]) => result.truncated);
  return Object.defineProperty(build({ failures, truncated }), PARTS, { value: parts });
}
