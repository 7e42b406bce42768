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
export function variantsOf(path: string): string[] {
  if (!OPTIONAL.test(path)) return [path];
  // The longer comes first, so that a lone value goes to the first parameter, as in Express.
  const all = ['$1$2', ''].flatMap((kept) => variantsOf(path.replace(OPTIONAL, kept)));
  const shapes = all.map((one) => templateOf(one).path.replace(/\{[^}]*\}/g, '{}'));
  return all.filter((_, at) => shapes.indexOf(shapes[at] as string) === at).reverse();
}

/** Express matches URLs, and the text of a pattern such as `:id(\d+)` does not match itself. */
export const samplesOf = (path: string): string[] => [
  path,
  ...['90817', 'zqxj'].map((value) => path.replace(/:\w+\([^)]*\)/g, value)),
];

/** The template of a path that has no optional segment. */
export function templateOf(path: string): Template {
  const parameterNames: string[] = [];
  const spelled = path.replace(PARAMETER, (_, escaped?: string, quoted?: string, bare = '') => {
    if (escaped) return escaped;
    parameterNames.push(quoted ?? bare);
    return `{${quoted ?? bare}}`;
  });
  return { path: spelled.startsWith('/') ? spelled : `/${spelled}`, parameterNames };
}
