// pg's query_timeout rejects a statement that the server goes on with, and drops those behind it.
import { connect } from 'paramguard/postgres';
import pg from 'pg';
import { beforeAll, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { isRealServer, useDatabase } from '../support/database.js';
import { useNotes } from '../support/notes.js';
import { fail } from '../support/promises.js';

// On a busy machine, a statement that is meant to pass can run into the short timeout too.
describe.runIf(isRealServer)('a statement that the server does not confirm', { retry: 2 }, () => {
  const { db: observer, settings } = isRealServer ? useDatabase() : {};
  const { add, notes } = useNotes(observer);
  const stall = (db, seconds = 1) => db.execute(`SELECT pg_sleep(${seconds})`);

  beforeAll(() =>
    observer.execute(`
      CREATE TABLE slow (n int);
      CREATE FUNCTION stall() RETURNS trigger LANGUAGE plpgsql
        AS 'BEGIN PERFORM pg_sleep(1); RETURN NULL; END';
      CREATE CONSTRAINT TRIGGER stall AFTER INSERT ON slow INITIALLY DEFERRED
        FOR EACH ROW EXECUTE FUNCTION stall()`),
  );
  beforeEach(() => observer.execute('DELETE FROM slow'));

  async function open(kind, query_timeout = 400) {
    const client = new pg[kind]({ ...settings, query_timeout, max: 1 });
    if (kind === 'Client') await client.connect();
    onTestFinished(() => client.end());
    return { client, db: connect(client) };
  }

  describe.each(['Pool', 'Client'])('on a %s', (kind) => {
    test('is not committed with the transaction around its savepoint', async () => {
      const { db } = await open(kind);
      const work = db.transaction(async () => {
        await add(db, 1);
        await db.transaction(() => add(db, 2).then(() => stall(db))).catch(() => {});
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
        await db.execute('INSERT INTO notes SELECT 1 FROM pg_sleep(0.6)').catch(() => {});
        await db.transaction(fail).catch(() => {});
      });
      await expect(work).rejects.toMatchObject({ cause: { message: 'Query read timeout' } });
      await add(db, 2);
      expect(await notes()).toEqual([2]);
    });

    test('spares the outer transaction once its savepoint is known to be rolled back', async () => {
      const { db } = await open(kind, 1000);
      await db.transaction(async () => {
        const inner = db.transaction(() => add(db, 1).then(() => stall(db, 1.1)));
        await expect(inner).rejects.toThrow('timeout');
        await add(db, 2);
      });
      expect(await notes()).toEqual([2]);
    });

    test('a slow commit is waited for, and not reported as a failure', async () => {
      const { db } = await open(kind);
      await db.transaction(() => db.execute('INSERT INTO slow VALUES (1)'));
      expect(await observer.execute('SELECT n FROM slow')).toEqual([{ n: 1 }]);
    });

    test("a script's own transaction is rolled back", async () => {
      const { db } = await open(kind);
      const script = db.execute('BEGIN; INSERT INTO notes VALUES (1); SELECT pg_sleep(1)');
      await expect(script).rejects.toThrow('timeout');
      await db.transaction(() => add(db, 2));
      expect(await notes()).toEqual([2]);
    });
  });

  test('is not committed by whoever uses the bare client next', async () => {
    const { client, db } = await open('Client');
    await expect(db.transaction(() => add(db, 1).then(() => stall(db)))).rejects.toThrow();
    await client.query({ text: 'COMMIT', query_timeout: 20_000 });
    expect(await notes()).toEqual([]);
  });

  test("is not committed with the caller's own transaction", async () => {
    const { client, db } = await open('Client');
    await client.query('BEGIN; INSERT INTO notes VALUES (1)');
    await expect(db.transaction(() => add(db, 2).then(() => stall(db)))).rejects.toThrow();
    await client.query({ text: 'COMMIT', query_timeout: 20_000 });
    expect(await notes()).toEqual([1]);
  });

  test("nor on a pg that ignores a query's own timeout, as 8.11 does", async () => {
    const { client, db } = await open('Client');
    const query = client.query.bind(client);
    client.query = (request, values) => query(request.text ?? request, values);
    await client.query('BEGIN; INSERT INTO notes VALUES (1)');
    await expect(db.transaction(() => add(db, 2).then(() => stall(db)))).rejects.toThrow();
    await query({ text: 'COMMIT', query_timeout: 20_000 });
    expect(await notes()).toEqual([1]);

    await db.transaction(() => db.execute('INSERT INTO slow VALUES (1)'));
    await expect(stall(db)).rejects.toThrow('timeout');
  });

  describe('through a query function', () => {
    /** Runs work in the caller's transaction, which commits whatever becomes of the work. */
    async function inCallers(work, dropped?: string) {
      const { client } = await open('Client', 20_000);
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
      const { client, db } = await open('Client', 20_000);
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
    const { client, db } = await open('Client', 20_000);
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
