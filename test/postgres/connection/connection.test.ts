import { setTimeout as sleep } from 'node:timers/promises';
import { RuleError } from 'paramguard';
import { connect } from 'paramguard/postgres';
import pg from 'pg';
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { sessionOf } from '../../../src/postgres/database.js';
import { idle } from '../../support/deferred.js';
import { useDatabase } from '../support/database.js';
import { useNotes } from '../support/notes.js';
import { fail, gate } from '../support/promises.js';

const { db: main, client: mainClient, isRealServer, settings } = useDatabase();
const clients = isRealServer
  ? { Pool: mainClient, Client: new pg.Client(settings) }
  : { PGlite: mainClient };

const { add, notes } = useNotes(main);
const pidOf = async (db) => (await db.execute('SELECT pg_backend_pid() AS pid'))[0].pid;

beforeAll(async () => {
  await clients.Client?.connect();
});
afterAll(() => clients.Client?.end());
afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

test('connect refuses what is not a client or an option', () => {
  expect(() => connect('postgres://')).toThrow(/a pg Pool, a pg Client or a PGlite/);
  expect(() => connect({ query() {}, end() {} })).toThrow(RuleError);
  expect(() => connect(mainClient, { queue: {} })).toThrow(/pg-boss/);
  expect(() => connect(mainClient, { queu: 1 })).toThrow(RuleError);
});

describe.each(Object.keys(clients))('%s', (name) => {
  const db = connect(clients[name]);
  const session = sessionOf(db);

  describe('transactions', () => {
    test('commit and give the value', async () => {
      expect(await db.transaction((tx) => add(tx, 1).then(() => 'done'))).toBe('done');
      expect(await notes()).toEqual([1]);
    });

    test('take in db, and a second connect() of the client', async () => {
      const work = db.transaction(async (tx) => {
        await Promise.all([add(tx, 1), add(db, 2), add(connect(clients[name]), 3)]);
        expect(await notes(tx)).toEqual([1, 2, 3]);
        await fail();
      });
      await expect(work).rejects.toThrow('undone');
      expect(await notes()).toEqual([]);
    });

    test("never take in another caller's queries", async () => {
      const [begun, asked] = [gate(), gate()];
      const work = db.transaction(async () => {
        await add(db, 1);
        begun.open();
        await asked.opened;
        await add(db, 2);
        await fail();
      });
      const outcome = expect(work).rejects.toThrow('undone');
      await begun.opened;
      expect(session.place).toBeUndefined();
      const others = Promise.all([notes(db), add(db, 3), add(connect(clients[name]), 4)]);
      await sleep(20);
      asked.open();
      await outcome;
      expect((await others)[0]).not.toContain(1);
      expect(await notes()).toEqual([3, 4]);
    });

    test('stay apart, each on one connection, when many run at once', async () => {
      const numbers = [...Array(40).keys()];
      const places = numbers.map(() => new Set());
      await Promise.allSettled(
        numbers.map((n) =>
          db.transaction(async (tx) => {
            for (const on of [tx, db, tx]) {
              const [{ place }] = await on.execute(
                "SELECT pg_backend_pid() || ':' || txid_current() AS place",
              );
              places[n].add(place);
            }
            await add(db, n);
            if (n % 2) await fail();
          }),
        ),
      );
      expect(places.map(({ size }) => size)).toEqual(numbers.map(() => 1));
      expect(new Set(places.flatMap((set) => [...set])).size).toBe(40);
      expect(await notes()).toEqual(numbers.filter((n) => n % 2 === 0));
      if (name === 'Pool') expect(mainClient.idleCount).toBe(mainClient.totalCount);
    });

    test('nest, in turn, and the outer tx joins a savepoint that it is used in', async () => {
      await db.transaction((tx) =>
        Promise.allSettled([
          tx.transaction(() => add(tx, 1).then(fail)),
          add(tx, 2),
          db.transaction(async () => {
            await add(db, 3);
            await db.transaction(() => add(db, 3)).catch(() => add(db, 4));
          }),
          tx.transaction((inner) => inner.transaction(() => add(db, 5)).then(fail)),
        ]),
      );
      expect(await notes()).toEqual([2, 3, 4]);
    });

    test('finish work that was started but not awaited', async () => {
      await db.transaction((tx) => {
        tx.transaction(() => idle().then(() => add(db, 1)));
      });
      expect(await notes()).toEqual([1]);
    });

    test('refuse tx after their end, while db goes back to the database', async () => {
      const ended = gate();
      let late: Promise<unknown> | undefined;
      const tx = await db.transaction((own) => {
        late = ended.opened.then(() => add(db, 1));
        return own;
      });
      ended.open();
      await late;
      await expect(add(tx, 2)).rejects.toThrow('has ended');
      await expect(tx.transaction(() => {})).rejects.toThrow('has ended');
      expect(() => tx.publish('late')).toThrow('has ended');
      expect(await notes()).toEqual([1]);
    });

    test('reject when an error was swallowed, and name it as the cause', async () => {
      const swallow = () => add(db, 1).then(() => add(db, 1).catch(() => {}));
      const aborted = { message: expect.stringContaining('rolled back'), cause: { code: '23505' } };
      await expect(db.transaction(swallow)).rejects.toMatchObject(aborted);
      await db.transaction(async () => {
        await expect(db.transaction(swallow)).rejects.toMatchObject(aborted);
        await add(db, 2);
      });
      expect(await notes()).toEqual([2]);
    });

    test('reject when the commit fails', async () => {
      const calls = [];
      const work = db.transaction(async () => {
        session.afterCommit(() => calls.push('commit'));
        session.afterRollback(() => calls.push('rollback'));
        await db.execute('SET CONSTRAINTS ALL DEFERRED');
        await Promise.all([add(db, 1), add(db, 1)]);
      });
      await expect(work).rejects.toMatchObject({ code: '23505' });
      expect(calls).toEqual(['rollback']);
      expect(await notes(db)).toEqual([]);
    });

    test('call back after the commit, outside it and in order, whatever a callback throws', async () => {
      const log = vi.spyOn(console, 'error').mockImplementation(() => {});
      const calls = [];
      await db.transaction(async () => {
        session.afterCommit(() => add(db, 1).then(() => calls.push(session.place !== undefined)));
        session.afterCommit(fail);
        await db.transaction(() => session.afterCommit(() => calls.push('kept')));
        const dropped = db.transaction(() => {
          session.afterCommit(() => calls.push('dropped'));
          session.afterRollback(() => calls.push('undone'));
          return fail();
        });
        await dropped.catch(() => {});
      });
      expect(calls).toEqual(['undone', false, 'kept']);
      expect(log).toHaveBeenCalledExactlyOnceWith(new Error('undone'));
    });

    test('a script that fails after its own BEGIN leaves the connection usable', async () => {
      await expect(
        session.script('BEGIN; INSERT INTO notes VALUES (1); SELECT 1/0; COMMIT'),
      ).rejects.toThrow('zero');
      expect(await notes(db)).toEqual([]);
    });
  });

  describe('values', () => {
    const echo = async (value, type) =>
      (await session.query({ text: `SELECT $1::${type} AS value`, values: [value] })).rows[0].value;
    const awkward = ['', 'NULL', null, 'a,"b"\\{c}', ' 😀 '];

    test.each([
      ['text[]', awkward],
      [
        'int[]',
        [
          [1, 2],
          [3, null],
        ],
      ],
      ['int[]', []],
      ['boolean', false],
      ['float8', -Infinity],
      ['timestamptz[]', [new Date(1)]],
      ['jsonb', []],
      ['jsonb', awkward],
      ['json', { list: [{ a: 1 }], text: '\\u0000' }],
      ['jsonb[]', [{ a: '"' }, [1, 2]]],
    ])('%s comes back: %j', async (type, value) => {
      expect(await echo(value, type)).toEqual(value);
    });

    test('bigints, bytes and JSON text come back', async () => {
      expect(String(await echo(2n ** 63n - 1n, 'bigint'))).toBe('9223372036854775807');
      const bytes = new Uint8Array([9, 0, 92, 255]).subarray(1);
      expect([...(await echo(bytes, 'bytea'))]).toEqual([0, 92, 255]);
      expect([...(await echo([bytes], 'bytea[]'))[0]]).toEqual([0, 92, 255]);
      expect(await echo('{"a":1}', 'jsonb')).toEqual({ a: 1 });
    });

    test.each(['UTC', 'America/Los_Angeles', 'Asia/Kolkata'])(
      'dates come back in %s',
      async (zone) => {
        vi.stubEnv('TZ', zone);
        for (const date of [new Date('2024-02-29'), new Date('2024-07-01T23:59:59.123Z')]) {
          expect(await echo(date, 'timestamptz')).toEqual(date);
          expect(await echo(date, 'timestamp')).toEqual(date);
        }
        for (const day of [new Date('2024-02-29'), new Date(2024, 1, 29)]) {
          expect(await echo(day, 'date::text')).toBe('2024-02-29');
        }
        for (const text of [
          '1800-01-01T00:00:01Z',
          '-000043-03-15T12:00:00Z',
          '+012345-01-01T01:00:00Z',
        ]) {
          const date = new Date(text);
          const [{ seconds }] = await db.execute(
            'SELECT extract(epoch FROM $date::timestamptz)::float8 AS seconds',
            { date },
          );
          expect(seconds * 1000).toBe(date.getTime());
        }
      },
    );

    test.each([
      ['a\0', 'text', 'NUL'],
      ['\ud800', 'text', 'lone surrogate'],
      [['\udc00'], 'text[]', 'lone surrogate'],
      [{ 'a\0': 1 }, 'jsonb', 'NUL'],
      [{ a: ['\ud800'] }, 'jsonb', 'lone surrogate'],
      [{ a: Number.NaN }, 'jsonb', 'NaN'],
      [{ a: 1n }, 'jsonb', 'BigInt'],
      [new Map(), 'jsonb', 'Map'],
      [new Date(Number.NaN), 'timestamptz', 'invalid Date'],
    ])(
      'what would change is refused, and spoils no transaction (%#)',
      async (value, type, reason) => {
        await db.transaction(async () => {
          await expect(echo(value, type)).rejects.toThrow(reason);
          await add(db, 1);
        });
        expect(await notes()).toEqual([1]);
      },
    );

    test('a bad statement with a list is an ordinary error', async () => {
      await expect(echo([1], 'no_such_type')).rejects.toMatchObject({ code: '42704' });
      expect(await echo([1], 'int[]')).toEqual([1]);
    });
  });
});

describe.runIf(isRealServer)("pg's parseInputDatesAsUTC", () => {
  test.each(['America/New_York', 'Asia/Kolkata', 'Europe/London'])('holds in %s', async (zone) => {
    vi.stubEnv('TZ', zone);
    pg.defaults.parseInputDatesAsUTC = true;
    const getTypeParser = (oid) =>
      oid === 1114 ? (text) => new Date(`${text}Z`) : pg.types.getTypeParser(oid);
    const pool = new pg.Pool({ ...settings, types: { getTypeParser } });
    onTestFinished(() => {
      pg.defaults.parseInputDatesAsUTC = false;
      return pool.end();
    });
    const echo = (sql, value) => connect(pool).select(`${sql} AS value`, { value });
    const read = async (sql, value) => (await echo(sql, value).first()).value;

    const noon = new Date('2024-07-01T12:00:00Z');
    expect(await read('$value::timestamp', noon)).toEqual(noon);
    expect(await read('$value::timestamptz', noon)).toEqual(noon);
    expect(await read('$value::timestamp[]::text', [noon])).toBe('{"2024-07-01 12:00:00"}');
    expect(await echo('$value::timestamp', noon).toCsv()).toContain('2024-07-01T12:00:00.000');
    const days = [
      '2024-07-01T00:00Z',
      '2024-07-01T00:00',
      '2024-07-01T01:00Z',
      '2024-07-01T23:30Z',
    ];
    for (const day of days)
      expect(await read('$value::date::text', new Date(day))).toBe('2024-07-01');
  });
});

describe.runIf(isRealServer)('a pool of one', () => {
  function poolOfOne(options = {}) {
    const pool = new pg.Pool({ ...settings, max: 1, ...options });
    onTestFinished(() => pool.end());
    return connect(pool);
  }

  test('keeps its connection after errors', async () => {
    const db = poolOfOne();
    const pid = await pidOf(db);
    await expect(db.transaction(fail)).rejects.toThrow('undone');
    await expect(db.transaction(() => db.execute('SELECT 1/0'))).rejects.toThrow('zero');
    expect(await pidOf(db)).toBe(pid);
  });

  test('replaces a connection that is lost in a transaction', async () => {
    const db = poolOfOne();
    const work = db.transaction(async () => {
      await add(db, 1);
      const pid = await pidOf(db);
      // It gives false once there is no such process.
      const terminate = () => mainClient.query('SELECT WHERE pg_terminate_backend($1)', [pid]);
      while ((await terminate()).rowCount > 0) await idle();
    });
    await expect(work).rejects.toThrow(/connection/i);
    await add(db, 2);
    expect(await notes()).toEqual([2]);
  });

  test.each([{ query_timeout: 20_000 }, { pipeline: true }])(
    'binds lists with %j',
    async (options) => {
      const statement = { text: 'SELECT $1::jsonb AS list', values: [[1]] };
      expect((await sessionOf(poolOfOne(options)).query(statement)).rows).toEqual([{ list: [1] }]);
    },
  );
});
