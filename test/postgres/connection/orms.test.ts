// Runs the recipes of docs/orms.md as they are printed there.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { drizzle } from 'drizzle-orm/node-postgres';
import { drizzle as drizzleOnPglite } from 'drizzle-orm/pglite';
import { Kysely, PostgresDialect } from 'kysely';
import { RuleError, safeValidateAsync } from 'paramguard';
import { addDatabaseRules, connect, Model } from 'paramguard/postgres';
import pg from 'pg';
import postgres from 'postgres';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { projectRoot } from '../../../scripts/entry-points.js';
import { extractBlocks } from '../../docs/blocks.js';
import { useDatabase } from '../support/database.js';
import { bosses, current } from '../support/packages.js';
import { fail } from '../support/promises.js';
import { useQueue } from '../support/queue.js';

const database = useDatabase();
const { db: main, client, isRealServer, settings, schema } = database;
const queue = useQueue(database, bosses.at(-1));

async function loadRecipes() {
  mkdirSync(join(projectRoot, '.scratch'), { recursive: true });
  const folder = mkdtempSync(join(projectRoot, '.scratch/recipes-'));
  const exported = {};
  try {
    for (const block of extractBlocks(readFileSync(join(projectRoot, 'docs/orms.md'), 'utf8'))) {
      const file = join(folder, `${block.line}.ts`);
      writeFileSync(file, block.code);
      Object.assign(exported, await import(file));
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  return exported;
}
const recipes = await loadRecipes();

// Each has one connection, so a rule that asked for a second would hang.
const single = { ...settings, max: 1 };
const orms = {
  Drizzle() {
    const orm = isRealServer ? drizzle(new pg.Pool(single)) : drizzleOnPglite(client);
    return [recipes.inDrizzle, orm, (work) => orm.transaction(work), () => orm.$client.end?.()];
  },
  Kysely() {
    const orm = new Kysely({ dialect: new PostgresDialect({ pool: new pg.Pool(single) }) });
    return [recipes.inKysely, orm, (work) => orm.transaction().execute(work), () => orm.destroy()];
  },
  'postgres.js'() {
    const orm = postgres(settings.connectionString, {
      max: 1,
      connection: { search_path: schema },
    });
    return [recipes.inPostgresJs, orm, (work) => orm.begin(work), () => orm.end()];
  },
  Prisma() {
    const orm = new current.PrismaClient({ adapter: new current.PrismaPg(single) });
    return [recipes.inPrisma, orm, (work) => orm.$transaction(work), () => orm.$disconnect()];
  },
};
const names = isRealServer ? Object.keys(orms) : ['Drizzle'];
const TOKEN = 'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11';
const ODD = `a"\\,{}'$1 $$ é😀`;

beforeAll(async () => {
  await main.execute(`
    CREATE TYPE plan AS ENUM ('solo', 'team');
    CREATE TABLE users (id serial, email text, token uuid DEFAULT '${TOKEN}', plan plan DEFAULT 'solo',
      active boolean DEFAULT true, born date DEFAULT '2000-01-02', search tsquery DEFAULT 'a & b',
      seen timestamp DEFAULT '2026-01-01 10:00', bytes bytea DEFAULT '\\x01');
    -- Prisma cannot read every column of users.
    CREATE VIEW addresses AS SELECT id, email FROM users;
    CREATE TABLE handles (id serial, name text UNIQUE)`);
  return addDatabaseRules(main);
});
beforeEach(() => main.execute('TRUNCATE users RESTART IDENTITY'));

const add = (db, email) => db.execute('INSERT INTO users (email) VALUES ($email)', { email });
const emails = async () =>
  (await main.execute('SELECT email FROM users ORDER BY id')).map(({ email }) => email);
const failed = async (db, data, rules) =>
  (await safeValidateAsync(data, rules, { deps: { db } })).failures.map(({ message }) => message);

/** Good values and bad ones for each column, all checked at once. */
async function checkColumns(db) {
  const columns = {
    id: [
      [1, '1'],
      ['abc', 1e30, ODD, 2],
    ],
    email: [[ODD], ['other', 'a\0']],
    token: [[TOKEN], ['a0eebc99']],
    plan: [['solo'], ['team', 'none']],
    active: [[true], [false, 'perhaps']],
    born: [['2000-01-02', new Date('2000-01-02')], ['2000-02-31']],
    seen: [[new Date('2026-01-01T10:00Z')], ['soon']],
    search: [['a & b'], ['a &']],
    bytes: [[new Uint8Array([1])], ['\\xZ']],
  };
  const entries = Object.entries(columns);
  const data = Object.fromEntries(entries.map(([name, [good, bad]]) => [name, [...bad, ...good]]));
  const rules = Object.fromEntries(
    entries.map(([column]) => [column, { each: { exists: { table: 'users', column } } }]),
  );
  expect(await failed(db, data, rules)).toEqual(
    entries.flatMap(([name, [, bad]]) => bad.map((_, at) => `${name}[${at}] does not exist`)),
  );
}

describe.each(names.filter((name) => current || name !== 'Prisma'))('%s', (name) => {
  const [recipe, orm, transaction, close] = orms[name]();
  afterAll(close);

  const insertInto = (db, length) =>
    db
      .insertInto('users')
      .values(Array.from({ length }, () => ({ email: 'a' })))
      .execute();
  const count = async () => (await main.execute('SELECT count(*)::int AS n FROM users'))[0].n;

  test.runIf(name === 'postgres.js').each([65_533, 65_534, 65_535, 65_536])(
    'an insert of %i values, at the edge of one statement',
    { timeout: 60_000 },
    async (length) => {
      await transaction((tx) => insertInto(recipe(tx), length));
      expect(await count()).toBe(length);
    },
  );

  test.runIf(name === 'Kysely')(
    'a pool takes what fits one statement',
    { timeout: 60_000 },
    async () => {
      await insertInto(recipe(orm), 65_535);
      await expect(insertInto(recipe(orm), 65_536)).rejects.toThrow(RuleError);
      expect(await count()).toBe(65_535);
    },
  );

  test("unique sees the transaction's own insert", async () => {
    const unique = { table: 'users', column: 'email', where: { active: true, id: [1, 'abc'] } };
    const work = transaction(async (tx) => {
      const check = () => failed(recipe(tx), { email: 'a' }, { email: { unique } });
      expect(await check()).toEqual([]);
      await add(recipe(tx), 'a');
      expect(await check()).toEqual(['email is already taken']);
      await fail();
    });
    await expect(work).rejects.toThrow('undone');
    expect(await emails()).toEqual([]);
  });

  test('malformed values fail their rules, and cost the transaction none of its writes', async () => {
    await transaction(async (tx) => {
      await add(recipe(tx), ODD);
      const writes = async () => {
        for (const email of 'abcdefgh') {
          await recipe(tx).insertInto('users').values({ id: 9, email }).execute();
        }
      };
      await Promise.all([checkColumns(recipe(tx)), checkColumns(recipe(tx)), writes()]);
    });
    expect((await emails()).sort()).toEqual([ODD, ...'abcdefgh'].sort());
  });

  test('the rules work outside a transaction too, and a missing table is an error', async () => {
    await add(main, ODD);
    await checkColumns(recipe(orm));
    const nowhere = { id: { exists: { table: 'nowhere' } } };
    await expect(failed(recipe(orm), { id: 1 }, nowhere)).rejects.toThrow('nowhere');
  });

  test('a transaction is a savepoint in theirs, and is refused without one', async () => {
    await transaction(async (tx) => {
      const db = recipe(tx);
      await expect(db.transaction(() => add(db, 'a').then(fail))).rejects.toThrow('undone');
      class User extends Model {
        static db = db;
        static table = 'addresses';
        static rules = { email: {} };
      }
      await new User({ email: 'b' }).save();
    });
    const alone = recipe(orm);
    await expect(alone.transaction(() => add(alone, 'c'))).rejects.toThrow(RuleError);
    expect(await emails()).toEqual(['b']);
  });

  test("a unique index's refusal is a failure of the model's field", async () => {
    const work = transaction(async (tx) => {
      class Handle extends Model {
        static db = recipe(tx);
        static table = 'handles';
        static rules = { name: {} };
      }
      await new Handle({ name: 'ada' }).save();
      await new Handle({ name: 'ada' }).save();
    });
    await expect(work).rejects.toMatchObject({
      name: 'ValidationError',
      message: 'name is already taken',
    });
  });

  test('a queued event commits or rolls back with the transaction', async () => {
    const group = name.replace('.', '');
    const { heard } = await queue.consume(group, [group]);
    const publish = (tx, data) => {
      const query = (text, values) => recipe(tx).execute(text, values);
      return connect({ query }, { queue: queue.boss }).transaction((own) =>
        own.publish(group, data),
      );
    };
    await expect(transaction((tx) => publish(tx, 1).then(fail))).rejects.toThrow('undone');
    await transaction((tx) => publish(tx, { n: 2 }));
    await expect.poll(() => heard, { timeout: 20_000 }).toMatchObject([{ data: { n: 2 } }]);
    expect(await queue.jobsOf(group)).toHaveLength(1);
  });
});

test('a function that does not give rows is named as the fault', async () => {
  const db = connect({ query: (text, values) => client.query(text, values) });
  await expect(db.execute('SELECT 1')).rejects.toThrow('a list of rows');
});
