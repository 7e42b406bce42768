// Connections that went back to their pool in a transaction.
import { safeValidateAsync } from 'paramguard';
import { addDatabaseRules, connect } from 'paramguard/postgres';
import pg from 'pg';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { isRealServer, useDatabase } from '../support/database.js';
import { useNotes } from '../support/notes.js';

class OlderClient extends pg.Client {
  getTransactionStatus = undefined;
}

describe.runIf(isRealServer).each([
  ['pg', {}],
  ['an older pg', { Client: OlderClient }],
  ['pipelined pg', { pipeline: true }],
])('a pool of %s', (_name, kind) => {
  const { db: observer, settings } = isRealServer ? useDatabase() : {};
  const { add, notes } = useNotes(observer);

  function open(options = {}) {
    const pool = new pg.Pool({ ...settings, ...kind, ...options });
    onTestFinished(() => pool.end());
    return { pool, db: connect(pool) };
  }

  async function leaveOpen(pool, last = async (_client) => {}) {
    const client = await pool.connect();
    await client.query('BEGIN; INSERT INTO notes VALUES (1)');
    await last(client);
    client.release();
  }

  test.each([
    ['a transaction', (db) => db.transaction(() => add(db, 2))],
    ['a lone write', (db) => add(db, 2)],
  ])('%s is refused, and the next goes through', async (_what, write) => {
    const { pool, db } = open();
    // The second time, it is a connection that we have used before.
    for (const n of [3, 4]) {
      await leaveOpen(pool);
      await expect(write(db)).rejects.toThrow('transaction still open');
      await add(db, n);
    }
    expect(await notes()).toEqual([3, 4]);
  });

  test('a failed transaction costs one call', async () => {
    const { pool, db } = open();
    await leaveOpen(pool, (client) => client.query('SELECT 1/0').catch(() => {}));
    await expect(add(db, 2)).rejects.toThrow('transaction still open');
    await add(db, 3);
    expect(await notes()).toEqual([3]);
  });

  test('a COMMIT counts though it was not awaited', async () => {
    const { pool, db } = open();
    await leaveOpen(pool, async (client) => void client.query('COMMIT'));
    await db.transaction(() => add(db, 2));
    expect(await notes()).toEqual([1, 2]);
  });

  test('a connection that is known to be idle is not asked', async () => {
    const { pool, db } = open();
    await add(db, 1);
    const client = await pool.connect();
    const query = vi.spyOn(client, 'query');
    client.release();
    await add(db, 2);
    expect(query).toHaveBeenCalledOnce();
  });

  test.each([
    ['on a pool of one', { max: 1 }, ({ pool }) => pool.query('BEGIN')],
    ['with db.execute', {}, ({ db }) => db.execute('BEGIN')],
  ])('a transaction begun %s is joined, and never ended', async (_how, options, begin) => {
    const { pool, db } = open(options);
    onTestFinished(addDatabaseRules(db));
    await begin({ pool, db });
    await add(db, 1);
    const rules = { n: { exists: { table: 'notes', column: 'n' } } };
    expect((await safeValidateAsync({ n: 'abc' }, rules)).error.message).toBe('n does not exist');
    await expect(db.transaction(() => add(db, 2))).rejects.toThrow('left as it was');
    expect(await notes()).toEqual([]);
    await db.execute('COMMIT');
    await db.transaction(() => add(db, 3));
    expect(await notes()).toEqual([1, 3]);
  });
});
