import { RuleError } from '../../../mistakes/rule-error.js';
import type { RequestRules } from '../operations.js';
import { handlersFor, passesOn, rulesOfMiddleware, takesAllMethods } from './layers.js';
import type { Mounts } from './mounts.js';
import type { Variant } from './paths.js';
import type { FoundRoute } from './routes.js';
import { type Stop, wayTo } from './way.js';

/** What becomes one operation: the routes for some requests, and all the rules that those pass. */
export interface Endpoint {
  readonly method: string;
  readonly variant: Variant;
  readonly routes: readonly FoundRoute[];
  readonly requests: readonly RequestRules[];
}

/** The endpoints that have rules, or a route that the caller has named. */
export function endpointsOf(
  found: readonly FoundRoute[],
  isNamed: (route: FoundRoute) => boolean,
  { app, mounts }: { app: object; mounts: Mounts },
): Endpoint[] {
  const mayBeListed = (one: FoundRoute) => isNamed(one) || (one.mayBeChecked && !isPlainGuard(one));
  const unspellable = found.find((one) => !one.variants && mayBeListed(one));
  if (unspellable) throw noTemplate(unspellable);

  const candidates = groupsOf(found).map((group) => {
    const [{ method }, variant] = [...group][0] as [FoundRoute, Variant];
    const spellings = new Map([...group].map(([{ route }, own]) => [route, own]));
    const stops = wayTo({ method, variant, routes: spellings }, app, mounts);
    const requests = stops.flatMap((stop) => stop.requests);
    return { method, variant, routes: [...group.keys()], requests, stops };
  });
  const passed = new Set(candidates.flatMap(({ stops }) => routesBeforeLast(stops)));
  const isGuard = (one: FoundRoute) =>
    isPlainGuard(one) || (takesAllMethods(one.route) && passed.has(one.route) && !answers(one));
  return candidates.filter(
    ({ routes, requests }) =>
      routes.some(isNamed) || (requests.length > 0 && !routes.every(isGuard)),
  );
}

const routesBeforeLast = (stops: readonly Stop[]) => stops.slice(0, -1).map(({ route }) => route);

const handlersOf = ({ route, method }: FoundRoute) => handlersFor(route, method);
const hasOwnRules = (one: FoundRoute) => handlersOf(one).some((it) => rulesOfMiddleware.has(it));
const answers = (one: FoundRoute) => passesOn(handlersOf(one)) === 'no';

/** An `all` that ends in rules is there for other routes. One without any is as likely a 404. */
const isPlainGuard = (one: FoundRoute) =>
  takesAllMethods(one.route) && (!hasOwnRules(one) || passesOn(handlersOf(one)) === 'yes');

/** The routes that take the same requests, each with its spelling of their path. */
function groupsOf(found: readonly FoundRoute[]): Map<FoundRoute, Variant>[] {
  const groups = new Map<string, Map<FoundRoute, Variant>>();
  // A guard goes last, so that the route behind it names the parameters.
  const rank = ({ route }: FoundRoute) => Number(takesAllMethods(route));
  for (const one of [...found].sort((first, second) => rank(first) - rank(second))) {
    for (const variant of [...(one.variants ?? [])].reverse()) {
      const key = `${one.method} ${variant.signature}`;
      groups.set(key, (groups.get(key) ?? new Map()).set(one, variant));
    }
  }
  return [...groups.values()];
}

export const keyOf = ({ method, path }: FoundRoute): string => `${method.toUpperCase()} ${path}`;

const noTemplate = (route: FoundRoute) =>
  new RuleError(
    `OpenAPI cannot spell the path of ${keyOf(route)}; give it hide: true in the option routes`,
  );
