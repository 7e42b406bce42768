import { isThenable } from '../values/kinds.js';
import { RuleError } from './rule-error.js';

/** Gives up on a promise without leaving its rejection unhandled. */
export function abandon(promise: PromiseLike<unknown>): void {
  Promise.resolve(promise).catch(() => {});
}

/** The answer of user code that no call waits for, or a `RuleError` if it is a promise. */
export function synchronous<Answer>(answer: Answer, subject: string): Answer {
  if (!isThenable(answer)) return answer;
  abandon(answer);
  throw new RuleError(`${subject} returned a promise, but it must be synchronous`);
}
