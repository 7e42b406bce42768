/** A path as OpenAPI spells it, with the names of its parameters. */
export interface Template {
  readonly path: string;
  readonly parameterNames: readonly string[];
}

// `{/:id}` in Express 5, and `/:id?` in Express 4.
const OPTIONAL = /\{([^{}]*)\}|(\/:\w+(?:\([^)]*\))?)\?/;
// `:id`, `*rest`, `:"any name"`, and `:id(\d+)` in Express 4. Or an escaped character.
const PARAMETER = /\\(.)|[:*](?:"([^"]+)"|([\p{ID_Continue}$]+))(?:\([^)]*\))?/gu;

/** OpenAPI has no optional segments, so a path with one becomes two. */
export function templatesOf(path: string): Template[] {
  if (OPTIONAL.test(path)) {
    return ['', '$1$2'].flatMap((kept) => templatesOf(path.replace(OPTIONAL, kept)));
  }
  const parameterNames: string[] = [];
  const spelled = path.replace(PARAMETER, (_, escaped?: string, quoted?: string, bare = '') => {
    if (escaped) return escaped;
    parameterNames.push(quoted ?? bare);
    return `{${quoted ?? bare}}`;
  });
  return [{ path: spelled.startsWith('/') ? spelled : `/${spelled}`, parameterNames }];
}
