import { SHORTCUTS } from '../../values/shortcuts.js';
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

/** What an error is made of. */
export type Failed = Pick<ValidationError, 'failures' | 'truncated'>;

/** Capturing a stack is most of an error's cost, so the constructor is kept from doing it. */
function errorWithoutStack({ failures, truncated }: Failed): ValidationError {
  const limit = engine.stackTraceLimit;
  // With a limit of 0, V8 would still set out to walk the stack.
  limitStackTo(undefined);
  try {
    return new ValidationError(failures, { truncated });
  } finally {
    limitStackTo(limit);
  }
}

/** A `ValidationError` whose stack leaves out the library's own frames. */
export function errorFromCaller(failed: Failed, entry: Entry): ValidationError {
  if (!engine.captureStackTrace) return new ValidationError(failed.failures, failed);
  const error = SHORTCUTS
    ? errorWithoutStack(failed)
    : new ValidationError(failed.failures, failed);
  engine.captureStackTrace(error, entry);
  return error;
}

/** A `ValidationError` for where every frame would be the library's own. Its stack has none. */
export function errorWithoutCaller(failed: Failed): ValidationError {
  if (!engine.captureStackTrace) return new ValidationError(failed.failures, failed);
  const error = errorWithoutStack(failed);
  const value = `${error.name}: ${error.message}`;
  return Object.defineProperty(error, 'stack', { value, writable: true, configurable: true });
}
