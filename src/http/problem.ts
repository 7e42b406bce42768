import { argument, isText } from '../mistakes/arguments.js';
import { checkOptions } from '../mistakes/options.js';
import { isValidationError, type ValidationError } from '../schema/errors/validation-error.js';
import { type BodyError, isBodyError } from './body-error.js';
import { inAcceptedLanguage } from './language.js';
import { pointerOf } from './pointer.js';
import { partsOf, type RequestPart } from './request-error.js';
import { titleOf } from './status-titles.js';

/** One failure as a client sees it: without the value or the rule's argument. */
export interface ProblemError {
  /** The part of the request, if a request helper found the failure. */
  in?: RequestPart;
  /** The field, such as `'items[2].qty'`. */
  key: string;
  /** The same as a JSON Pointer in fragment form, such as `'#/items/2/qty'`. */
  pointer: string;
  /** The name of the rule that failed. */
  rule: string;
  /** The whole sentence. */
  message: string;
}

/** An `application/problem+json` document (RFC 9457). */
export interface Problem {
  type: string;
  /** The name of the status. */
  title: string;
  status: number;
  /** One line for each failure. */
  detail: string;
  /** Empty if the body could not be read. */
  errors: ProblemError[];
  /** Present if there were more failures than are listed. */
  truncated?: true;
}

/** How to answer a `ValidationError`. */
export interface ResponseOptions {
  /** From 400 to 499. Default: 422. */
  status?: number | undefined;
}

/** Options of `toProblem`. */
export interface ProblemOptions extends ResponseOptions {
  /** A language tag or a whole `Accept-Language` header, which picks among the added locales. */
  acceptLanguage?: string | null | undefined;
}

export const RESPONSE_OPTIONS = {
  status: argument(
    'a status from 400 to 499',
    (arg) => Number.isInteger(arg) && (arg as number) >= 400 && (arg as number) <= 499,
  ),
};

const PROBLEM_OPTIONS = {
  ...RESPONSE_OPTIONS,
  acceptLanguage: argument('a string', (arg) => arg === null || isText(arg)),
};

const problemWith = (status: number, detail: string, errors: ProblemError[]): Problem => ({
  type: 'about:blank',
  title: titleOf(status),
  status,
  detail,
  errors,
});

/** A problem with the headers to send it under. */
export interface Answer {
  readonly problem: Problem;
  readonly headers: Record<string, string>;
}

/** How to answer an error; `undefined` if it is not ours to answer. */
export function answerTo(
  thrown: unknown,
  { status = 422, acceptLanguage }: ProblemOptions,
): Answer | undefined {
  const headers: Record<string, string> = { 'content-type': 'application/problem+json' };
  if (isBodyError(thrown)) {
    return { problem: problemWith(thrown.status, thrown.message, []), headers };
  }
  if (!isValidationError(thrown)) return undefined;

  const { error, language } = inAcceptedLanguage(thrown, acceptLanguage ?? '');
  const parts = partsOf(thrown);
  const errors = error.failures.map(({ key, path, rule, message }, index) => {
    const part = parts[index];
    const pointer = pointerOf(path);
    // Two literals, since a spread here costs more than the validation did.
    return part ? { in: part, key, pointer, rule, message } : { key, pointer, rule, message };
  });
  const problem = problemWith(status, error.message, errors);
  if (error.truncated) problem.truncated = true;
  headers.vary = 'Accept-Language';
  if (language) headers['content-language'] = language;
  return { problem, headers };
}

/** The problem document for a `ValidationError` or a `BodyError`; `undefined` for anything else. */
export function toProblem(error: ValidationError | BodyError, options?: ProblemOptions): Problem;
export function toProblem(error: unknown, options?: ProblemOptions): Problem | undefined;
export function toProblem(error: unknown, options: ProblemOptions = {}): Problem | undefined {
  checkOptions(options, PROBLEM_OPTIONS);
  return answerTo(error, options)?.problem;
}
