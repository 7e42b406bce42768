// Transactions that the caller began on the client, and that only the caller may end.
import { events, safeValidateAsync } from 'paramguard';
import { addDatabaseRules, connect, Model } from 'paramguard/postgres';
import pg from 'pg';
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { useDatabase } from '../support/database.js';
import { useNotes } from '../support/notes.js';
import { fail, gate } from '../support/promises.js';

const { db: main, client: mainClient, isRealServer, settings } = useDatabase();
const { add, notes } = useNotes(main);
const clients = isRealServer
  ? {
      Client: new pg.Client(settings),
      'Client of an older pg': Object.assign(new pg.Client(settings), {
        getTransactionStatus: undefined,
      }),
      'pipelined Client': new pg.Client({ ...settings, pipeline: true }),
    }
  : { PGlite: mainClient };

beforeAll(() => addDatabaseRules(main));

describe.each(Object.keys(clients))('%s', (name) => {
  const client = clients[name];
  const db = connect(client);
  const noteModel = () =>
    class Note extends Model {
      static db = db;
      static table = 'notes';
      static primaryKey = 'n';
      static rules = { n: {} };
    };
  const begin = () => client.query('BEGIN').then(() => add(db, 1));

  beforeAll(async () => void (await client.connect?.()));
  afterEach(() => client.query('ROLLBACK'));
  afterAll(() => client.end?.());

  test.each([
    ['ROLLBACK', []],
    ['COMMIT', [1, 2, 3]],
  ])("writes wait for the caller's %s", async (end, kept) => {
    await begin();
    await new (noteModel())({ n: 2 }).save();
    await db.transaction(() => db.transaction(() => add(db, 3)));
    await expect(db.transaction(() => add(db, 4).then(fail))).rejects.toThrow('undone');
    await expect(new (noteModel())({ n: 1 }).save()).rejects.toThrow('n is already taken');
    await client.query(end);
    expect(await notes()).toEqual(kept);
  });

  test('a BEGIN counts though it was not awaited', async () => {
    const begun = client.query('BEGIN');
    await db.transaction(() => add(db, 1));
    await begun;
    await client.query('ROLLBACK');
    expect(await notes()).toEqual([]);
  });

  test("a malformed value leaves the caller's work as it is", async () => {
    await begin();
    const rules = { ids: { each: { exists: { table: 'notes', column: 'n' } } } };
    const { error } = await safeValidateAsync({ ids: [1, 'abc'] }, rules, { deps: { db } });
    expect(error.message).toBe('ids[1] does not exist');
    expect(await noteModel().find('abc')).toBeUndefined();
    await client.query('COMMIT');
    expect(await notes()).toEqual([1]);
  });

  test("a malformed value spares the caller's statements that run alongside", async () => {
    await begin();
    const others = [2, 3, 4, 5, 6, 7, 8, 9];
    const write = async () => {
      for (const n of others) await client.query('INSERT INTO notes VALUES ($1)', [n]);
    };
    const rules = { id: { exists: { table: 'notes', column: 'n' } } };
    const [{ error }, found] = await Promise.all([
      safeValidateAsync({ id: 'abc' }, rules, { deps: { db } }),
      noteModel().find('abc'),
      write(),
    ]);
    await client.query('COMMIT');
    expect([error.message, found]).toEqual(['id does not exist', undefined]);
    expect(await notes()).toEqual([1, ...others]);
  });

  test('a failed transaction stays failed, so that later writes do not commit alone', async () => {
    await begin();
    await expect(db.execute("SELECT 'begin', 1/0")).rejects.toThrow('zero');
    await expect(db.transaction(() => add(db, 2))).rejects.toMatchObject({ code: '25P02' });
    await expect(add(db, 3)).rejects.toMatchObject({ code: '25P02' });
  });

  test('what would wait for the commit is refused, and nothing is written', async () => {
    const heard = vi.fn();
    onTestFinished(events.on('unseen', heard).cancel);
    const Note = noteModel();
    Note.on('commit', heard);
    const note = new Note({ n: 2 });
    await begin();
    await expect(note.save()).rejects.toThrow('cannot see');
    const published = db.transaction((tx) => add(tx, 3).then(() => tx.publish('unseen')));
    await expect(published).rejects.toThrow('cannot see');
    await client.query('COMMIT');
    expect([await notes(), note.isStored, heard.mock.calls]).toEqual([[1], false, []]);

    await note.save();
    expect(heard).toHaveBeenCalledOnce();
  });

  test.runIf(!isRealServer)("PGlite's own transaction is waited for, not joined", async () => {
    const [begun, asked] = [gate(), gate()];
    const theirs = client.transaction(async () => {
      begun.open();
      await asked.opened;
      await fail();
    });
    await begun.opened;
    const ours = db.transaction((tx) => add(tx, 1).then(() => tx.publish('seen')));
    asked.open();
    await Promise.all([expect(theirs).rejects.toThrow('undone'), ours]);
    expect(await notes()).toEqual([1]);
  });
});
