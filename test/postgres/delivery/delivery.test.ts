import { createEmitter, defineEvent, events, RuleError, ValidationError } from 'paramguard';
import { connect, consumeEvents } from 'paramguard/postgres';
import PgBoss from 'pg-boss';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { useDatabase } from '../support/database.js';
import { fail } from '../support/promises.js';

const { db: plain, client, schema, isRealServer } = useDatabase();

// pg-boss shares the client, where needing a second connection would be a deadlock.
const executeSql = async (text, values) =>
  values || isRealServer ? client.query(text, values) : (await client.exec(text)).at(-1);
const queueSchema = `${schema}_q`;
const boss = new PgBoss({
  db: { executeSql },
  schema: queueSchema,
  pollingIntervalSeconds: 0.5,
  supervise: false,
  schedule: false,
});
const db = connect(client, { queue: boss });

beforeAll(() => boss.start());
afterAll(async () => {
  await boss.stop();
  await client.query(`DROP SCHEMA ${queueSchema} CASCADE`);
});

const eventually = (check) => vi.waitFor(check, { timeout: 20_000 });
const jobsOf = (group) =>
  db.execute(`SELECT state, output FROM ${queueSchema}.job WHERE name = $name`, {
    name: `paramguard-${group}`,
  });

function hear(type, emitter = events) {
  const heard = [];
  const listener = (data, { id, createdAt, type }) =>
    void heard.push({ id, createdAt, type, data });
  emitter.on(type, listener);
  onTestFinished(() => void emitter.off(type, listener));
  return heard;
}

async function consume(group, types, options = {}) {
  const emitter = createEmitter();
  const heard = hear('*', emitter);
  const { stop } = await consumeEvents(boss, { group, types, emitter, ...options });
  onTestFinished(stop);
  return { emitter, heard, stop };
}

describe('in the process', () => {
  test('an event waits for the commit, and is dropped with its savepoint or transaction', async () => {
    const heard = hear('held');
    await plain.transaction(async (tx) => {
      tx.publish('held', 1);
      await tx.transaction((inner) => inner.publish('held', 2).then(fail)).catch(() => {});
      await tx.transaction((inner) => inner.publish('held', 3));
      expect(heard).toEqual([]);
    });
    await expect(plain.transaction((tx) => tx.publish('held', 4).then(fail))).rejects.toThrow(
      'undone',
    );
    expect(heard.map(({ data }) => data)).toEqual([1, 3]);
  });

  test('the payload is the one that was published, though its object changes', async () => {
    const heard = hear('changed');
    await plain.transaction((tx) => {
      const data = { list: [1] };
      tx.publish('changed', data);
      data.list.push(2);
    });
    expect(heard[0].data).toEqual({ list: [1] });
  });

  test('a bad payload throws at once, and is not heard', async () => {
    defineEvent('checked', { amount: { required: true } });
    const [checked, unqueueable] = [hear('checked'), hear('unqueueable')];
    await db.transaction((tx) => {
      expect(() => tx.publish('checked', {})).toThrow(ValidationError);
      expect(() => tx.publish('unqueueable', new Map())).toThrow('instance of Map');
    });
    expect([...checked, ...unqueueable]).toEqual([]);
  });
});

describe('through the queue', () => {
  test('one worker of each group gets an event, whole and once', async () => {
    const first = await consume('mail', ['gift.made', 'gift.*']);
    const second = await consume('mail', ['gift.made', 'gift.*']);
    const books = await consume('books', ['gift.*']);
    const local = hear('gift.made');
    const data = { at: new Date(5), cents: 5n, note: 'a\0', list: [undefined] };
    await db.transaction((tx) => {
      tx.publish('gift.made', data);
      tx.publish('gifted', 1);
    });
    expect(local).toMatchObject([{ data }]);
    await eventually(() => {
      expect([...first.heard, ...second.heard]).toEqual(local);
      expect(books.heard).toEqual(local);
    });
    expect(await jobsOf('mail')).toHaveLength(1);
  });

  test('a rollback leaves no job, and more transactions than connections all finish', async () => {
    await (await consume('idle', ['idle'])).stop();
    await Promise.allSettled(
      [...Array(30).keys()].map((n) =>
        db.transaction(async (tx) => {
          tx.publish('idle', n);
          await tx.transaction((inner) => inner.publish('idle', -1).then(fail)).catch(() => {});
          if (n % 3) await fail();
        }),
      ),
    );
    expect(await jobsOf('idle')).toHaveLength(10);
  });

  test('a failure to enqueue rolls back, though nobody awaited it', async () => {
    await consume('broken', ['broken']);
    const heard = hear('broken');
    const broken = connect(client, { queue: { ...boss, send: fail } });
    await expect(broken.transaction((tx) => void tx.publish('broken'))).rejects.toMatchObject({
      cause: { message: 'undone' },
    });
    expect(heard).toEqual([]);
  });

  test('an event comes again when a listener throws, even past onError', async () => {
    const { emitter, heard } = await consume('flaky', ['flaky']);
    emitter.onError(() => {});
    emitter.on('flaky', () => (heard.length === 1 ? fail() : undefined));
    const event = await db.transaction((tx) => tx.publish('flaky', 1));
    await eventually(() => expect(heard).toEqual([event, event]));
  });

  test('a job that the worker cannot read or does not take fails, and is kept', async () => {
    await (await consume('old', ['new.type'])).stop();
    await consume('old', ['old.type'], { retryLimit: 0 });
    await boss.send('paramguard-old', { version: 2 });
    await db.transaction((tx) => tx.publish('new.type'));
    const failed = (text) => ({
      state: 'failed',
      output: expect.objectContaining({ message: expect.stringContaining(text) }),
    });
    await eventually(async () =>
      expect(await jobsOf('old')).toEqual(
        expect.arrayContaining([failed('format version 2'), failed('does not take new.type')]),
      ),
    );
  });

  test.each([
    { group: 'a b' },
    { group: undefined },
    { types: [] },
    { types: ['a*'] },
    { emitter: {} },
    { retryLimit: -1 },
    { expireInSeconds: 0 },
    { typo: 1 },
  ])('consumeEvents refuses %j', async (bad) => {
    const options = { group: 'good', types: ['good'], emitter: createEmitter(), ...bad };
    await expect(consumeEvents(boss, options)).rejects.toThrow(RuleError);
  });
});
