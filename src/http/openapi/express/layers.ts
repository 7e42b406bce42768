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
  readonly regexp?: { readonly source: string; readonly fast_slash?: boolean };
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
  const found = layer.match(url);
  if (!found) return undefined;
  const { path = '', params = {} } = found === true ? layer : found;
  return { params, rest: url.slice(path.length).replace(/^\/?/, '/') };
}

/** Text with which every URL that a layer matches starts. It is empty where nothing is known. */
export function knownStartOf({ regexp, rawPath, route }: Layer): string {
  const source = regexp?.source.includes('|^') ? '' : regexp?.source.replace(/^\^|\\(?=\/)/g, '');
  const path = source ?? rawPath ?? route?.path;
  return typeof path === 'string' ? (/^[\w/-]*(?![?*{])/.exec(path)?.[0] ?? '').toLowerCase() : '';
}

export const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace'];

/** Whether it was added with `all`, which on an application adds each method in turn. */
export const takesAllMethods = ({ stack }: Route): boolean =>
  stack.every(({ method }) => !method) ||
  METHODS.every((method) => stack.some((one) => one.method === method));

/** The functions that a route runs for a method. One of four parameters handles errors. */
export const handlersFor = ({ stack }: Route, method: string): Layer['handle'][] =>
  stack
    .filter((one) => (one.method ?? method) === method && one.handle.length < 4)
    .map(({ handle }) => handle);

/** Whether a request goes on past these handlers. One that takes `(req, res)` has no `next`. */
export function passesOn(handlers: readonly Layer['handle'][]): 'yes' | 'no' | 'maybe' {
  if (handlers.some(({ length }) => length === 1 || length === 2)) return 'no';
  return rulesOfMiddleware.has(handlers.at(-1) ?? {}) ? 'yes' : 'maybe';
}
