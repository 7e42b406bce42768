import { explain } from '../../messages/explain.js';
import { hasCustomMessage } from '../../messages/render.js';
import { type Failure, wordingOf } from './failure.js';
import { reviveHint } from './revive-hint.js';

type Spot = Pick<Failure, 'path' | 'reason' | 'message'>;

/** A form has no input for a container, so an `anyOf` that blames one child is shown at that child. */
function spotOf(failure: Failure, tag: string): Spot {
  const wording = wordingOf(failure);
  const [first] = wording?.told ?? [];
  if (!wording?.told || !first || first.isOwn) return failure;
  const { key, path } = first.cause as Failure;
  if (wording.told.some(({ cause }) => (cause as Failure).key !== key)) return failure;
  const { reason, message } = failure;
  if (hasCustomMessage(wording, tag)) return { path, reason, message };
  const told = wording.told.map((one) => ({ ...one, isOwn: true }));
  const text = explain(told, reason, tag);
  return { path, reason: typeof text === 'string' ? text : text.reason, message };
}

/**
 * A failure as Standard Schema has it. Some frameworks send whole issues to the client, so it holds
 * no value. Others prefix its path in place, and failures may share theirs.
 */
export function standardIssue(failure: Failure, text: 'reason' | 'message', tag: string) {
  const spot = spotOf(failure, tag);
  return { message: spot[text] + reviveHint(failure), path: [...spot.path] };
}
