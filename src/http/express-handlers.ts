import type { Request } from 'express-serve-static-core';
import { type Layer, stackOf } from './openapi/express/layers.js';

/** The middleware that `validationErrorHandler` has made. */
export const ourErrorHandlers = new WeakSet<object>();

const errorHandlersIn = (router: unknown): Layer['handle'][] =>
  (stackOf(router) ?? [])
    .flatMap((layer) => layer.route?.stack ?? layer)
    .flatMap(({ handle }) => (handle.length === 4 ? [handle] : errorHandlersIn(handle)));

/** Whether it is certain that an error which `handler` passes on meets none of the application's. */
export function isLastErrorHandler(handler: object, req: Request): boolean {
  type App = { parent?: App };
  let app = req.app as App;
  const own = errorHandlersIn(app);
  const later = own.slice(own.indexOf(handler as Layer['handle']) + 1);
  while (app.parent) {
    app = app.parent;
    later.push(...errorHandlersIn(app));
  }
  // Whatever else calls the application may have a handler that cannot be seen from here.
  const { server } = (req.socket ?? {}) as { server?: { listeners(name: string): unknown[] } };
  const isOutermost = server?.listeners('request').includes(app) ?? false;
  return isOutermost && later.every((one) => ourErrorHandlers.has(one));
}
