import { type Equals, isAsymmetric } from './difference.js';
import { mismatchOf, type Step } from './sequence.js';

// Every validation has events, which would break up the sequences that a test expects. So they
// count only where the test asks for them.

const PREFIX = 'validation.';

export const isValidationType = (type: string): boolean => type.startsWith(PREFIX);

/**
 * Whether a step asks for this validation event. One such as `'*'` fits the event without asking
 * for it, which shows in that it fits the same event under another prefix.
 */
export function asksFor(step: Step, event: { readonly type: string }, equals: Equals): boolean {
  const { description } = step;
  const isPart = typeof description !== 'string' && !isAsymmetric(description);
  if (isPart && description.type === undefined) return false;
  // An event of the right type with other data is one that the verdict must take into account.
  const probe = isPart ? { ...step, description: { type: description.type } } : step;
  const renamed = { ...event, type: `other.${event.type.slice(PREFIX.length)}` };
  return !mismatchOf(probe as Step, event, equals) && !!mismatchOf(probe as Step, renamed, equals);
}
