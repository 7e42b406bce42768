// The insides of Express 4 and 5, as far as they are read here.
import type { Fields } from '../../../values/kinds.js';
import type { RequestRules } from '../operations.js';

/** The rules of each middleware that `validateRequest` has made. */
export const rulesOfMiddleware = new WeakMap<object, RequestRules>();

export interface Route {
  readonly path: unknown;
  readonly stack: readonly Layer[];
}

interface Match {
  readonly path: string;
  readonly params: Fields;
}

/** An entry in the stack of a router or a route. Express 4 keeps its last match on it. */
export interface Layer extends Partial<Match> {
  readonly handle: { readonly name: string; readonly length: number };
  readonly method?: string;
  readonly route?: Route;
  readonly slash?: boolean;
  /** Only in Express 4. */
  readonly regexp?: RegExp & { readonly fast_slash?: boolean };
  /** Only in later releases of Express 5. */
  readonly rawPath?: unknown;
  match(path: string): boolean | Match;
}

/** The layers of an application or a router; `undefined` for anything else. */
export function stackOf(given: unknown): readonly Layer[] | undefined {
  if (typeof given !== 'function') return undefined;
  type Router = { stack?: Layer[] };
  const app = given as Router & { lazyrouter?: unknown; _router?: Router; router?: Router };
  // Reading `router` throws in Express 4.
  return app.lazyrouter ? (app._router?.stack ?? []) : (app.stack ?? app.router?.stack);
}

export const isExpress4 = (layer: Layer): boolean => layer.regexp !== undefined;

export const hasNoPath = (layer: Layer): boolean => !!(layer.slash || layer.regexp?.fast_slash);

/** Whether it is the closure in which Express hides a mounted application. */
export const hidesApplication = (layer: Layer): boolean => layer.handle.name === 'mounted_app';

/** The parameters that a layer finds in a URL, and the URL that it hands on. */
export function matchOf(layer: Layer, url: string): { params: Fields; rest: string } | undefined {
  const found = tryMatch(layer, url);
  if (!found) return undefined;
  const { path = '', params = {} } = found === true ? layer : found;
  return { params, rest: url.slice(path.length).replace(/^\/?/, '/') };
}

function tryMatch(layer: Layer, url: string): boolean | Match {
  try {
    return layer.match(url);
  } catch (error) {
    // A parameter cannot be decoded from another route's text, such as `100%`.
    if (error instanceof URIError) return false;
    throw error;
  }
}

/** What Express keeps of the path given to `use`: enough to compare two, or to show one. */
export function traceOfPath(layer: Layer): string | undefined {
  return hasNoPath(layer) ? '/' : (layer.regexp ?? layer.rawPath)?.toString();
}

export const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace'];

/** Whether it was added with `all`, which on an application adds each method in turn. */
export const takesAllMethods = ({ stack }: Route): boolean =>
  stack.every(({ method }) => !method) ||
  METHODS.every((method) => stack.some((one) => one.method === method));

/** The functions that a route runs for a method. One of four parameters handles errors. */
export const handlersFor = ({ stack }: Route, method: string): Layer['handle'][] =>
  stack
    .filter((one) => (one.method ?? method) === method)
    .flatMap(functionsIn)
    .filter(({ length }) => length < 4);

/** A router that holds no paths is just a list of middleware. */
export function functionsIn({ handle }: Layer): Layer['handle'][] {
  const stack = stackOf(handle);
  return stack?.every(hasNoPath) ? stack.flatMap(functionsIn) : [handle];
}
