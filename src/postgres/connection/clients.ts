import { argument } from '../../mistakes/arguments.js';
import { checkArgument } from '../../mistakes/options.js';
import { isPlainObject } from '../../values/kinds.js';
import type { Driver } from './driver.js';
import { lentDriver, type QueryFunction } from './lent.js';
import { clientDriver } from './pg-client.js';
import type { PgClient } from './pg-connection.js';
import { type PgPool, poolDriver } from './pg-pool.js';
import { type Pglite, pgliteDriver } from './pglite.js';

type Method = (...args: never[]) => unknown;

// A second signature for `query` would keep TypeScript from typing a `QueryFunction`'s parameters.
/** A `pg` Pool or Client, a PGlite instance, or a function that runs SQL through another library. */
export type DatabaseClient =
  | { query: object; connect: Method }
  | { query: object; exec: Method; transaction: Method }
  | { query: QueryFunction };

export const hasMethods = (value: unknown, ...names: string[]): boolean =>
  names.every((name) => typeof Object(value)[name] === 'function');

const isPglite = (client: unknown) => hasMethods(client, 'query', 'exec', 'transaction');

/** Many clients have a `query` that gives something else than rows, so nothing may be beside it. */
const isLent = (client: unknown): client is { query: QueryFunction } =>
  isPlainObject(client) && hasMethods(client, 'query') && Object.keys(client).length === 1;

const isClient = argument(
  'a pg Pool, a pg Client or a PGlite instance, or { query }',
  (client) => isLent(client) || isPglite(client) || hasMethods(client, 'query', 'connect', 'on'),
);

function newDriver(client: object): Driver {
  if (isLent(client)) return lentDriver(client.query);
  if (isPglite(client)) return pgliteDriver(client as Pglite);
  return 'totalCount' in client
    ? poolDriver(client as unknown as PgPool)
    : clientDriver(client as PgClient);
}

const drivers = new WeakMap<object, Driver>();

/** A client has one driver, so that all who connect to it share its turns and transactions. */
export function driverFor(client: DatabaseClient): Driver {
  checkArgument('connect', isClient, client);
  const driver = drivers.get(client) ?? newDriver(client);
  drivers.set(client, driver);
  return driver;
}
