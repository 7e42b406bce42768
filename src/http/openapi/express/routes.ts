import { RuleError } from '../../../mistakes/rule-error.js';
import { listOf } from '../../../values/kinds.js';
import {
  handlersFor,
  hasNoPath,
  hidesApplication,
  knownStartOf,
  type Layer,
  METHODS,
  passesOn,
  type Route,
  rulesOfMiddleware,
  stackOf,
  takesAllMethods,
} from './layers.js';
import type { Mounts } from './mounts.js';
import { readPath, type Variant, variantsOf } from './paths.js';
import type { Pieces } from './pieces.js';

/** One method and path of a route. */
export interface FoundRoute {
  readonly route: Route;
  readonly method: string;
  /** As Express spells it, from the top of the application. */
  readonly path: string;
  /** `undefined` if OpenAPI cannot spell the path. */
  readonly variants: readonly Variant[] | undefined;
  /** Whether some rules are on it, or stand before it where they may apply. */
  readonly mayBeChecked: boolean;
}

/** Where a router stands. */
interface Position {
  readonly prefix: string;
  readonly readings: readonly Pieces[];
  readonly mayBeChecked: boolean;
}

/** Every route of an application whose path is text. */
export function routesOf(app: object, mounts: Mounts): FoundRoute[] {
  const found: FoundRoute[] = [];

  function visit(router: object, position: Position): void {
    const guards: Layer[] = [];
    for (const layer of stackOf(router) ?? []) {
      const mayBeChecked = position.mayBeChecked || guards.some((one) => mayOverlap(one, layer));
      const here = { ...position, mayBeChecked };
      if (layer.route) found.push(...methodsOf(layer, layer.route, here));
      else if (stackOf(layer.handle) || hidesApplication(layer)) visitMounted(layer, here);
      if (holdsGuard(layer)) guards.push(layer);
    }
  }

  function visitMounted(layer: Layer, outer: Position): void {
    const claimed = mounts.claim(layer, outer.prefix);
    for (const { router, prefix } of claimed) {
      const readings = readPath(prefix.slice(outer.prefix.length), layer, outer.readings);
      visit(router, { ...outer, prefix, readings });
    }
    const isHidden = hidesApplication(layer);
    if (claimed.length > 0) return;
    if (hasNoPath(layer) && !isHidden) visit(layer.handle, outer);
    else if (hasRules(layer) || (outer.mayBeChecked && (isHidden || hasRoutes(layer)))) {
      throw new RuleError(mounts.isListed(layer.handle) ? MISPLACED : UNLISTED);
    }
  }

  visit(app, { prefix: '', readings: [[]], mayBeChecked: false });
  mounts.refuseUnclaimed();
  return found;
}

const UNLISTED =
  "Express does not keep the path of a mounted router or application, and one has rules in it or before it; name it in the option mounts, as in { '/v1': router }";

const MISPLACED =
  'a router in the option mounts is mounted at a path that is not listed, or whose pattern cannot be matched';

const layersIn = ({ route, handle }: Layer) => route?.stack ?? stackOf(handle) ?? [];

const hasRules = (layer: Layer): boolean =>
  rulesOfMiddleware.has(layer.handle) || layersIn(layer).some(hasRules);

const hasRoutes = (layer: Layer): boolean => !!layer.route || layersIn(layer).some(hasRoutes);

/** Whether it has rules that are there for the sake of later routes. */
function holdsGuard(layer: Layer): boolean {
  const { route, handle } = layer;
  if (!route) return rulesOfMiddleware.has(handle) || layersIn(layer).some(holdsGuard);
  const goesOn = (method: string) => passesOn(handlersFor(route, method)) === 'yes';
  return hasRules(layer) && (takesAllMethods(route) || METHODS.some(goesOn));
}

function mayOverlap(one: Layer, other: Layer): boolean {
  const [first, second] = [knownStartOf(one), knownStartOf(other)];
  return first.startsWith(second) || second.startsWith(first);
}

function methodsOf(layer: Layer, route: Route, position: Position): FoundRoute[] {
  const { prefix, readings } = position;
  const methods = METHODS.filter(
    (method) => takesAllMethods(route) || route.stack.some((one) => one.method === method),
  );
  const mayBeChecked = position.mayBeChecked || hasRules(layer);
  const ownPaths = listOf(route.path).filter((path) => typeof path === 'string');
  return ownPaths.flatMap((own) => {
    const path = prefix && own === '/' ? prefix : prefix + own;
    const variants = variantsOf(readPath(own, layer, readings));
    return methods.map((method) => ({ route, method, path, variants, mayBeChecked }));
  });
}
