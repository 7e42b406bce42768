// The errors of the frameworks' body parsers. Their own messages may quote the body.
import { isBoolean } from '../mistakes/arguments.js';
import { type Fields, isObject } from '../values/kinds.js';
import { BodyError } from './body-error.js';
import { describeJsonFault } from './json-fault.js';
import { bodyKindOf } from './media-type.js';
import { RESPONSE_OPTIONS, type ResponseOptions } from './problem.js';

/** How Express and Fastify answer errors. */
export interface HandlerOptions extends ResponseOptions {
  /**
   * Whether a body parser's error, such as for malformed JSON, is answered with a problem too.
   * By default it is, unless the application has an error handler of its own that would get it.
   */
  parserErrors?: boolean | undefined;
}

export const HANDLER_OPTIONS = { ...RESPONSE_OPTIONS, parserErrors: isBoolean };

type Cause = readonly [status: BodyError['status'], message: string, ...signs: string[]];

/** The signs are a `code` of Fastify or multer, a `type` of body-parser, or a message of busboy. */
const CAUSES: readonly Cause[] = [
  [400, 'The body is not valid JSON', 'FST_ERR_CTP_INVALID_JSON_BODY'],
  [400, 'The body is labelled as JSON, but is empty', 'FST_ERR_CTP_EMPTY_JSON_BODY'],
  [400, 'A part of the form is not valid JSON', 'FST_INVALID_JSON_FIELD_ERROR'],
  [
    400,
    'The body is not as long as its Content-Length says',
    'FST_ERR_CTP_INVALID_CONTENT_LENGTH',
    'request.size.invalid',
  ],
  [
    400,
    'The body is not valid multipart form data',
    'FST_MP_PREMATURE_CLOSE',
    'Multipart: Boundary not found',
    'Malformed part header',
    'Unexpected end of form',
    'Unexpected end of multipart data',
    'Part terminated early due to unexpected end of multipart data',
  ],
  [
    400,
    'The form has a field whose name is not allowed',
    'FST_PROTO_VIOLATION',
    'MISSING_FIELD_NAME',
    'INVALID_FIELD_NAME',
    'LIMIT_FIELD_KEY',
    'LIMIT_FIELD_ARRAY_INDEX',
  ],
  [400, 'The form is nested too deeply', 'LIMIT_FIELD_NESTING', 'querystring.parse.rangeError'],
  [400, 'The form has a file that this route does not take', 'LIMIT_UNEXPECTED_FILE'],
  [413, 'The body is too large', 'FST_ERR_CTP_BODY_TOO_LARGE', 'entity.too.large'],
  [413, 'A file is too large', 'FST_REQ_FILE_TOO_LARGE', 'LIMIT_FILE_SIZE'],
  [413, 'A field of the form is too long', 'LIMIT_FIELD_VALUE'],
  [413, 'The form has too many files', 'FST_FILES_LIMIT', 'LIMIT_FILE_COUNT'],
  [
    413,
    'The form has too many fields',
    'FST_PARTS_LIMIT',
    'FST_FIELDS_LIMIT',
    'LIMIT_PART_COUNT',
    'LIMIT_FIELD_COUNT',
    'parameters.too.many',
  ],
  [
    415,
    'The body is of a media type that this route does not read',
    'FST_ERR_CTP_INVALID_MEDIA_TYPE',
    'FST_INVALID_MULTIPART_CONTENT_TYPE',
  ],
  [415, 'The charset is not supported; send UTF-8', 'charset.unsupported'],
  [415, 'The Content-Encoding is not supported', 'encoding.unsupported'],
];

/** A parser's error as one of ours; `undefined` for any other error. */
export function asBodyError(
  error: unknown,
  request: { readonly headers: Fields; readonly body?: unknown },
): BodyError | undefined {
  if (!isObject(error)) return undefined;
  const { headers } = request;
  const kind = bodyKindOf(String(headers['content-type'] ?? ''));
  const { code, type, name, message, statusCode, body } = error;
  const sign = code ?? type ?? (kind === 'multipart' ? message : undefined);
  const cause = CAUSES.find((one) => one.includes(sign as string, 2));
  if (cause) return new BodyError(cause[0], cause[1]);
  if (statusCode !== 400) return undefined;
  if (headers['content-encoding'] && typeof error.errno === 'number') {
    return new BodyError(400, 'The body cannot be decompressed');
  }
  if (name !== 'SyntaxError' || kind !== 'json') return undefined;
  // The first releases of Fastify 5 give it no sign, but a handler's own comes after a parsed body.
  const isOfParser = type === 'entity.parse.failed' || request.body === undefined;
  return isOfParser ? new BodyError(400, faultIn(body)) : undefined;
}

function faultIn(text: unknown): string {
  if (typeof text !== 'string') return 'The body is not valid JSON';
  try {
    JSON.parse(text);
    return 'The body must be a JSON object or array';
  } catch {
    return `The body is not valid JSON: ${describeJsonFault(text)}`;
  }
}
