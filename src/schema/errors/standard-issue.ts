import { type Failure, wordingOf } from './failure.js';
import { reviveHint } from './revive-hint.js';

let hintFor: ((failure: Failure) => string) | undefined;

/** For rules with dates or bigints. The engine calls it, and a compiled page if it has such rules. */
export function enableReviveHint(): void {
  hintFor = reviveHint;
}

/**
 * A failure as Standard Schema has it. Some frameworks send whole issues to the client, so it holds
 * no value. Others prefix its path in place, and failures may share theirs.
 */
export function standardIssue(failure: Failure, text: 'reason' | 'message', tag: string) {
  const spot = wordingOf(failure)?.telling?.spotOf(failure, tag) ?? failure;
  return { message: spot[text] + (hintFor?.(failure) ?? ''), path: [...spot.path] };
}
