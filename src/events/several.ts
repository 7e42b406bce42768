import type { Delivery } from './delivery.js';
import { createSubscription } from './subscription.js';
import type { Subscription } from './types.js';

/** The share of a subscription that belongs to one name or pattern. */
export interface Part {
  readonly selector: string;
  readonly run: (delivery: Delivery) => void;
  readonly subscription: Subscription;
}

/**
 * Splits a subscription to several names or patterns, so that `off` can end one and leave the
 * rest. The whole ends with its last part. An event that several parts match is heard once.
 */
export function partsOf(
  selectors: readonly string[],
  run: Part['run'],
  whole: Subscription,
): Part[] {
  const heard = new WeakSet<Delivery>();
  const distinct = [...new Set(selectors)];
  let left = distinct.length;
  return distinct.map((selector) => {
    const subscription = createSubscription();
    whole.onCancel(subscription.cancel);
    const runOnce = (delivery: Delivery): void => {
      if (!subscription.active || heard.has(delivery)) return;
      heard.add(delivery);
      run(delivery);
    };
    subscription.onCancel(() => --left === 0 && whole.cancel());
    return { selector, run: runOnce, subscription };
  });
}
