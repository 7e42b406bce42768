import { argument } from '../../values/arguments.js';
import { checkArgument } from '../../values/options.js';
import type { Driver } from './driver.js';
import { clientDriver, type PgClient, type PgPool, poolDriver } from './pg.js';
import { type Pglite, pgliteDriver } from './pglite.js';

type Method = (...args: never[]) => unknown;

/** A `pg` Pool or Client, or a PGlite instance. */
export type DatabaseClient =
  { query: Method; connect: Method } | { query: Method; exec: Method; transaction: Method };

export const hasMethods = (value: unknown, ...names: string[]): boolean =>
  names.every((name) => typeof Object(value)[name] === 'function');

const isPglite = (client: unknown) => hasMethods(client, 'query', 'exec', 'transaction');

const isClient = argument(
  'a pg Pool, a pg Client or a PGlite instance',
  (client) => isPglite(client) || hasMethods(client, 'query', 'connect', 'on'),
);

function newDriver(client: object): Driver {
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
