import type { Fields } from '../values/kinds.js';
import type { Delivery } from './delivery.js';
import { methodSuffix } from './names.js';
import { PHASES, type Phase } from './routes.js';
import type { Listener, ObserverOptions, Subscription } from './types.js';

function methodOf(observer: object, phase: Phase, type: string): Listener | undefined {
  if (typeof observer === 'function') return observer as Listener;
  const suffix = methodSuffix(type);
  const method = suffix && (observer as Fields)[phase + suffix];
  return typeof method === 'function' ? (method as Listener) : undefined;
}

/** One call for each phase in which an observer may hear events. */
export function observerCalls(
  observer: object,
  subscription: Subscription,
  { context, once }: ObserverOptions,
) {
  // A `once` observer is detached at its first call, but owed the rest of that event.
  let owed: Delivery | undefined;
  const isFunction = typeof observer === 'function';
  return (isFunction ? (['on'] as const) : PHASES).map((phase) => {
    const run = (delivery: Delivery): void => {
      if (delivery.stopped || !(subscription.active || delivery === owed)) return;
      const event = delivery.eventWith(context);
      try {
        const method = methodOf(observer, phase, event.type);
        if (!method) return;
        if (once) {
          owed = delivery;
          subscription.cancel();
        }
        delivery.follow(method.call(isFunction ? undefined : observer, event.data, event), event);
      } catch (error) {
        delivery.fail(error, event);
      }
    };
    const hears = (type: string) => methodOf(observer, phase, type) !== undefined;
    return Object.assign(run, { phase, hears });
  });
}
