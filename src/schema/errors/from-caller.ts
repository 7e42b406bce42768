import type { Failure } from './failure.js';
import { ValidationError } from './validation-error.js';

/** A public function. The stack of its error starts where it was called. */
export type Entry = (...args: never[]) => unknown;

const engine = Error as {
  captureStackTrace?: (error: Error, above: Entry) => void;
  stackTraceLimit?: number | undefined;
};

function limitStackTo(frames: number | undefined): void {
  try {
    engine.stackTraceLimit = frames;
  } catch {
    // `Error` is frozen. The stack is then captured twice, which is only slower.
  }
}

/** A `ValidationError` whose stack leaves out the library's own frames. */
export function errorFromCaller(
  { failures, truncated }: { failures: readonly Failure[]; truncated: boolean },
  entry: Entry,
): ValidationError {
  if (!engine.captureStackTrace) return new ValidationError(failures, { truncated });
  // Capturing is most of an error's cost, so the constructor is kept from doing it as well.
  const limit = engine.stackTraceLimit;
  // With a limit of 0, V8 would still set out to walk the stack.
  limitStackTo(undefined);
  let error: ValidationError;
  try {
    error = new ValidationError(failures, { truncated });
  } finally {
    limitStackTo(limit);
  }
  engine.captureStackTrace(error, entry);
  return error;
}
