import pg from 'pg';
import { beforeEach, vi } from 'vitest';

/** A `query_timeout` for use with {@link useStalls}. */
export const TIMEOUT = 400;

const HELD_UP =
  'SELECT FROM pg_locks WHERE NOT granted AND pg_backend_pid() = ANY (pg_blocking_pids(pid))';

/** Resolves once another connection waits for a lock of the one on which `rowsOf` runs its SQL. */
export async function untilHoldingUp(rowsOf: (sql: string) => Promise<unknown[]>) {
  while ((await rowsOf(HELD_UP)).length === 0);
}

/**
 * Stops the timers in each test, so that a statement times out only where the test says so.
 *
 * Gives `stalling(send, timeouts)`. That hands `send` an SQL call, at which the server waits until
 * that many timeouts have passed, and gives what `send` gives.
 */
export function useStalls(settings: object) {
  let holder: pg.Client;
  let released: Promise<unknown>;
  let count = 0;

  beforeEach(async () => {
    holder = new pg.Client(settings);
    await holder.connect();
    released = Promise.resolve();
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    return async () => {
      await released.finally(() => {
        vi.useRealTimers();
        return holder.end();
      });
    };
  });

  return async (send: (call: string) => Promise<unknown>, timeouts = 1) => {
    await released;
    const key = `hashtext(current_schema), ${++count}`;
    await holder.query(`SELECT pg_advisory_lock(${key})`);
    released = untilHoldingUp(async (sql) => (await holder.query(sql)).rows)
      .then(() => vi.advanceTimersByTimeAsync(timeouts * TIMEOUT))
      .then(() => holder.query(`SELECT pg_advisory_unlock(${key})`));
    return send(`pg_advisory_xact_lock(${key})`);
  };
}
