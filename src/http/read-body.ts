import { RuleError } from '../mistakes/rule-error.js';
import { BodyError } from './body-error.js';
import { bodyKindOf } from './media-type.js';
import { parseBody, unsupportedKind } from './parse-body.js';

/** A request's JSON or form; `undefined` if it has no body. Throws a `BodyError`. */
export async function readBody(request: Request, maxBytes: number): Promise<unknown> {
  if (request.bodyUsed) {
    throw new RuleError('the body has been read already; pass what was read to validateAsync');
  }
  const contentType = request.headers.get('content-type') ?? '';
  const kind = bodyKindOf(contentType);
  const coding = request.headers.get('content-encoding') || 'identity';
  const isCoded = coding.toLowerCase() !== 'identity';
  if (!kind || isCoded) {
    if (await readUpTo(request, 0)) return undefined;
    throw kind ? new BodyError(415, 'The body must not be compressed') : unsupportedKind();
  }
  const bytes = await readUpTo(request, maxBytes);
  if (!bytes) throw new BodyError(413, `The body must be at most ${maxBytes} bytes`);
  return bytes.length === 0 ? undefined : parseBody(bytes, kind, contentType);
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
