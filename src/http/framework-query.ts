import { deepEqual } from '../values/equality.js';
import { ownField, writeField } from '../values/fields.js';
import { type Fields, isMissing, isPlainObject } from '../values/kinds.js';
import { formOfFields } from './parsed-form.js';

/** An Express or a Fastify request. */
export interface WithQuery {
  readonly url: string;
  readonly originalUrl?: string;
  readonly query?: unknown;
  /** Express's application. Under Fastify the name is free for a decorator. */
  readonly app?: { get?(setting: string): unknown };
  readonly next?: unknown;
}

const searchOf = (url: string): string => /^[^?#]*\?([^#]*)/.exec(url)?.[1] ?? '';

const MAX_COMPARED_DEPTH = 128;

/**
 * The query as a form. The stock parsers lose the order of `items[][qty]` and more, so it is read
 * from the URL, but for the keys that the application's own parser or middleware gave another value.
 */
export function queryOf(request: WithQuery): unknown {
  const sent = new URLSearchParams(`?${searchOf(request.url)}`);
  const stockParser = stockParserOfExpress(request);
  // Express 5 parses the URL at each read, unless middleware has put a value in the getter's place.
  if (stockParser && !Object.hasOwn(request, 'query')) return sent;
  const { query } = request;
  if (isMissing(query)) return sent;
  if (!isPlainObject(query)) return query;

  const stock = stockParser
    ? stockParser(searchOf(request.originalUrl ?? request.url))
    : parseFlat(searchOf(request.url));
  const isChanged = (key: string) => {
    const [given, usual] = [ownField(query, key), ownField(stock, key)];
    return given !== usual && deepEqual(given, usual, MAX_COMPARED_DEPTH) !== true;
  };
  const keys = Object.keys(query).concat(Object.keys(stock));
  if (!keys.some(isChanged)) return sent;

  const changed = new Set(keys.filter(isChanged));
  const given = [...changed].map((key) => [key, ownField(query, key)] as const);
  const parsedKey = (key: string) =>
    Object.hasOwn(stock, key) ? key : (/[^[\]]+/.exec(key)?.[0] ?? key);
  return formOfFields(
    Object.fromEntries(given.filter(([, value]) => value !== undefined)),
    [...sent].filter(([key]) => !changed.has(parsedKey(key))),
  );
}

/** The parser that Express's setting names; `undefined` for a function, and under Fastify. */
function stockParserOfExpress({ app, next }: WithQuery): ((text: string) => Fields) | undefined {
  if (typeof next !== 'function' || typeof app?.get !== 'function') return undefined;
  if (typeof app.get('query parser') === 'function') return undefined;
  return (app.get('query parser fn') as ((text: string) => Fields) | undefined) ?? (() => ({}));
}

/** What Fastify's own parser gives. */
function parseFlat(search: string): Fields {
  const parsed: Fields = {};
  for (const pair of search.split('&')) {
    if (pair === '') continue;
    const equals = pair.indexOf('=');
    const key = decode(equals < 0 ? pair : pair.slice(0, equals));
    const value = equals < 0 ? '' : decode(pair.slice(equals + 1));
    const earlier = ownField(parsed, key);
    if (Array.isArray(earlier)) earlier.push(value);
    else writeField(parsed, key, earlier === undefined ? value : [earlier, value]);
  }
  return parsed;
}

function decode(text: string): string {
  const spaced = text.includes('+') ? text.replaceAll('+', ' ') : text;
  if (!spaced.includes('%')) return spaced;
  try {
    return decodeURIComponent(spaced);
  } catch {
    return spaced;
  }
}
