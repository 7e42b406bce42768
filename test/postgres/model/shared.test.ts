// One instance, written from inside a transaction and from outside it.
import { setTimeout as sleep } from 'node:timers/promises';
import { connect, Model } from 'paramguard/postgres';
import pg from 'pg';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { idle } from '../../support/deferred.js';
import { useDatabase } from '../support/database.js';
import { fail, gate } from '../support/promises.js';
import { untilHoldingUp } from '../support/stalls.js';

const { db: main, isRealServer, settings } = useDatabase();
const DEADLOCK = /would wait for another write of the same record/;

beforeAll(() => main.execute('CREATE TABLE counters (id serial PRIMARY KEY, a int, b int)'));

const kinds = isRealServer ? ['Pool', 'Pool of one', 'Client'] : ['PGlite'];

async function open(kind) {
  if (kind === 'Pool' || kind === 'PGlite') return main;
  const client = kind === 'Client' ? new pg.Client(settings) : new pg.Pool({ ...settings, max: 1 });
  if (kind === 'Client') await client.connect();
  onTestFinished(() => client.end());
  return connect(client);
}

describe.each(kinds)('%s', (kind) => {
  /**
   * Starts `work` when told to, in the context of the caller and so outside later transactions.
   * `start` resolves once the work is waiting: in this process, or, if it `reachesServer` through a
   * pool, for a lock of the transaction that started it.
   */
  function outsider(work, { reachesServer = false } = {}) {
    const { open, opened } = gate();
    async function start() {
      open();
      await (reachesServer && kind === 'Pool'
        ? untilHoldingUp((sql) => main.execute(sql))
        : idle());
    }
    return { start, done: opened.then(work) };
  }

  async function setUp() {
    const db = await open(kind);
    class Counter extends Model {
      static db = db;
      static table = 'counters';
      static rules = { a: {}, b: {} };
    }
    const record = new Counter({ a: 0, b: 0 });
    await record.save();
    const { id } = record.attributes;
    const row = () => main.select('a', 'b').from('counters').where({ id }).first();
    return { db, Counter, record, id, row };
  }

  test('an outsider between two writes of a transaction goes after it', async () => {
    const { db, record, row } = await setUp();
    const other = outsider(() => record.update({ a: 9, b: 9 }));
    await db.transaction(async () => {
      await record.update({ a: 1 });
      await other.start();
      await record.update({ a: 2 });
      expect(record.attributes).toMatchObject({ a: 2, b: 0 });
    });
    expect(await other.done).toBe(true);
    expect(await row()).toEqual({ a: 9, b: 9 });
  });

  test("an outsider's change is written though a rolled-back write had made it", async () => {
    const { db, record, row } = await setUp();
    const other = outsider(() => record.update({ a: 1 }));
    const work = db.transaction(() => record.update({ a: 1 }).then(other.start).then(fail));
    await expect(work).rejects.toThrow('undone');
    expect(await other.done).toBe(true);
    expect(await row()).toEqual({ a: 1, b: 0 });
  });

  test("so is another transaction's", async () => {
    const { db, record, row } = await setUp();
    const other = outsider(() => db.transaction(() => record.update({ a: 1 })), {
      reachesServer: true,
    });
    const work = db.transaction(() => record.update({ a: 1 }).then(other.start).then(fail));
    await expect(work).rejects.toThrow('undone');
    expect(await other.done).toBe(true);
    expect(await row()).toEqual({ a: 1, b: 0 });
  });

  test.each([
    ['an outsider', (_db, write) => write()],
    ['another transaction', (db, write) => db.transaction(write)],
  ])('%s that waited does not store what was rolled back meanwhile', async (who, run) => {
    const { db, record, row } = await setUp();
    const other = outsider(() => run(db, () => record.update({ b: 2 })), {
      reachesServer: who === 'another transaction',
    });
    const work = db.transaction(() => record.update({ a: 1 }).then(other.start).then(fail));
    await expect(work).rejects.toThrow('undone');
    await other.done;
    // Without a pool, the second transaction calls `update` only after the rollback.
    const hasWaited = kind === 'Pool' || who === 'an outsider';
    expect(await row()).toEqual({ a: hasWaited ? 0 : 1, b: 2 });
    await record.save();
    expect(await row()).toEqual({ a: 1, b: 2 });
  });

  test('after two transactions that overlap and roll back, a save writes both changes', async () => {
    const { db, record, row } = await setUp();
    const other = outsider(() => db.transaction(() => record.update({ b: 2 }).then(fail)), {
      reachesServer: true,
    });
    const work = db.transaction(() => record.update({ a: 1 }).then(other.start).then(fail));
    await Promise.all([work, other.done].map((end) => expect(end).rejects.toThrow('undone')));
    await record.save();
    expect(await row()).toEqual({ a: 1, b: 2 });
  });

  test.runIf(kind === 'Pool')("a record is not saved by another transaction's insert", async () => {
    const { db, Counter } = await setUp();
    const record = new Counter({ a: 1 });
    const other = outsider(() => db.transaction(() => record.save()));
    const refused = expect(other.done).rejects.toThrow('created by another transaction');
    await db.transaction(() =>
      record
        .save()
        .then(other.start)
        .then(() => refused),
    );
    expect(record.isStored).toBe(true);
  });

  test.runIf(kind === 'Pool')('of two that write two records crosswise, one fails', async () => {
    const [{ db, record: first }, { record: second }] = [await setUp(), await setUp()];
    const [one, two] = [gate(), gate()];
    const write = (own, other, mine, theirs) =>
      db.transaction(async () => {
        await own.update({ a: 1 });
        mine.open();
        await theirs.opened;
        await other.update({ b: 1 });
      });
    const ends = await Promise.allSettled([
      write(first, second, one, two),
      write(second, first, two, one),
    ]);
    expect(ends.flatMap((end) => end.reason?.code ?? [])).toEqual(['40P01']);
  });

  test('a transaction that holds up an earlier write fails with the cause', async () => {
    const { db, record, id, row } = await setUp();
    const other = outsider(() => record.update({ b: 9 }), { reachesServer: true });
    const work = db.transaction(async () => {
      await db.execute('SELECT FROM counters WHERE id = $id FOR UPDATE', { id });
      await other.start();
      await record.update({ a: 1 });
    });
    await expect(work).rejects.toThrow(DEADLOCK);
    expect(await other.done).toBe(true);
    expect(await row()).toEqual({ a: 0, b: 9 });
  });

  test('two transactions never wait for each other', async () => {
    const { db, record, row } = await setUp();
    const other = outsider(() => db.transaction(() => record.update({ b: 9 })), {
      reachesServer: true,
    });
    const work = db.transaction(async () => {
      await record.update({ a: 1 });
      await other.start();
      await record.update({ a: 2 });
    });
    // Only a pool lets the second begin, and reach the locked row.
    if (kind === 'Pool') await expect(work).rejects.toThrow(DEADLOCK);
    else await work;
    expect(await other.done).toBe(true);
    expect((await row()).b).toBe(9);
  });

  test('nor do a savepoint and the transaction around it', async () => {
    const { db, record, row } = await setUp();
    await db.transaction(async () => {
      const inner = db.transaction(() => idle().then(() => record.update({ a: 1 })));
      await Promise.all([expect(inner).rejects.toThrow(DEADLOCK), record.update({ b: 9 })]);
    });
    expect(await row()).toEqual({ a: 0, b: 9 });
  });

  test('many transactions that each write once all finish', async () => {
    const { db, record, row } = await setUp();
    record.before('update', () => sleep(15));
    const numbers = Array.from({ length: 25 }, (_, index) => index + 1);
    const saved = numbers.map((a) => db.transaction(() => record.update({ a })));
    expect(await Promise.all(saved)).toEqual(numbers.map(() => true));
    expect((await row()).a).toBe(record.attributes.a);
  });

  test("a commit listener can write another of the transaction's records", async () => {
    const { db, Counter, record, row } = await setUp();
    const first = new Counter({ a: 1 });
    first.on('commit', () => record.update({ b: 2 }));
    await db.transaction(() => first.save().then(() => record.update({ a: 1 })));
    expect(await row()).toEqual({ a: 1, b: 2 });
  });
});
