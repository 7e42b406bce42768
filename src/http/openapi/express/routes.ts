import { RuleError } from '../../../mistakes/rule-error.js';
import {
  hasNoPath,
  hidesApplication,
  type Layer,
  METHODS,
  type Route,
  rulesOfMiddleware,
  stackOf,
  takesAllMethods,
  traceOfPath,
} from './layers.js';
import type { Mounts } from './mounts.js';
import { readPath, type Variant, variantsOf } from './paths.js';
import type { Pieces } from './pieces.js';
import { type Role, roleOf } from './roles.js';

/** One method and path of a route. */
export interface FoundRoute extends Role {
  readonly route: Route;
  readonly method: string;
  /** As Express spells it, from the top of the application. */
  readonly path: string;
  /** `undefined` if OpenAPI cannot spell the path. */
  readonly variants: readonly Variant[] | undefined;
}

export const keyOf = ({ method, path }: FoundRoute): string => `${method.toUpperCase()} ${path}`;

/** Where a router stands. */
interface Position {
  readonly prefix: string;
  readonly readings: readonly Pieces[];
  /** Whether it is certain that all its requests have passed some rules. */
  readonly isGuarded: boolean;
}

const TOP: Position = { prefix: '', readings: [[]], isGuarded: false };

/** Every route of an application whose path is text. */
export function routesOf(app: object, mounts: Mounts): FoundRoute[] {
  const found: FoundRoute[] = [];

  function visit(router: object, position: Position): void {
    const guarded: unknown[] = [];
    for (const layer of stackOf(router) ?? []) {
      const path = traceOfPath(layer);
      if (layer.route) found.push(...methodsOf(layer, layer.route, position));
      else if (path && rulesOfMiddleware.has(layer.handle)) guarded.push(path);
      else if (stackOf(layer.handle) || hidesApplication(layer)) {
        const isGuarded = position.isGuarded || guarded.includes('/') || guarded.includes(path);
        visitMounted(layer, { ...position, isGuarded });
      }
    }
  }

  function visitMounted(layer: Layer, outer: Position): void {
    const claimed = mounts.claim(layer, outer.prefix);
    for (const { router, prefix } of claimed) {
      const readings = readPath(prefix.slice(outer.prefix.length), layer, outer.readings);
      visit(router, { ...outer, prefix, readings });
    }
    if (claimed.length > 0) return;
    if (hasNoPath(layer) && !hidesApplication(layer)) visit(layer.handle, outer);
    else refuseIfRulesAreLost(layer, outer.isGuarded, mounts);
  }

  visit(app, TOP);
  mounts.refuseUnclaimed();
  return found;
}

const ADVICE = "name it in the option mounts under its whole path, as in { '/v1': router }";

/** What is mounted at an unknown path is left out, unless operations would surely go with it. */
function refuseIfRulesAreLost(layer: Layer, isGuarded: boolean, mounts: Mounts): void {
  if (isGuarded && hidesApplication(layer)) {
    const path = traceOfPath(layer) ?? 'some path';
    throw new RuleError(`the application mounted at ${path} stands behind rules; ${ADVICE}`);
  }
  if (!isGuarded && !hasRules(layer)) return;
  const operations = routesIn(layer).filter((one) => one.isOperation);
  const lost = operations.find((one) => one.hasOwnRules) ?? operations[0];
  if (!lost) return;
  const router = `the router that holds ${keyOf(lost)}`;
  throw new RuleError(
    mounts.isListed(layer.handle)
      ? `${router} is mounted at a path that is not listed in the option mounts, or whose pattern cannot be matched`
      : `${router} has rules in it or before it; ${ADVICE}`,
  );
}

const layersIn = ({ route, handle }: Layer) => route?.stack ?? stackOf(handle) ?? [];

const hasRules = (layer: Layer): boolean =>
  rulesOfMiddleware.has(layer.handle) || layersIn(layer).some(hasRules);

/** The routes at any depth, each with only its own path. */
const routesIn = (layer: Layer): FoundRoute[] =>
  layer.route ? methodsOf(layer, layer.route, TOP) : layersIn(layer).flatMap(routesIn);

function methodsOf(layer: Layer, route: Route, { prefix, readings }: Position): FoundRoute[] {
  const methods = METHODS.filter(
    (method) => takesAllMethods(route) || route.stack.some((one) => one.method === method),
  );
  const ownPaths = [route.path].flat(Infinity).filter((path) => typeof path === 'string');
  return ownPaths.flatMap((own) => {
    const path = prefix && own === '/' ? prefix : prefix + own;
    const variants = variantsOf(readPath(own, layer, readings));
    return methods.map((method) => ({
      route,
      method,
      path,
      variants,
      ...roleOf(route, method, variants),
    }));
  });
}
