// A request's body can be read once, so Hono keeps what was read, in the form that was asked for.
import { type Fields, isObject } from '../values/kinds.js';
import { BodyError } from './body-error.js';
import { bodyKindOf, charsetOf } from './media-type.js';
import { malformed, refuseMislabelled, unsupportedCharset } from './parse-body.js';

/** Where Hono's context keeps the body; `undefined` for any other source of a request. */
export function bodyCacheOf(source: unknown): Fields | undefined {
  const cache = isObject(source) && isObject(source.req) ? source.req.bodyCache : undefined;
  return isObject(cache) ? cache : undefined;
}

/** The body's bytes, or else its form; `undefined` if Hono has neither. Throws a `BodyError`. */
export async function cachedBody(
  cache: Fields,
  headers: Headers,
): Promise<Uint8Array<ArrayBuffer> | FormData | undefined> {
  const contentType = headers.get('content-type') ?? '';
  const kind = bodyKindOf(contentType);
  const isUtf8 = /^utf-?8$/i.test(charsetOf(contentType));
  if (cache.arrayBuffer) return new Uint8Array((await cache.arrayBuffer) as ArrayBuffer);
  if (cache.blob) return new Uint8Array(await ((await cache.blob) as Blob).arrayBuffer());
  if (cache.text) {
    const text = (await cache.text) as string;
    const bytes = new TextEncoder().encode(text);
    // Decoding puts this character in place of what is not UTF-8. The length tells if it was sent.
    if (!text.includes('\uFFFD')) return bytes;
    const length = headers.get('content-length');
    const isText = isUtf8 && kind !== 'multipart';
    if (length === null ? isText : Number(length) === bytes.length) return bytes;
    throw isText ? new BodyError(400, 'The body is not valid UTF-8') : unsupportedText();
  }
  if (cache.json && kind === 'json') {
    const data = await Promise.resolve(cache.json).catch(() => Promise.reject(malformed(kind)));
    return new TextEncoder().encode(JSON.stringify(data));
  }
  if (!cache.formData || !kind || kind === 'json') return undefined;
  const form = (await Promise.resolve(cache.formData).catch(() =>
    Promise.reject(malformed(kind)),
  )) as FormData;
  if (kind === 'multipart') return form;
  for (const [key, value] of form) {
    refuseMislabelled(key);
    if (!isUtf8 && `${key}${value}`.includes('\uFFFD')) throw unsupportedCharset();
  }
  return form;
}

const unsupportedText = () => new BodyError(415, 'This route reads only text in UTF-8');
