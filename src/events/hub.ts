import { isFunction } from '../mistakes/arguments.js';
import { checkArgument } from '../mistakes/options.js';
import { checkListenerOptions } from './arguments.js';
import { Delivery, type Origin } from './delivery.js';
import { type AnyOptions, callWithOptions, plainCall } from './listener.js';
import { checkSelector, checkType, isPattern } from './names.js';
import { observerCalls } from './observer.js';
import { byPhase, type Handler, type Phase, Routes } from './routes.js';
import { cancelOnAbort, createSubscription } from './subscription.js';
import type { ErrorHandler, Listener, ObserverOptions, Subscription } from './types.js';

let subscriptionsMade = 0;

/** The state behind an emitter, an observable instance or an observable class. */
export class Hub implements Origin {
  changed = false;
  /** The hubs of the classes whose listeners also hear this one, nearest first. */
  classes: readonly Hub[] = [];
  isClass = false;
  onChange: (() => void) | undefined = undefined;
  private readonly routes = new Routes();
  private ownErrorHandlers: readonly ErrorHandler[] = [];

  constructor(readonly subject: unknown) {}

  subscribe(
    phase: Phase,
    selector: string,
    listener: Listener,
    options?: AnyOptions,
    once?: true,
  ): Subscription {
    checkSelector(selector);
    checkArgument(once ? 'once' : phase, isFunction, listener);
    if (options !== undefined) checkListenerOptions(options);
    const subscription = createSubscription();
    const signal = options?.signal;
    if (signal?.aborted) {
      subscription.cancel();
      return subscription;
    }
    if (signal) cancelOnAbort(subscription, signal);
    const settled = once ? { ...options, once } : options;
    const run = settled
      ? callWithOptions(listener, subscription, settled, this.isClass)
      : plainCall(listener, subscription);
    this.add([Object.assign(run, { phase })], selector, listener, subscription);
    return subscription;
  }

  attach(observer: object, options: ObserverOptions): void {
    if (this.attached(observer)) return;
    const subscription = createSubscription();
    this.add(observerCalls(observer, subscription, options), '*', observer, subscription);
  }

  attached(observer: object): Handler | undefined {
    return this.routes.matching('*').find(({ hears, listener }) => hears && listener === observer);
  }

  /** The listeners that subscribed with exactly this name or pattern. */
  subscribedAs(selector: string): Handler[] {
    checkSelector(selector);
    return this.routes.matching(selector).filter((it) => it.selector === selector && !it.hears);
  }

  onError(handler: ErrorHandler): Subscription {
    checkArgument('onError', isFunction, handler);
    // Wrapped, so that one handler set twice has two subscriptions.
    const own: ErrorHandler = (error, event) => handler(error, event);
    this.ownErrorHandlers = [...this.ownErrorHandlers, own];
    return createSubscription().onCancel(() => {
      this.ownErrorHandlers = this.ownErrorHandlers.filter((other) => other !== own);
    });
  }

  errorHandlers(): readonly ErrorHandler[] {
    const nearest = [this, ...this.classes].find((hub) => hub.ownErrorHandlers.length > 0);
    return nearest?.ownErrorHandlers ?? [];
  }

  count(selector?: string): number {
    if (selector !== undefined) checkSelector(selector);
    const hubs = [this, ...this.classes];
    const handlers = hubs.flatMap(({ routes }) => {
      if (selector === undefined) return routes.all();
      const matching = routes.matching(selector);
      return isPattern(selector) ? matching : matching.filter((it) => it.hears?.(selector) ?? true);
    });
    return new Set(handlers.map(({ order }) => order)).size;
  }

  get isEmpty(): boolean {
    return this.routes.isEmpty && this.classes.every(({ routes }) => routes.isEmpty);
  }

  /** A copy of the handlers for a type, in running order: in each phase, the classes' go first. */
  handlersOf(type: string): Handler[] {
    checkType(type);
    return this.classes
      .flatMap(({ routes }) => routes.matching(type))
      .sort((first, second) => first.order - second.order)
      .concat(this.routes.matching(type))
      .sort(byPhase);
  }

  emit(type: string, data: unknown): boolean {
    return this.deliver(type, new Delivery(this, type, data));
  }

  deliver(type: string, delivery: Delivery): boolean {
    if (this.classes.length === 0) this.routes.dispatch(type, delivery);
    else this.dispatchWithClasses(type, delivery);
    return delivery.finish();
  }

  private dispatchWithClasses(type: string, delivery: Delivery): void {
    if (this.classes.every(({ routes }) => routes.isEmpty)) this.routes.dispatch(type, delivery);
    else for (const handler of this.handlersOf(type)) handler(delivery);
  }

  private add(
    calls: readonly (((delivery: Delivery) => void) & { phase: Phase })[],
    selector: string,
    listener: unknown,
    { cancel, onCancel }: Subscription,
  ): void {
    const shared = { selector, listener, cancel, order: subscriptionsMade++ };
    const handlers = calls.map((call): Handler => Object.assign(call, shared));
    for (const handler of handlers) this.routes.add(handler);
    onCancel(() => {
      for (const handler of handlers) this.routes.remove(handler);
      this.onChange?.();
    });
    this.onChange?.();
  }
}
