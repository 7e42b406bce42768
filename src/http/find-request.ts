import { RuleError, wrongArgument } from '../mistakes/rule-error.js';
import { isObject } from '../values/kinds.js';

/** A Fetch `Request`, Hono's context, or a context that has a `request`. */
export type RequestSource =
  Request | { readonly req: { readonly raw: Request } } | { readonly request: Request };

// Not `instanceof`: servers and frameworks bring `Request` classes of their own.
const isRequest = (value: unknown): value is Request =>
  isObject(value) &&
  isObject(value.headers) &&
  typeof value.headers.get === 'function' &&
  typeof value.arrayBuffer === 'function';

/** The request that a handler's first argument is or holds. */
export function findRequest(source: unknown): Request | undefined {
  if (isRequest(source)) return source;
  if (!isObject(source)) return undefined;
  if (isRequest(source.request)) return source.request;
  return isObject(source.req) && isRequest(source.req.raw) ? source.req.raw : undefined;
}

/** The same, or a `RuleError` in the name of `subject`. */
export function requestIn(subject: string, source: unknown): Request {
  const request = findRequest(source);
  if (request) return request;
  throw new RuleError(wrongArgument(subject, 'a Fetch Request or a context with one', source));
}
