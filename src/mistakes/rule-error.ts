import { describe } from '../values/printable.js';
import { nearestName } from './nearest.js';

/**
 * A mistake in the program, not in the data: an unknown rule or option, a bad argument, or a
 * promise met by a synchronous call. Never a `ValidationError`, so it never becomes a 422.
 */
export class RuleError extends Error {
  static {
    RuleError.prototype.name = 'RuleError';
    // Consoles print the class's own name, which bundlers change.
    Object.defineProperty(RuleError, 'name', { value: 'RuleError' });
  }
}

/**
 * Says that `subject` was given something other than what it takes. In the production build for
 * browsers, the checks of arguments have no words for `expected`.
 */
export function wrongArgument(subject: string, expected: string, given: unknown): string {
  const shown = typeof given === 'string' ? `"${describe(given)}"` : describe(given);
  return `${subject} ${expected ? `takes ${expected}, not` : 'does not take'} ${shown}`;
}

/** Says that a name is unknown, and names the nearest known one if it is near enough. */
export function unknownName(kind: string, name: string, known: Iterable<string>): string {
  const nearest = nearestName(name, known);
  return `unknown ${kind} "${describe(name)}"${nearest ? `; did you mean ${nearest}?` : ''}`;
}
