import type { Driver } from './driver.js';
import { type PgClient, PgConnection } from './pg-connection.js';
import { Turns } from './turns.js';

export interface PgPool {
  connect(): Promise<PgClient & { release(destroy: boolean): void }>;
  readonly waitingCount: number;
}

export function clientDriver(client: PgClient): Driver {
  const turns = new Turns();
  const connection = new PgConnection(client, { isPooled: false });
  return {
    hasWaiters: () => turns.hasWaiters,
    borrow: (work) =>
      turns.take(() => connection.reset()?.then(() => work(connection)) ?? work(connection)),
  };
}

export const poolDriver = (pool: PgPool): Driver => ({
  hasWaiters: () => pool.waitingCount > 0,
  async borrow(work) {
    const client = await pool.connect();
    const connection = new PgConnection(client, { isPooled: true });
    // A pool does not listen to a client that it has lent, and an unheard error ends the process.
    const onError = () => {
      connection.isBroken = true;
    };
    client.on('error', onError);
    try {
      return await work(connection);
    } finally {
      client.release(connection.isBroken);
      client.off('error', onError);
    }
  },
});
