/** The kinds of body that are read. */
export type BodyKind = 'json' | 'urlencoded' | 'multipart';

/** A `Content-Type` without its parameters, in lower case. */
export const mediaTypeOf = (contentType: string): string =>
  (contentType.split(';', 1)[0] as string).trim().toLowerCase();

/** The kind of body that a `Content-Type` announces; `undefined` for any other. */
export function bodyKindOf(contentType: string): BodyKind | undefined {
  if (contentType === 'application/json') return 'json';
  const type = mediaTypeOf(contentType);
  if (type === 'application/x-www-form-urlencoded') return 'urlencoded';
  if (type === 'multipart/form-data') return 'multipart';
  return /^application\/(?:[\w.+-]+\+)?json$/.test(type) ? 'json' : undefined;
}

const PARAMETER = /;\s*([\w-]+)=(?:"([^"]*)"|([^;\s]*))/g;

/** The `charset` of a `Content-Type`, or UTF-8. */
export function charsetOf(contentType: string): string {
  for (const [, name, quoted, plain] of contentType.matchAll(PARAMETER)) {
    if (name?.toLowerCase() === 'charset') return quoted || plain || 'utf-8';
  }
  return 'utf-8';
}
