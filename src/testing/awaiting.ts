import { RuleError } from '../mistakes/rule-error.js';
import { abandon } from '../mistakes/synchronous.js';

/** A promise, and a check to run when the test ends. */
export interface Watched<Value> {
  readonly promise: Promise<Value>;
  /** Throws if the test never waited for the promise. */
  readonly check: () => void;
}

/**
 * Notices whether a test waits for a matcher. The framework chains `then` onto the matcher's
 * promise itself, `ownLinks` times, so only a link after those is the test's.
 */
export function watch<Value>(
  matcher: string,
  source: Promise<Value>,
  ownLinks: number,
): Watched<Value> {
  let isAwaited = false;
  // Made now, so that its stack leads to the assertion.
  const forgotten = new RuleError(
    `${matcher} ran an async function, but was not awaited. Write: await expect(fn).${matcher}(…)`,
  );

  function link<Result>(promise: Promise<Result>, linksLeft: number): Promise<Result> {
    // `check` reports the mistake in the test that made it; a stray rejection would name no test.
    abandon(promise);
    const chain = <Next>(next: Promise<Next>) => {
      if (linksLeft > 0) return link(next, linksLeft - 1);
      isAwaited = true;
      return next;
    };
    const standIn: Promise<Result> = {
      // biome-ignore lint/suspicious/noThenProperty: `await` calls `then` only on a stand-in
      then: (onValue, onError) => chain(promise.then(onValue, onError)),
      catch: (onError) => chain(promise.catch(onError)),
      finally: (onEnd) => chain(promise.finally(onEnd)),
      [Symbol.toStringTag]: 'Promise',
    };
    // Older versions of vitest tell an async matcher by `instanceof`.
    return Object.setPrototypeOf(standIn, Promise.prototype);
  }

  return {
    promise: link(source, ownLinks),
    check() {
      if (!isAwaited) throw forgotten;
    },
  };
}
