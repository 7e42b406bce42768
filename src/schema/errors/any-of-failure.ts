import { explain, type Told } from '../../messages/explain.js';
import { hasCustomMessage, render, type Wording } from '../../messages/render.js';
import {
  type Failure,
  type FailureWording,
  loggable,
  renderedFailure,
  type Spot,
  wordingOf,
} from './failure.js';

type ToldFailure = Told & { readonly cause: Failure };

/** The wording of an `anyOf`, whose message is made of what is `told`. */
const telling = (wording: Wording, told: readonly ToldFailure[]): FailureWording => ({
  ...wording,
  withAlternatives: (noMatch, tag) =>
    told.length > 0 ? explain(told, noMatch, tag) : { reason: noMatch },
  retold(reword) {
    return telling(
      this,
      told.map((one) => ({ ...one, cause: reword(one.cause) })),
    );
  },
  spotOf: (failure, tag) => spotOf(failure, wording, told, tag),
});

/** A form has no input for a container, so an `anyOf` that blames one child is shown at that child. */
function spotOf(
  failure: Failure,
  wording: Wording,
  told: readonly ToldFailure[],
  tag: string,
): Spot {
  const [first] = told;
  if (!first || first.isOwn) return failure;
  const { key, path } = first.cause;
  if (told.some(({ cause }) => cause.key !== key)) return failure;
  const { reason, message } = failure;
  if (hasCustomMessage(wording, tag)) return { path, reason, message };
  const text = explain(
    told.map((one) => ({ ...one, isOwn: true })),
    reason,
    tag,
  );
  return { path, reason: typeof text === 'string' ? text : text.reason, message };
}

/** The failure of an `anyOf`, whose message is made of what is `told`. */
export function withCauses(
  failure: Failure,
  causes: readonly Failure[],
  told: readonly Failure[],
  tag: string,
): Failure {
  const depth = failure.path.length;
  const wording = telling(
    wordingOf(failure) as Wording,
    told.map((cause) => ({
      cause,
      isOwn: cause.path.length === depth && cause.key === failure.key,
      wording: wordingOf(cause),
    })),
  );
  // The user's own message stands, and a function that gives it is not asked again.
  const isCustom = hasCustomMessage(wording, tag);
  const { reason, message } = isCustom ? failure : render(wording, failure.path, undefined, tag);
  const { key, path, value } = failure;
  return loggable({ ...renderedFailure(wording, [...path], key, value, reason, message), causes });
}
