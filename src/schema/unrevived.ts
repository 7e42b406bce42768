// `is` narrows the data as it stands, so it must not revive, even within a nested schema. A call's
// option ensures that, but slows the call, so it is given only once something asks for `revive`.
import type { Fields } from '../values/kinds.js';
import type { CallResult } from './result.js';

interface Checker {
  check(data: unknown, options: unknown): CallResult;
}

let optionsOfCall: Fields | undefined;

/** Takes note of the options of a schema or of `configure`. */
export function noteRevive(options: Fields | undefined): void {
  if (options?.revive) optionsOfCall ??= { revive: false };
}

/** Checks data with option `revive` off at every depth. */
export function checkUnrevived(source: Checker, data: unknown): CallResult {
  const options = optionsOfCall;
  const result = source.check(data, options);
  // A `fields` function may have made the first such schema just now.
  return options === optionsOfCall ? result : source.check(data, optionsOfCall);
}
