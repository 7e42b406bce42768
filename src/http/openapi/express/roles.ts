// Express does not say whether a handler answers or calls `next`, so that is judged by its looks.
import { handlersFor, type Route, rulesOfMiddleware, takesAllMethods } from './layers.js';
import type { Variant } from './paths.js';
import { ANY_TEXT } from './pieces.js';

/** What a route does with the requests of one method. */
export interface Role {
  readonly hasOwnRules: boolean;
  /** Whether they end here. If not, the route is a guard of later ones. */
  readonly answers: boolean;
  /** Whether it has no rules and only handlers that take `next`, as a check of the login does. */
  readonly mayPassOn: boolean;
  /** Whether it is listed when rules apply to it. */
  readonly isOperation: boolean;
}

export function roleOf(route: Route, method: string, variants: readonly Variant[] = []): Role {
  const handlers = handlersFor(route, method);
  const hasOwnRules = handlers.some((handler) => rulesOfMiddleware.has(handler));
  const isForAll = takesAllMethods(route);
  const lacksNext = handlers.some(({ length }) => length === 1 || length === 2);
  const looksLikeGuard =
    isForAll ||
    rulesOfMiddleware.has(handlers.at(-1) ?? {}) ||
    (!hasOwnRules && variants.some(hasWildcard));
  const answers = lacksNext || !looksLikeGuard;
  const mayPassOn = !hasOwnRules && !lacksNext;
  // An `all` that answers without rules is most often a 404.
  return { hasOwnRules, answers, mayPassOn, isOperation: answers && (hasOwnRules || !isForAll) };
}

const hasWildcard = ({ parameters }: Variant) =>
  parameters.some(({ pattern }) => pattern === ANY_TEXT);
