import { RuleError, wrongArgument } from '../mistakes/rule-error.js';

/** Throws a `RuleError` unless this can be the type of an event. */
export function checkType(type: unknown): asserts type is string {
  if (typeof type !== 'string' || type === '' || type.includes('*')) {
    throw new RuleError(wrongArgument('an event type', 'a name without "*"', type));
  }
}

/** Throws a `RuleError` unless this is a type or a pattern. */
export function checkSelector(selector: unknown): asserts selector is string {
  if (typeof selector !== 'string' || !/^(?:\*|[^*]+(?:\.\*)?)$/.test(selector)) {
    throw new RuleError(wrongArgument('an event type', 'a name, "name.*" or "*"', selector));
  }
}

export const isPattern = (selector: string): boolean => selector.endsWith('*');

/** Whether a name or a pattern matches a type. */
export const selects = (selector: string, type: string): boolean =>
  isPattern(selector) ? type.startsWith(selector.slice(0, -1)) : type === selector;

/** `payment.created` as `PaymentCreated`, the end of an observer's method name. */
export const methodSuffix = (type: string): string =>
  type.replace(/(?:^[\s._:/-]*|[\s._:/-]+)(.?)/gu, (_, first: string) => first.toUpperCase());
