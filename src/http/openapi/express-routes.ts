import { RuleError } from '../../mistakes/rule-error.js';
import { listOf } from '../../values/kinds.js';
import { samplesOf, variantsOf } from './express-paths.js';
import type { RequestRules } from './operations.js';

/** The rules of each middleware that `validateRequest` has made. */
export const rulesOfMiddleware = new WeakMap<object, RequestRules>();

/** An entry in the stack of a router or a route, in Express 4 or 5. */
interface Layer {
  readonly handle: object;
  readonly method?: string;
  readonly route?: { readonly path: unknown; readonly stack: readonly Layer[] };
  /** Whether it is mounted without a path. Express 4 says so on its `regexp`. */
  readonly slash?: boolean;
  readonly regexp?: { readonly fast_slash?: boolean };
  match(path: string): boolean;
}

/** A route, with the rules of all the middleware that a request passes on its way. */
export interface FoundRoute {
  readonly method: string;
  /** As Express spells it, from the top of the application. */
  readonly path: string;
  /** The path with each optional segment kept or dropped, since their rules can differ. */
  readonly variant: string;
  readonly requests: readonly RequestRules[];
}

/** The paths at which routers are mounted, from the top of the application. */
export type Mounts = Readonly<Record<string, object | readonly object[]>>;

/** The layers of an application or a router; `undefined` for anything else. */
export function stackOf(given: unknown): readonly Layer[] | undefined {
  if (typeof given !== 'function') return undefined;
  type Router = { stack?: Layer[] };
  const app = given as Router & { lazyrouter?: unknown; _router?: Router; router?: Router };
  // Reading `router` throws in Express 4.
  return app.lazyrouter ? (app._router?.stack ?? []) : (app.stack ?? app.router?.stack);
}

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace'];

/** Middleware that `use` has mounted, in a router that stands at `prefix`. */
interface Used {
  readonly layer: Layer;
  readonly prefix: string;
}

/** Every route of an application whose path is text. */
export function routesOf(app: object, mounts: Mounts): FoundRoute[] {
  const found: FoundRoute[] = [];
  const unvisited = Object.entries(mounts).flatMap(([path, routers]) =>
    listOf(routers).map((router) => ({ prefix: path.replace(/\/$/, ''), router })),
  );
  const all = [...unvisited];
  const listed = new Set(unvisited.map(({ router }) => router));

  function visit(router: object, prefix: string, outer: readonly Used[]): void {
    const used = [...outer];
    for (const layer of stackOf(router) ?? []) {
      const { route, handle } = layer;
      if (route) found.push(...methodsOf(route, prefix, used));
      else if (rulesOfMiddleware.has(handle)) used.push({ layer, prefix });
      else if (layer.slash || layer.regexp?.fast_slash) visit(handle, prefix, used);
      else if (listed.has(handle)) visitMounted(layer, prefix, used);
      else if (hasRules(handle)) throw new RuleError(UNLISTED);
    }
  }

  function visitMounted(layer: Layer, outerPrefix: string, used: readonly Used[]): void {
    const named = all.some(
      ({ router, prefix }) =>
        router === layer.handle && covers({ layer, prefix: outerPrefix }, prefix),
    );
    if (!named && hasRules(layer.handle)) throw new RuleError(MISPLACED);
    for (const mount of [...unvisited]) {
      if (mount.router !== layer.handle || !covers({ layer, prefix: outerPrefix }, mount.prefix)) {
        continue;
      }
      unvisited.splice(unvisited.indexOf(mount), 1);
      visit(mount.router, mount.prefix, used);
    }
  }

  visit(app, '', []);
  // Express hides a mounted application in a closure, so it is met only here.
  for (let next = unvisited.shift(); next; next = unvisited.shift()) {
    visit(next.router, next.prefix, []);
  }
  return found;
}

const UNLISTED =
  "Express does not keep the path of a mounted router; name it in the option mounts, as in { '/v1': router }";

const MISPLACED =
  'a router in the option mounts is mounted at a path that is not listed, or whose pattern cannot be matched';

const covers = ({ layer, prefix }: Used, path: string): boolean =>
  path.startsWith(prefix) &&
  samplesOf(path.slice(prefix.length) || '/').some((url) => layer.match(url));

const hasRules = (router: object): boolean =>
  (stackOf(router) ?? [])
    .flatMap((layer) => layer.route?.stack ?? layer)
    .some(({ handle }) => rulesOfMiddleware.has(handle) || hasRules(handle));

function methodsOf(route: NonNullable<Layer['route']>, prefix: string, used: readonly Used[]) {
  const methods = METHODS.filter((method) => route.stack.some((one) => one.method === method));
  const ownPaths = listOf(route.path).filter((path) => typeof path === 'string');
  return ownPaths.flatMap((own) => {
    const path = prefix && own === '/' ? prefix : prefix + own;
    return variantsOf(own).flatMap((kept) =>
      variantsOf(prefix).flatMap((start) => {
        const tail = prefix && kept === '/' ? '' : kept;
        const variant = start + tail;
        const before = used
          .filter((one) => covers(one, prefix + tail) || covers(one, variant))
          .map(({ layer }) => layer);
        return methods.map((method) => {
          const layers = [
            ...before,
            ...route.stack.filter((one) => (one.method ?? method) === method),
          ];
          const requests = layers.flatMap(({ handle }) => rulesOfMiddleware.get(handle) ?? []);
          return { method, path, variant, requests };
        });
      }),
    );
  });
}
