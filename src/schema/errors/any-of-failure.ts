import { explain, type Told } from '../../messages/explain.js';
import { hasCustomMessage, render, type Wording } from '../../messages/render.js';
import type { Reason } from '../../messages/types.js';
import {
  type Causes,
  type Failure,
  loggable,
  renderedFailure,
  type Spot,
  wordingOf,
} from './failure.js';

type ToldFailure = Told & { readonly cause: Failure };

/** The causes that the message of an `anyOf` is made of. */
class ToldCauses implements Causes {
  constructor(private readonly told: readonly ToldFailure[]) {}

  withAlternatives(noMatch: string, tag: string): string | Reason {
    return this.told.length > 0 ? explain(this.told, noMatch, tag) : { reason: noMatch };
  }

  retold(reword: (cause: Failure) => Failure): Causes {
    return new ToldCauses(this.told.map((one) => ({ ...one, cause: reword(one.cause) })));
  }

  /** A form has no input for a container, so an `anyOf` that blames one child is shown at that child. */
  spotOf(failure: Failure, tag: string): Spot {
    const { told } = this;
    const [first] = told;
    if (!first || first.isOwn) return failure;
    const { key, path } = first.cause;
    if (told.some(({ cause }) => cause.key !== key)) return failure;
    const { reason, message } = failure;
    if (hasCustomMessage(wordingOf(failure) as Wording, tag)) return { path, reason, message };
    const text = explain(
      told.map((one) => ({ ...one, isOwn: true })),
      reason,
      tag,
    );
    return { path, reason: typeof text === 'string' ? text : text.reason, message };
  }
}

/** The failure of an `anyOf`, whose message is made of what is `told`. */
export function withCauses(
  failure: Failure,
  causes: readonly Failure[],
  told: readonly Failure[],
  tag: string,
): Failure {
  const depth = failure.path.length;
  const telling = new ToldCauses(
    told.map((cause) => ({
      cause,
      isOwn: cause.path.length === depth && cause.key === failure.key,
      wording: wordingOf(cause),
    })),
  );
  const wording = { ...(wordingOf(failure) as Wording), telling };
  // The user's own message stands, and a function that gives it is not asked again.
  const isCustom = hasCustomMessage(wording, tag);
  const { reason, message } = isCustom ? failure : render(wording, failure.path, undefined, tag);
  const { key, path, value } = failure;
  return loggable({ ...renderedFailure(wording, [...path], key, value, reason, message), causes });
}
