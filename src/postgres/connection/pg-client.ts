import type { Driver } from './driver.js';
import { type PgClient, PgConnection } from './pg-connection.js';
import { Turns } from './turns.js';

export function clientDriver(client: PgClient): Driver {
  const turns = new Turns();
  const connection = new PgConnection(client, { isPooled: false });
  return {
    hasWaiters: () => turns.hasWaiters,
    borrow: (work) =>
      turns.take(() => connection.reset()?.then(() => work(connection)) ?? work(connection)),
  };
}
