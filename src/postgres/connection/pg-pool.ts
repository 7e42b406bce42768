import type { Driver } from './driver.js';
import { type PgClient, PgConnection } from './pg-connection.js';
import { statusOf } from './pg-status.js';

export interface PgPool {
  connect(): Promise<PgClient & { release(destroy: boolean): void }>;
  readonly waitingCount: number;
  readonly options?: { readonly max?: number };
}

/** Connections that went back to their pool in a transaction because of `db.execute('BEGIN')`. */
const begunByStatement = new WeakSet<PgClient>();

const openTransactionError = (outcome: string) =>
  new Error(
    `The pool lent a connection with a transaction still open, so nothing was run. ${outcome} ` +
      'End each transaction before you release its client. To work inside one, use ' +
      'db.transaction(), or give connect() the client that you began on.',
  );

/**
 * Deals with a connection that came in a transaction. Our `COMMIT` would commit its work, and a
 * lone write would be lost with it unless someone means to end it.
 */
function admitOpen(pool: PgPool, client: PgClient, connection: PgConnection, isStateful = false) {
  // A pool of one connection can serve as a client, so its transaction may be meant.
  if (pool.options?.max !== 1 && !begunByStatement.has(client)) {
    // Or the pool would lend it again and again.
    connection.isBroken = true;
    throw openTransactionError('The connection is closed, which rolls that transaction back.');
  }
  if (isStateful) throw openTransactionError('That transaction is left as it was.');
  connection.cameInTransaction = true;
}

export const poolDriver = (pool: PgPool): Driver => ({
  hasWaiters: () => pool.waitingCount > 0,
  async borrow(work, options) {
    const client = await pool.connect();
    const connection = new PgConnection(client, { isPooled: true });
    // A pool does not listen to a client that it has lent, and an unheard error ends the process.
    const onError = () => {
      connection.isBroken = true;
    };
    client.on('error', onError);
    try {
      // An empty statement is answered even in a transaction that has failed.
      if (statusOf(client) === 'unsure') await connection.script(';');
      if (statusOf(client) !== 'inTransaction') begunByStatement.delete(client);
      else admitOpen(pool, client, connection, options?.isStateful);

      const value = await work(connection);
      if (statusOf(client) === 'inTransaction') begunByStatement.add(client);
      else begunByStatement.delete(client);
      return value;
    } finally {
      client.release(connection.isBroken);
      client.off('error', onError);
    }
  },
});
