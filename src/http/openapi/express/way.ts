// Follows a request through the application as Express would, without running any of it.
import { type Fields, listOf } from '../../../values/kinds.js';
import type { RequestRules } from '../operations.js';
import { namesIn } from '../templates.js';
import {
  handlersFor,
  type Layer,
  matchOf,
  passesOn,
  type Route,
  rulesOfMiddleware,
  stackOf,
  takesAllMethods,
} from './layers.js';
import type { Mounts } from './mounts.js';
import type { Variant } from './paths.js';
import { samplesOf } from './samples.js';

/** The requests of one operation. */
export interface Destination {
  readonly method: string;
  readonly variant: Variant;
  /** The routes that take just those requests, each with its own spelling of the path. */
  readonly routes: ReadonlyMap<Route, Variant>;
}

/** A route or a middleware that the requests pass. */
export interface Stop {
  readonly route: Route | undefined;
  readonly handlers: readonly Layer['handle'][];
  readonly requests: readonly RequestRules[];
}

const WITHOUT_BODY = ['get', 'head', 'options', 'trace'];

/** All that every request to the destination passes, up to the route that answers it. */
export function wayTo(destination: Destination, app: object, mounts: Mounts): Stop[] {
  const { method, variant, routes } = destination;
  const samples = samplesOf(variant);
  const { values } = samples[0];
  const inTemplate = namesIn(variant.template);

  function* walk(router: object, urls: readonly string[], inherited: Fields): Generator<Stop> {
    const { mergeParams } = router as { mergeParams?: boolean };
    for (const layer of stackOf(router) ?? []) {
      const matches = urls.map((url) => matchOf(layer, url));
      const own = matches.every(Boolean) ? matches[0]?.params : paramsIfOwn(layer);
      if (!own) continue;
      const params = { ...(mergeParams && inherited), ...own };
      const rest = matches.map((match) => match?.rest ?? '/');
      if (layer.route || rulesOfMiddleware.has(layer.handle)) yield stopAt(layer, params);
      else yield* walk(mounts.routerIn(layer), rest, params);
    }
  }

  /** A route takes its own requests, even if no sample fits its pattern. */
  function paramsIfOwn({ route }: Layer): Fields | undefined {
    const entries = (route && routes.get(route))?.parameters.map(({ name }, at) => [
      name,
      values[at],
    ]);
    return entries && Object.fromEntries(entries);
  }

  function stopAt({ route, handle }: Layer, params: Fields): Stop {
    const pathNames = new Map<string, string | undefined>();
    for (const [name, value] of Object.entries(params)) {
      // Express 5 gives a wildcard as a list, and Express 4 may keep a slash before it.
      const text = listOf(value).join('/').replace(/^\//, '');
      pathNames.set(name, inTemplate[values.indexOf(text)]);
    }
    const skipsBody = WITHOUT_BODY.includes(method) && !(route && isForMethod(route));
    const handlers = route ? handlersFor(route, method) : [handle];
    const requests = handlers
      .flatMap((handler) => rulesOfMiddleware.get(handler) ?? [])
      .map(({ rules, options }) => ({
        rules: skipsBody ? { ...rules, body: undefined } : rules,
        options,
        pathNames,
      }));
    return { route, handlers, requests };
  }

  const isForMethod = (route: Route) =>
    !takesAllMethods(route) &&
    route.stack.some(
      (one) => one.method === method && rulesOfMiddleware.get(one.handle)?.rules.body,
    );

  const urls = samples.map(({ url }) => url);
  const stops = [...walk(app, urls, {})].filter(({ handlers }) => handlers.length > 0);
  return stops.slice(0, endOf(stops, routes) + 1);
}

/**
 * The last stop. Most handlers that could call `next` do not, so the way goes on past one only
 * to another route for the same method and path, which would have no use otherwise.
 */
function endOf(stops: readonly Stop[], routes: Destination['routes']): number {
  let end = -1;
  let goesOn = 'maybe';
  for (const [at, { route, handlers }] of stops.entries()) {
    if (!route) continue;
    const isOwn = routes.has(route) && (end < 0 || !takesAllMethods(route));
    if (!isOwn && goesOn !== 'yes') continue;
    end = at;
    goesOn = passesOn(handlers);
    if (goesOn === 'no') break;
  }
  return end;
}
