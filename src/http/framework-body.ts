import { type SchemaSource, sourceOf } from '../schema/source.js';
import { type Fields, isBytes, isObject, isPlainObject, listOf } from '../values/kinds.js';
import { ROOT_KEY } from '../values/paths.js';
import { BodyError } from './body-error.js';
import type { Encoding } from './check-part.js';
import { bodyKindOf } from './media-type.js';
import { multerEntries, type WithFiles } from './multer-files.js';
import { parseBody, unsupportedKind } from './parse-body.js';
import { formOf } from './parsed-form.js';

/** An Express request, which is Node's stream itself, or a Fastify request. */
export interface WithBody extends WithFiles {
  readonly headers: Fields;
  /** Set by the parsers of Express 4 once they have read the body. */
  readonly _body?: boolean;
  /** A method of Express 4 alone. */
  readonly param?: unknown;
  readonly readableDidRead?: boolean;
  readonly readableEnded?: boolean;
  readonly readableLength?: number;
  once?(event: 'readable', listener: () => void): unknown;
}

interface ReadyBody {
  readonly data: unknown;
  readonly encoding: Encoding;
}

/**
 * The data in whatever a framework's parsers left as the body, or a `BodyError`. Bytes, streams and
 * placeholders have no fields, so they would pass rules that require nothing, and lose the data.
 */
export async function bodyOf(request: WithBody, schema: SchemaSource): Promise<ReadyBody> {
  const { body, headers } = request;
  if (isUnparsed(request) && (await hasContent(request))) throw unread();
  const contentType = String(headers['content-type'] ?? '');
  const kind = bodyKindOf(contentType);
  const encoding = kind === undefined || kind === 'json' ? 'json' : 'text';

  if (isBytes(body) || isStream(body)) {
    if (takesRawBody(schema)) return { data: body, encoding };
    if (!isBytes(body)) throw unread();
    if (body.length === 0) return { data: undefined, encoding };
    if (!kind) throw unsupportedKind();
    return { data: await parseBody(body as Uint8Array<ArrayBuffer>, kind, contentType), encoding };
  }
  // Decoding it as text has already damaged its files.
  if (kind === 'multipart' && typeof body === 'string') throw unread();
  const files = kind === 'multipart' ? await multerEntries(request, schema) : [];
  return { data: encoding === 'text' ? formOf(body, files) : body, encoding };
}

const unread = () =>
  new BodyError(415, 'The body is of a media type that this route does not read');

const isStream = (body: unknown): boolean =>
  isObject(body) && (typeof body.pipe === 'function' || typeof body.getReader === 'function');

function isUnparsed(request: WithBody): boolean {
  const { body, readableDidRead, readableEnded } = request;
  if (body === undefined) return true;
  // The parsers of Express 4 put `{}` in place of a body that they skip.
  if (!isPlainObject(body) || Object.keys(body).length > 0) return false;
  return (readableDidRead === false && !readableEnded) || wasOnlyDrained(request, body);
}

/** The length of `{"":0}`, the shortest JSON that has a field. */
const SHORTEST_WITH_FIELD = 6;

/** Whether middleware on Express 4, such as a check of a signature, read the body and left `{}`. */
function wasOnlyDrained(request: WithBody, body: Fields): boolean {
  if (typeof request.param !== 'function' || request._body) return false;
  // Multer and `node:querystring` make objects without a prototype, and the placeholder has one.
  if (Object.getPrototypeOf(body) === null) return false;
  const { headers, file, files } = request;
  // Other parsers do not say that they ran, so `{}` is believed where it can be what was sent.
  const kind = bodyKindOf(String(headers['content-type'] ?? ''));
  if (kind === 'multipart') return file === undefined && files === undefined;
  return kind === 'urlencoded' || !(Number(headers['content-length']) < SHORTEST_WITH_FIELD);
}

async function hasContent(request: WithBody): Promise<boolean> {
  const { headers } = request;
  if (headers['transfer-encoding'] === undefined) return Number(headers['content-length']) > 0;
  if (headers['content-type'] !== undefined || request.readableDidRead) return true;
  // Proxies send empty bodies in chunks too, so only a first byte tells. This consumes none.
  if (request.readableEnded !== false) return false;
  await new Promise<void>((resolve) => request.once?.('readable', resolve));
  return Number(request.readableLength) > 0;
}

/** Whether a schema is written for the bytes or the stream, and not for the data in them. */
function takesRawBody({ rules, options }: SchemaSource): boolean {
  if (options?.processInput !== undefined) return true;
  return Object.keys(rules).every((key) => key === ROOT_KEY) && !hasMembers(rules[ROOT_KEY]);
}

const NESTING_KEYS = ['fields', 'each', 'tuple', 'arrayOfHashes', 'keys', 'values', 'variants'];

function hasMembers(field: unknown): boolean {
  const source = sourceOf(field);
  if (source) return !takesRawBody(source);
  if (!isObject(field)) return false;
  if (NESTING_KEYS.some((key) => field[key] !== undefined)) return true;
  return [...listOf(field.with), ...listOf(field.anyOf)].some(hasMembers);
}
