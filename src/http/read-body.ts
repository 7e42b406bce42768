import { RuleError } from '../mistakes/rule-error.js';
import { type Fields, isBytes } from '../values/kinds.js';
import { BodyError } from './body-error.js';
import { bodyCacheOf, cachedBody } from './hono-body.js';
import { bodyKindOf } from './media-type.js';
import { parseBody, unsupportedKind } from './parse-body.js';

/**
 * A request's JSON or form; `undefined` if it has no body. Throws a `BodyError`. With Hono's context
 * as the `source`, it shares the body with middleware that reads it before or after.
 */
export async function readBody(
  request: Request,
  maxBytes: number,
  source: unknown,
): Promise<unknown> {
  const { headers } = request;
  const contentType = headers.get('content-type') ?? '';
  const kind = bodyKindOf(contentType);
  const isCoded = (headers.get('content-encoding') || 'identity').toLowerCase() !== 'identity';
  const cache = bodyCacheOf(source);
  const limit = !kind || isCoded ? 0 : maxBytes;
  const body = await (request.bodyUsed
    ? readAgain(cache, headers, limit)
    : readUpTo(request, limit));
  if (!body) {
    if (!kind) throw unsupportedKind();
    if (isCoded) throw new BodyError(415, 'The body must not be compressed');
    throw new BodyError(413, `The body must be at most ${maxBytes} bytes`);
  }
  if (!isBytes(body)) return body;
  if (cache && !cache.arrayBuffer) cache.arrayBuffer = Promise.resolve(body.buffer);
  return kind && body.length > 0 ? parseBody(body, kind, contentType) : undefined;
}

/** What Hono kept of a body that has been read, or `undefined` if it is longer than `limit`. */
async function readAgain(cache: Fields | undefined, headers: Headers, limit: number) {
  const body = cache && (await cachedBody(cache, headers));
  if (!body) {
    throw new RuleError('the body has been read already; pass what was read to validateAsync');
  }
  const size = isBytes(body) ? body.length : new Blob([...body].flat()).size;
  return Math.max(size, Number(headers.get('content-length')) || 0) > limit ? undefined : body;
}

/** The body, or `undefined` as soon as it is known to be longer than `limit`. */
async function readUpTo(
  request: Request,
  limit: number,
): Promise<Uint8Array<ArrayBuffer> | undefined> {
  // The header can refuse a body early, but only the bytes can let one in.
  if (Number(request.headers.get('content-length')) > limit) return undefined;
  const reader = request.body?.getReader();
  const chunks: Uint8Array[] = [];
  let length = 0;
  try {
    for (let next = await reader?.read(); next && !next.done; next = await reader?.read()) {
      length += next.value.length;
      if (length > limit) return undefined;
      chunks.push(next.value);
    }
  } finally {
    // Not cancelled: on Node that can close the connection before the client has its answer.
    reader?.releaseLock();
  }
  const bytes = new Uint8Array(length);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}
