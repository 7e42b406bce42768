// The responses by which we refuse a request.
import type { Fields } from '../../values/kinds.js';
import { pointerOf } from '../pointer.js';
import type { Problem } from '../problem.js';
import type { RequestPart } from '../request-error.js';
import { titleOf } from '../status-titles.js';

type Example = Pick<Problem, 'detail' | 'errors'>;

/** The answers to a body that cannot be read, by status. */
export const UNREADABLE: Readonly<Record<number, Example>> = {
  400: { detail: 'The body is malformed', errors: [] },
  413: { detail: 'The body is too large', errors: [] },
  415: { detail: 'The body is of a media type that this route does not read', errors: [] },
};

/** A field of a request, for an example to name. */
export interface ShownField {
  readonly part: RequestPart;
  readonly name: string;
  readonly isRequired: boolean;
}

/** The failure of one of the operation's own fields: a required one, if there is any. */
export function failureAmong(fields: readonly ShownField[]): Example {
  const field = fields.find(({ part, isRequired }) => isRequired && part !== 'params');
  const shown = field ?? fields[0];
  const key = shown?.name ?? '';
  const message = `${key || 'input'} ${field ? 'is required' : 'is invalid'}`;
  const pointer = pointerOf(shown ? [key] : []);
  const error = {
    in: shown?.part ?? 'body',
    key,
    pointer,
    rule: field ? 'required' : 'type',
    message,
  };
  return { detail: message, errors: [error] };
}

/** Adds a problem to a response. It has an example, since one made up from the schema has any status. */
export function withProblem(
  written: Fields | undefined,
  status: number,
  $ref: string,
  shown: Example,
) {
  const title = titleOf(status);
  const example: Problem = { type: 'about:blank', title, status, ...structuredClone(shown) };
  const content = {
    'application/problem+json': { schema: { $ref }, example },
    ...(written?.content as Record<string, Fields> | undefined),
  };
  return { description: title, ...written, content };
}
