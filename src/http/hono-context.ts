import { isObject } from '../values/kinds.js';
import type { Answer } from './problem.js';
import { headersOver, STALE_HEADERS } from './reply-headers.js';

/** The part of Hono's context that makes responses. */
interface HonoContext {
  readonly res: Response;
  header(name: string, value: string | undefined): void;
  newResponse(body: string, status: number): Response;
}

export const isHonoContext = (source: unknown): source is HonoContext =>
  isObject(source) &&
  typeof source.header === 'function' &&
  typeof source.newResponse === 'function';

/** Hono adds the headers that middleware has set only to responses that the context makes. */
export function answerThroughHono(answer: Answer, context: HonoContext): Response {
  // Set on the context, because Hono lays its headers over those of the response.
  for (const name of STALE_HEADERS) context.header(name, undefined);
  for (const [name, value] of headersOver(answer, context.res.headers.get('vary'))) {
    context.header(name, value);
  }
  return context.newResponse(JSON.stringify(answer.problem), answer.problem.status);
}
