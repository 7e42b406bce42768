import type { ValidationError } from '../schema/errors/validation-error.js';
import { isFunction } from '../values/arguments.js';
import { checkArgument, checkOptions } from '../values/options.js';
import type { BodyError } from './body-error.js';
import { findRequest, type RequestSource, requestIn } from './find-request.js';
import { answerTo, RESPONSE_OPTIONS, type ResponseOptions } from './problem.js';

/**
 * The response to a `ValidationError` or a `BodyError`, in the request's language; `undefined` for
 * anything else.
 *
 * @example app.onError((error, c) => toResponse(error, c) ?? c.text('Server error', 500));
 */
export function toResponse(
  error: ValidationError | BodyError,
  request?: RequestSource,
  options?: ResponseOptions,
): Response;
export function toResponse(
  error: unknown,
  request?: RequestSource,
  options?: ResponseOptions,
): Response | undefined;
export function toResponse(
  error: unknown,
  request?: RequestSource,
  options: ResponseOptions = {},
): Response | undefined {
  checkOptions(options, RESPONSE_OPTIONS);
  const found = request === undefined ? undefined : requestIn('toResponse', request);
  const acceptLanguage = found?.headers.get('accept-language');
  const answer = answerTo(error, { ...options, acceptLanguage });
  if (!answer) return undefined;
  const { problem, headers } = answer;
  return new Response(JSON.stringify(problem), { status: problem.status, headers });
}

/**
 * Wraps a Fetch handler so that a `ValidationError` or a `BodyError` becomes its response. Other
 * errors are thrown on.
 *
 * @example export const POST = withValidation(async (request: Request) => { ... });
 */
export function withValidation<Args extends unknown[], Returned, This = unknown>(
  handler: (this: This, ...args: Args) => Returned,
  options: ResponseOptions = {},
): (this: This, ...args: Args) => Promise<Awaited<Returned> | Response> {
  checkArgument('withValidation', isFunction, handler);
  checkOptions(options, RESPONSE_OPTIONS);
  return async function (...args): Promise<Awaited<Returned> | Response> {
    try {
      return await handler.apply(this, args);
    } catch (error) {
      const response = toResponse(error, findRequest(args[0]), options);
      if (response) return response;
      throw error;
    }
  };
}
