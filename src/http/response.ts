import { isFunction } from '../mistakes/arguments.js';
import { checkArgument, checkOptions } from '../mistakes/options.js';
import type { ValidationError } from '../schema/errors/validation-error.js';
import { isThenable } from '../values/kinds.js';
import type { BodyError } from './body-error.js';
import { findRequest, type RequestSource, requestIn } from './find-request.js';
import { answerThroughHono, isHonoContext } from './hono-context.js';
import { answerTo, RESPONSE_OPTIONS, type ResponseOptions } from './problem.js';

/**
 * The response to a `ValidationError` or a `BodyError`, in the request's language; `undefined` for
 * anything else. Given Hono's context, it keeps the headers that were set there.
 *
 * @example app.onError((error, c) => toResponse(error, c) ?? answerOtherError(error, c));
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
  return responseTo(error, found, request, options);
}

function responseTo(
  error: unknown,
  request: Request | undefined,
  context: unknown,
  options: ResponseOptions,
): Response | undefined {
  const acceptLanguage = request?.headers.get('accept-language');
  const answer = answerTo(error, { status: options.status, acceptLanguage });
  if (!answer) return undefined;
  if (isHonoContext(context)) return answerThroughHono(answer, context);
  const { problem, headers } = answer;
  return new Response(JSON.stringify(problem), { status: problem.status, headers });
}

// Loose, so that the wrapper can take its type, and the handler its parameters, from the framework.
type FetchHandler = (...args: never[]) => unknown;

/**
 * Wraps a Fetch handler so that a `ValidationError` or a `BodyError` becomes its response. Other
 * errors are thrown on.
 *
 * @example export const POST = withValidation(async (request: Request) => { ... });
 */
export function withValidation<Handler extends FetchHandler>(
  handler: Handler,
  options: ResponseOptions = {},
): Handler {
  checkArgument('withValidation', isFunction, handler);
  checkOptions(options, RESPONSE_OPTIONS);
  function wrapped(this: unknown, ...args: never[]) {
    const answer = (error: unknown) => {
      const response = responseTo(error, findRequest(args[0]), args[0], options);
      if (response) return response;
      throw error;
    };
    try {
      const returned = handler.apply(this, args);
      return isThenable(returned) ? returned.then(undefined, answer) : returned;
    } catch (error) {
      return answer(error);
    }
  }
  // Deno passes only the arguments that a handler declares, and the answer needs the request.
  const length = Math.max(handler.length, 1);
  return Object.defineProperty(wrapped, 'length', { value: length }) as Handler;
}
