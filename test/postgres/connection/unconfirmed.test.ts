// pg's query_timeout rejects a statement that the server goes on with, and drops those behind it.
import { connect } from 'paramguard/postgres';
import pg from 'pg';
import { beforeAll, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { isRealServer, useDatabase } from '../support/database.js';
import { useNotes } from '../support/notes.js';
import { fail } from '../support/promises.js';
import { TIMEOUT, useStalls } from '../support/stalls.js';

describe.runIf(isRealServer)('a statement that the server does not confirm', () => {
  const { db: observer, settings } = isRealServer ? useDatabase() : {};
  const { add, notes } = useNotes(observer);
  const stalling = useStalls(settings);
  const stall = (db, timeouts = 1) => stalling((call) => db.execute(`SELECT ${call}`), timeouts);
  /** So long that the rollback which is queued behind it times out too. */
  const stallLong = (db) => stall(db, 2);
  const commitSlowly = (db) =>
    stalling(
      (call) => db.transaction(() => db.execute('INSERT INTO slow VALUES ($call)', { call })),
      2,
    );

  beforeAll(() =>
    observer.execute(`
      CREATE TABLE slow (call text);
      CREATE FUNCTION make_call() RETURNS trigger LANGUAGE plpgsql
        AS 'BEGIN EXECUTE ''SELECT '' || NEW.call; RETURN NULL; END';
      CREATE CONSTRAINT TRIGGER stall AFTER INSERT ON slow INITIALLY DEFERRED
        FOR EACH ROW EXECUTE FUNCTION make_call()`),
  );
  beforeEach(() => observer.execute('DELETE FROM slow'));

  async function open(kind) {
    const client = new pg[kind]({ ...settings, query_timeout: TIMEOUT, max: 1 });
    if (kind === 'Client') await client.connect();
    onTestFinished(() => client.end());
    return { client, db: connect(client) };
  }

  describe.each(['Pool', 'Client'])('on a %s', (kind) => {
    test('is not committed with the transaction around its savepoint', async () => {
      const { db } = await open(kind);
      const work = db.transaction(async () => {
        await add(db, 1);
        await db.transaction(() => add(db, 2).then(() => stallLong(db))).catch(() => {});
      });
      await expect(work).rejects.toThrow('rolled back');
      await db.transaction(() => add(db, 3));
      expect(await notes()).toEqual([3]);
    });

    test('is not committed by the next transaction or statement', async () => {
      const { db } = await open(kind);
      const rejected = (n) =>
        expect(db.transaction(() => add(db, n).then(() => stall(db)))).rejects.toThrow('timeout');
      await rejected(1);
      await db.transaction(() => add(db, 2));
      await rejected(3);
      await add(db, 4);
      expect(await notes()).toEqual([2, 4]);
    });

    test('is not committed when its error is caught', async () => {
      const { db } = await open(kind);
      const work = db.transaction(async () => {
        const insert = (call) => db.execute(`INSERT INTO notes SELECT 1 FROM ${call}`);
        await stalling(insert).catch(() => {});
        await db.transaction(fail).catch(() => {});
      });
      await expect(work).rejects.toMatchObject({ cause: { message: 'Query read timeout' } });
      await add(db, 2);
      expect(await notes()).toEqual([2]);
    });

    test('spares the outer transaction once its savepoint is known to be rolled back', async () => {
      const { db } = await open(kind);
      await db.transaction(async () => {
        const inner = db.transaction(() => add(db, 1).then(() => stall(db)));
        await expect(inner).rejects.toThrow('timeout');
        await add(db, 2);
      });
      expect(await notes()).toEqual([2]);
    });

    test('a slow commit is waited for, and not reported as a failure', async () => {
      const { db } = await open(kind);
      await commitSlowly(db);
      expect(await observer.execute('SELECT FROM slow')).toHaveLength(1);
    });

    test("a script's own transaction is rolled back", async () => {
      const { db } = await open(kind);
      const script = stalling((call) =>
        db.execute(`BEGIN; INSERT INTO notes VALUES (1); SELECT ${call}`),
      );
      await expect(script).rejects.toThrow('timeout');
      await db.transaction(() => add(db, 2));
      expect(await notes()).toEqual([2]);
    });
  });

  test('is not committed by whoever uses the bare client next', async () => {
    const { client, db } = await open('Client');
    await expect(db.transaction(() => add(db, 1).then(() => stall(db)))).rejects.toThrow();
    await client.query('COMMIT');
    expect(await notes()).toEqual([]);
  });

  test("is not committed with the caller's own transaction", async () => {
    const { client, db } = await open('Client');
    await client.query('BEGIN; INSERT INTO notes VALUES (1)');
    await expect(db.transaction(() => add(db, 2).then(() => stallLong(db)))).rejects.toThrow();
    await client.query('COMMIT');
    expect(await notes()).toEqual([1]);
  });

  test("nor on a pg that ignores a query's own timeout, as 8.11 does", async () => {
    const { client, db } = await open('Client');
    const query = client.query.bind(client);
    client.query = (request, values) => query(request.text ?? request, values);
    await client.query('BEGIN; INSERT INTO notes VALUES (1)');
    await expect(db.transaction(() => add(db, 2).then(() => stallLong(db)))).rejects.toThrow();
    await query('COMMIT');
    expect(await notes()).toEqual([1]);

    await commitSlowly(db);
    await expect(stall(db)).rejects.toThrow('timeout');
  });

  describe('through a query function', () => {
    /** Runs work in the caller's transaction, which commits whatever becomes of the work. */
    async function inCallers(work, dropped?: string) {
      const { client } = await open('Client');
      let toDrop = dropped;
      const db = connect({
        async query(text, values) {
          const isDropped = toDrop && text.startsWith(toDrop);
          if (isDropped) toDrop = undefined;
          const result = isDropped ? undefined : await client.query(text, values);
          if (!result || text.includes('unanswered')) throw new Error('timeout');
          return result.rows;
        },
      });
      await client.query('BEGIN; INSERT INTO notes VALUES (1)');
      await expect(db.transaction(() => work(db))).rejects.toThrow('rolled back');
      await db.transaction(() => add(db, 4));
      await client.query('COMMIT');
      expect(await notes()).toEqual([1, 4]);
    }

    test('is not committed when its error is caught', () =>
      inCallers((db) => db.execute('INSERT INTO notes VALUES (2) -- unanswered').catch(() => {})));

    test('a rollback that is never sent dooms the transaction around it', () =>
      inCallers(async (db) => {
        await db.transaction(() => add(db, 2).then(fail)).catch(() => {});
        await db.transaction(() => add(db, 3).then(fail)).catch(() => {});
      }, 'ROLLBACK TO'));
  });

  test.each(['BEGIN', 'SAVEPOINT', 'RELEASE', 'ROLLBACK TO', 'COMMIT'])(
    'a %s that is never sent commits nothing, then or later',
    async (control) => {
      const { client, db } = await open('Client');
      const { restore } = dropping(client, control);
      const work = db.transaction(async () => {
        await add(db, 1);
        await db.transaction(() => add(db, 2)).catch(() => {});
        await db.transaction(() => add(db, 3).then(fail)).catch(() => {});
      });
      await expect(work).rejects.toThrow();
      restore();
      await db.transaction(() => add(db, 4));
      expect(await notes()).toEqual([4]);
    },
  );

  test('a client is refused until its rollback is confirmed', async () => {
    const { client, db } = await open('Client');
    const { restore } = dropping(client, 'ROLLBACK');
    await expect(db.transaction(() => add(db, 1).then(fail))).rejects.toThrow('undone');
    await expect(add(db, 2)).rejects.toThrow('has not confirmed');
    restore();
    await add(db, 3);
    expect(await notes()).toEqual([3]);
  });
});

function dropping(client, control) {
  const query = client.query.bind(client);
  const spy = vi
    .spyOn(client, 'query')
    .mockImplementation((request, values) =>
      (request.text ?? request).startsWith(control)
        ? Promise.reject(new Error('dropped'))
        : query(request, values),
    );
  return { restore: () => spy.mockRestore() };
}
