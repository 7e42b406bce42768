import { argument, isAnything, isBoolean, isCount, isFunction } from '../mistakes/arguments.js';
import { checkOptions } from '../mistakes/options.js';
import { RuleError, wrongArgument } from '../mistakes/rule-error.js';
import { isObject, listOf } from '../values/kinds.js';

// The tables are made inside functions, so that a bundler can drop them with their callers.
const aSignal = () =>
  argument(
    'an AbortSignal',
    (arg) => isObject(arg) && 'aborted' in arg && isFunction(arg.addEventListener),
  );

export const checkEmitterOptions = (options: unknown): void =>
  checkOptions(options, { subject: isAnything });

export const checkWaitOptions = (options: unknown): void =>
  checkOptions(options, { signal: aSignal() });

export const checkObserverOptions = (options: unknown): void =>
  checkOptions(options, { context: isAnything, once: isBoolean });

export const checkListenerOptions = (options: unknown): void =>
  checkOptions(options, {
    once: isBoolean,
    if: isFunction,
    until: argument('true, false or a function', (arg) => isBoolean(arg) || isFunction(arg)),
    skip: isCount,
    context: isAnything,
    with: isAnything,
    signal: aSignal(),
  });

/** One item or a list, as a list of its own that is not empty. */
export function someOf<Item>(method: string, items: Item | readonly Item[]): Item[] {
  const list = [...listOf(items)];
  if (list.length === 0) throw new RuleError(`${method} was given an empty list`);
  return list;
}

/** Checks them all first, so that a bad list changes nothing. */
export function observersIn(method: string, observers: unknown): object[] {
  return someOf(method, observers).map((observer) => {
    if (isObject(observer) || typeof observer === 'function') return observer;
    throw new RuleError(wrongArgument(method, 'an object or a function', observer));
  });
}
