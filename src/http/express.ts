import type { ErrorRequestHandler, NextFunction, Request } from 'express-serve-static-core';
import { isAnyObject } from '../mistakes/arguments.js';
import { checkOptions } from '../mistakes/options.js';
import type { Infer, RulesArgument, RulesFor } from '../schema/types/index.js';
import { isLastErrorHandler, ourErrorHandlers } from './express-handlers.js';
import { rulesOfMiddleware } from './openapi/express/layers.js';
import { asBodyError, HANDLER_OPTIONS, type HandlerOptions } from './parser-errors.js';
import { answerTo, type ResponseOptions } from './problem.js';
import { headersOver, STALE_HEADERS } from './reply-headers.js';
import {
  checkedRequestOptions,
  compiledParts,
  type RequestOptions,
  requestCheck,
} from './request-check.js';
import { type Parts, REQUEST_PARTS, type RequestPart } from './request-error.js';

export {
  type OpenApiDocument,
  type OpenApiOptions,
  toOpenApi,
} from './openapi/express/document.js';
export type { HandlerOptions, RequestOptions, ResponseOptions };

/**
 * The `Locals` type of a route whose `req.valid` is a `Valid`. Express infers that type from a
 * route's middleware and hands it to the handlers; the key is absent at run time.
 */
// biome-ignore lint/suspicious/noExplicitAny: Express's own type for `res.locals`, which must stay usable
export type ValidLocals<Valid> = Record<string, any> & { readonly '~valid'?: Valid };

/** What `validateRequest` returns. */
export interface RequestValidator<Valid> {
  // The first signature fits any route, and the last is the one that Express infers from.
  (req: object, res: object, next: NextFunction): void;
  (req: object, res: { locals: ValidLocals<Valid> }, next: NextFunction): void;
}

/** The type of `req.valid` behind a middleware that `validateRequest` made. */
export type ValidOf<Middleware> = Middleware extends RequestValidator<infer Valid> ? Valid : never;

/** Where the route's types do not say, every part is `unknown`. */
type ValidIn<Marked> = unknown extends Marked
  ? Partial<Record<RequestPart, unknown>>
  : NonNullable<Marked>;

declare module 'express-serve-static-core' {
  interface Request<P, ResBody, ReqBody, ReqQuery, LocalsObj> {
    /** The output of `validateRequest`, by part. Absent until that has run. */
    valid: ValidIn<LocalsObj['~valid']>;
  }
}

type Outputs<Part extends keyof Given, Given> = { [Name in Part]: Infer<Given[Name]> } & {};

const PART_NAMES = Object.fromEntries(REQUEST_PARTS.map((part) => [part, isAnyObject]));

/**
 * Middleware that checks the parts of a request and puts their output on `req.valid`. The failures
 * of all parts go to the error handler as one `ValidationError`.
 *
 * @example app.get('/gifts', validateRequest({ query: { page: { type: 'integer' } } }), list);
 */
export function validateRequest<
  Part extends RequestPart,
  WrittenBody,
  WrittenQuery,
  WrittenParams,
  WrittenHeaders,
  const Body extends RulesFor<WrittenBody>,
  const Query extends RulesFor<WrittenQuery>,
  const Params extends RulesFor<WrittenParams>,
  const Headers extends RulesFor<WrittenHeaders>,
>(
  rules: {
    body?: RulesArgument<WrittenBody, Body>;
    query?: RulesArgument<WrittenQuery, Query>;
    params?: RulesArgument<WrittenParams, Params>;
    headers?: RulesArgument<WrittenHeaders, Headers>;
  } & Record<Part, unknown>,
  options?: RequestOptions,
): RequestValidator<Outputs<Part, { body: Body; query: Query; params: Params; headers: Headers }>>;
export function validateRequest(
  rules: Parts,
  options: RequestOptions = {},
): RequestValidator<unknown> {
  checkOptions(rules, PART_NAMES);
  const checked = { rules: compiledParts(rules), options: checkedRequestOptions(options) };
  const check = requestCheck(checked.rules, checked.options);
  const middleware = (given: object, _res: object, next: NextFunction) => {
    const req = given as Request;
    check(req).then(
      (results) => {
        if (!Array.isArray(results)) return next(results);
        const valid: Parts = { ...req.valid };
        for (const [part, { output }] of results) valid[part] = output;
        req.valid = valid;
        next();
      },
      // Express takes a falsy error for success, and would run the handler unchecked.
      (error: unknown) => next(isPassSignal(error) ? new Error(`A rule threw ${error}`) : error),
    );
  };
  rulesOfMiddleware.set(middleware, checked);
  return middleware;
}

const isPassSignal = (error: unknown) => !error || error === 'route' || error === 'router';

/**
 * Error middleware that answers a `ValidationError` with a 422, and a body parser's error that no
 * later handler would get. It passes other errors on.
 *
 * @example app.use(validationErrorHandler()); // after the routes
 */
export function validationErrorHandler(options: HandlerOptions = {}): ErrorRequestHandler {
  checkOptions(options, HANDLER_OPTIONS);
  const handler: ErrorRequestHandler = (error: unknown, req, res, next) => {
    if (res.headersSent) return next(error);
    const ofParser = asBodyError(error, req);
    const isOurs = ofParser && (options.parserErrors ?? isLastErrorHandler(handler, req));
    const answer = answerTo(isOurs ? ofParser : error, {
      status: options.status,
      acceptLanguage: req.headers['accept-language'],
    });
    if (!answer) return next(error);
    for (const name of STALE_HEADERS) res.removeHeader(name);
    for (const [name, value] of headersOver(answer, res.getHeader('vary'))) {
      res.setHeader(name, value);
    }
    res.status(answer.problem.status).end(JSON.stringify(answer.problem));
  };
  ourErrorHandlers.add(handler);
  return handler;
}
