import { isFunction } from '../mistakes/arguments.js';
import { checkArgument } from '../mistakes/options.js';
import { logError, logRejection } from './errors.js';
import type { Subscription } from './types.js';

/** A subscription may end inside an emit or an abort, where a throw would blame the wrong code. */
function callSafely(callback: () => unknown): void {
  try {
    logRejection(callback());
  } catch (error) {
    logError(error);
  }
}

/** The key that `using` calls. Compilers fall back on the second where the platform has none. */
export const disposeKey = (): symbol => Symbol.dispose ?? Symbol.for('Symbol.dispose');

/** Once cancelled it holds nothing, so keeping it does not keep the listener. */
export function createSubscription(): Subscription {
  let callbacks: (() => unknown)[] | undefined = [];
  const cancel = (): void => {
    const waiting = callbacks;
    callbacks = undefined;
    waiting?.forEach(callSafely);
  };
  const subscription = {
    get active() {
      return callbacks !== undefined;
    },
    cancel,
    onCancel(callback: () => unknown) {
      checkArgument('onCancel', isFunction, callback);
      if (callbacks) callbacks.push(callback);
      else callSafely(callback);
      return subscription;
    },
    [disposeKey()]: cancel,
  } as unknown as Subscription;
  return subscription;
}

// One abort listener for each signal: Node warns of a leak at the eleventh.
const bySignal = new WeakMap<object, Set<Subscription>>();

function cancelAll(this: AbortSignal): void {
  for (const subscription of bySignal.get(this) ?? []) subscription.cancel();
}

/** Ties a subscription to a signal, until either ends. */
export function cancelOnAbort(subscription: Subscription, signal: AbortSignal): void {
  const tied = bySignal.get(signal) ?? new Set();
  if (tied.size === 0) {
    bySignal.set(signal, tied);
    signal.addEventListener('abort', cancelAll);
  }
  tied.add(subscription);
  subscription.onCancel(() => {
    tied.delete(subscription);
    if (tied.size === 0) signal.removeEventListener('abort', cancelAll);
  });
}
