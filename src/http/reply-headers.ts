import type { Answer } from './problem.js';

/** Headers that a handler may have set for the content that it never sent. */
export const STALE_HEADERS = [
  'content-disposition',
  'content-encoding',
  'content-language',
  'content-length',
  'content-range',
  'etag',
  'last-modified',
];

/** The answer's headers, with its `Vary` added to the one that the response has. */
export function headersOver({ headers }: Answer, earlierVary: unknown): [string, string][] {
  const earlier = String(earlierVary ?? '');
  if (!headers.vary || !earlier) return Object.entries(headers);
  const isCovered = earlier
    .split(',')
    .some((name) => /^(?:\*|accept-language)$/i.test(name.trim()));
  return Object.entries({ ...headers, vary: isCovered ? earlier : `${earlier}, ${headers.vary}` });
}
