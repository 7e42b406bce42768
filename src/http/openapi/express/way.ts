// Follows a request through the application as Express would, without running any of it.
import { type Fields, listOf } from '../../../values/kinds.js';
import type { RequestRules } from '../operations.js';
import { namesIn } from '../templates.js';
import {
  functionsIn,
  handlersFor,
  type Layer,
  matchOf,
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
  readonly requests: readonly RequestRules[];
}

const WITHOUT_BODY = ['get', 'head', 'options', 'trace'];

/** All that every request to the destination would pass, if nothing answered it. */
export function stopsOf(destination: Destination, app: object, mounts: Mounts): Stop[] {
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
    return { route, requests };
  }

  const isForMethod = (route: Route) =>
    !takesAllMethods(route) &&
    route.stack
      .filter((one) => one.method === method)
      .flatMap(functionsIn)
      .some((handler) => rulesOfMiddleware.get(handler)?.rules.body);

  const urls = samples.map(({ url }) => url);
  return [...walk(app, urls, {})];
}
