import { isFunction } from '../mistakes/arguments.js';
import { checkArgument } from '../mistakes/options.js';
import { RuleError, wrongArgument } from '../mistakes/rule-error.js';
import { logRejection } from './errors.js';
import { Observable } from './observable.js';
import type { AnyEvents } from './types.js';

/** One action, which tells how it went through events. A subclass defines `call`. */
export abstract class Service<Events extends object = AnyEvents> extends Observable<Events> {
  /** Does the work. */
  abstract call(): unknown;

  /**
   * Constructs the service from `args`, hands it to `subscribe`, which is not waited for, and
   * returns what `call` returns.
   */
  static run<Args extends unknown[], Instance extends { call(): unknown }>(
    this: new (
      ...args: Args
    ) => Instance,
    ...given: [] extends Args
      ? [args?: Readonly<NoInfer<Args>>, subscribe?: (service: Instance) => unknown]
      : [args: Readonly<NoInfer<Args>>, subscribe?: (service: Instance) => unknown]
  ): ReturnType<Instance['call']>;
  static run(
    this: new (
      ...args: unknown[]
    ) => { call(): unknown },
    args: unknown = [],
    subscribe?: (service: object) => unknown,
  ): unknown {
    if (!Array.isArray(args))
      throw new RuleError(wrongArgument('run', 'a list of arguments', args));
    if (subscribe !== undefined) checkArgument('run', isFunction, subscribe);
    const service = new this(...args);
    if (!isFunction(service.call)) {
      throw new RuleError(`${service.constructor.name} must define call()`);
    }
    logRejection(subscribe?.(service));
    return service.call();
  }
}
