import { BodyError } from './body-error.js';
import { describeJsonFault } from './json-fault.js';
import { type BodyKind, charsetOf } from './media-type.js';

const NAMES = { json: 'JSON', urlencoded: 'form data', multipart: 'multipart form data' };

/** A body as JSON data or a form. The parser's own error is dropped, since it quotes the body. */
export async function parseBody(
  bytes: Uint8Array<ArrayBuffer>,
  kind: BodyKind,
  contentType: string,
): Promise<unknown> {
  try {
    if (kind === 'multipart') {
      return await new Response(bytes, { headers: { 'content-type': contentType } }).formData();
    }
    const decoder = decoderFor(charsetOf(contentType));
    return kind === 'json' ? parseJson(decode(bytes, decoder)) : parseUrlencoded(bytes, decoder);
  } catch (error) {
    if (error instanceof BodyError) throw error;
    throw malformed(kind);
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new BodyError(400, `The body is not valid JSON: ${describeJsonFault(text)}`);
  }
}

/**
 * `curl -d` labels JSON as a form, and a header set by hand does that to `FormData`. Read as one,
 * either is a single unknown key, and would be stripped.
 */
export function refuseMislabelled(start: string): void {
  if (/^\s*(?:\[\s*)?\{\s*"/.test(start)) {
    throw new BodyError(415, 'The body is JSON labelled as a form; send it as application/json');
  }
  if (/^\s*--.{1,70}\r\ncontent-/i.test(start)) {
    throw new BodyError(415, 'The body is labelled as URL-encoded; send it as multipart/form-data');
  }
}

export const unsupportedKind = () => new BodyError(415, 'The body must be JSON or a form');

export const malformed = (kind: BodyKind) =>
  new BodyError(400, `The body is not valid ${NAMES[kind]}`);

export const unsupportedCharset = () =>
  new BodyError(415, 'The charset is not supported; send UTF-8');

function decoderFor(charset: string): TextDecoder {
  try {
    return new TextDecoder(charset, { fatal: true });
  } catch {
    throw unsupportedCharset();
  }
}

function decode(bytes: Uint8Array, decoder: TextDecoder): string {
  try {
    if (decoder.encoding === 'utf-8') return decoder.decode(bytes);
    // As a stream, or some releases of Node read windows-1252 as ISO-8859-1 and lose `€`.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    throw new BodyError(400, `The body is not valid ${decoder.encoding.toUpperCase()}`);
  }
}

function parseUrlencoded(bytes: Uint8Array, decoder: TextDecoder): URLSearchParams {
  const isLatin = decoder.encoding === 'windows-1252';
  if (!isLatin && decoder.encoding !== 'utf-8') throw unsupportedCharset();
  let text = decode(bytes, decoder);
  refuseMislabelled(text);
  if (isLatin) {
    text = text.replace(/%([89a-f][\da-f])/gi, (_, hex: string) =>
      encodeURIComponent(decode(Uint8Array.of(Number.parseInt(hex, 16)), decoder)),
    );
  }
  // Throws on escapes that are not UTF-8, which `URLSearchParams` would silently replace.
  decodeURIComponent(text.replace(/%(?![\da-f]{2})/gi, '%25'));
  // The constructor drops one leading `?`.
  return new URLSearchParams(`?${text}`);
}
