import { RuleError } from '../../../mistakes/rule-error.js';
import type { RequestRules } from '../operations.js';
import { shapeOf } from '../templates.js';
import { takesAllMethods } from './layers.js';
import type { Mounts } from './mounts.js';
import type { Variant } from './paths.js';
import { type FoundRoute, keyOf } from './routes.js';
import { stopsOf } from './way.js';

/** What becomes one operation: the routes for some requests, and all the rules that those pass. */
export interface Endpoint {
  readonly method: string;
  readonly variant: Variant;
  readonly routes: readonly FoundRoute[];
  /** Whether the requests end at a route that is worth listing. */
  readonly isOperation: boolean;
  readonly requests: readonly RequestRules[];
}

/** The endpoints that have rules, or a route that the caller has named. */
export function endpointsOf(
  found: readonly FoundRoute[],
  isNamed: (route: FoundRoute) => boolean,
  { app, mounts }: { app: object; mounts: Mounts },
): Endpoint[] {
  const isWanted = (one: FoundRoute) => isNamed(one) || (one.isOperation && one.hasOwnRules);
  const unspellable = found.find((one) => !one.variants && isWanted(one));
  if (unspellable) throw noTemplate(unspellable);

  const endpoints = groupsOf(found)
    .map((group) => endpointOf(group, app, mounts))
    .filter(
      ({ routes, isOperation, requests }) =>
        routes.some(isNamed) || (isOperation && requests.length > 0),
    );
  return withoutRivals(endpoints, isWanted);
}

function endpointOf(group: Map<FoundRoute, Variant>, app: object, mounts: Mounts): Endpoint {
  const [{ method }, variant] = [...group][0] as [FoundRoute, Variant];
  const all = [...group.keys()];
  const spellings = new Map([...group].map(([{ route }, own]) => [route, own]));
  const stops = stopsOf({ method, variant, routes: spellings }, app, mounts);
  const own = stops.map(({ route }) => all.find((one) => one.route === route));
  const answering = own.filter((one) => one?.answers) as FoundRoute[];
  // A later route with rules would be dead code unless those before it passed the request on.
  const beyond = answering.find((one) => !one.mayPassOn);
  const last = beyond?.hasOwnRules ? beyond : answering[0];
  // A guard that the caller has named may have no route that answers.
  const end = own.indexOf(last ?? own.filter(Boolean).at(-1));
  const requests = own[end] ? stops.slice(0, end + 1).flatMap((stop) => stop.requests) : [];
  const routes = all.filter((one) => own.indexOf(one) <= end);
  return { method, variant, routes, requests, isOperation: !!last?.isOperation };
}

/** OpenAPI has one place for `/:id` and `/*rest`. A route that is not wanted gives way. */
function withoutRivals(all: readonly Endpoint[], isWanted: (one: FoundRoute) => boolean) {
  const claimOf = ({ routes }: Endpoint) => routes.find(isWanted);
  const holders = new Map<string, Endpoint>();
  for (const endpoint of all) {
    const place = `${endpoint.method} ${shapeOf(endpoint.variant.template)}`;
    const holder = holders.get(place);
    const [held, claim] = [holder && claimOf(holder), claimOf(endpoint)];
    if (held && claim) throw sameTemplate(held, claim);
    if (!holder || claim) holders.set(place, endpoint);
  }
  return [...holders.values()];
}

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

const sameTemplate = (one: FoundRoute, other: FoundRoute) =>
  new RuleError(
    `OpenAPI cannot tell ${keyOf(one)} from ${keyOf(other)}; give one of them hide: true in the option routes`,
  );

const noTemplate = (route: FoundRoute) =>
  new RuleError(
    `OpenAPI cannot spell the path of ${keyOf(route)}; give it hide: true in the option routes`,
  );
