import { RuleError } from 'paramguard';
import { beforeEach, expect, test } from 'vitest';

export function describeWrites(db, schema) {
  const insert = db.insertInto('items');
  const read = (...columns) =>
    db
      .select(...columns)
      .from('items')
      .orderBy('id')
      .execute();
  const count = async () => (await db.select('count(*)::int AS n').from('items').first()).n;
  const longAgo = new Date('2001-02-03T04:05:06Z');

  beforeEach(() =>
    db.execute(`
      DROP TABLE IF EXISTS items;
      CREATE TABLE items (id serial PRIMARY KEY, code text CONSTRAINT one_code UNIQUE,
        n int DEFAULT 7, data jsonb, tags text[], created_at timestamptz, updated_at timestamptz)`),
  );

  test('a key that is missing or undefined gets the default, and null stays null', async () => {
    const rows = insert.values([{ code: 'a' }, { n: null }]).values({ n: undefined });
    expect(await rows.returning('code').returning('n').execute()).toEqual([
      { code: 'a', n: 7 },
      { code: null, n: null },
      { code: null, n: 7 },
    ]);
  });

  test('no rows, and rows of no columns', async () => {
    const none = insert.values([]).timestamps().onConflict('code').doUpdate();
    expect(await none.returning().execute()).toEqual([]);
    expect(await db.insertInto(`${schema}.items`).values([{}, {}]).execute()).toEqual([]);
    expect(await read('id', 'n')).toEqual([
      { id: 1, n: 7 },
      { id: 2, n: 7 },
    ]);
  });

  test.each([
    [[], []],
    [
      [1, { a: ['b'] }],
      ['a,b', '"', null, 'NULL'],
    ],
    [{ a: [] }, ['{}']],
  ])('JSON %j and array %j', async (data, tags) => {
    await insert.values([{ data, tags }, {}]).execute();
    await db.update('items').set({ data, tags }).where({ id: 2 }).execute();
    expect(await read('data', 'tags')).toEqual([
      { data, tags },
      { data, tags },
    ]);
  });

  test('commonValues win over a row, and a select may be a value', async () => {
    const rows = insert.values([{ n: 1, code: db.select("'x'") }, {}]).commonValues({ n: 2 });
    expect(await rows.returning('code', 'n').execute()).toEqual([
      { code: 'x', n: 2 },
      { code: null, n: 2 },
    ]);
  });

  test('from a select', async () => {
    const codes = db.select('g::text').from('generate_series(1, $last::int) g', { last: 2 });
    const into = db.insertInto('items', ['code']);
    await into.values(codes.limit(1)).execute();
    await into.values(codes).commonValues({ n: 3 }).timestamps().doNothing().execute();
    expect(await read('code', 'n', 'created_at = updated_at AS stamped')).toEqual([
      { code: '1', n: 7, stamped: null },
      { code: '2', n: 3, stamped: true },
    ]);
  });

  test('conflicts', async () => {
    await insert.values({ code: 'a', n: 1, tags: ['kept'] }).execute();
    const again = insert.values({ code: 'a', n: 2 }).returning('id', 'n', 'tags');
    const row = (n) => ({ id: 1, n, tags: ['kept'] });
    expect(await again.onConflict(['code']).doNothing().execute()).toEqual([]);
    expect(await again.onConflict().doNothing().execute()).toEqual([]);
    expect(await again.onConflict('code').doUpdate(['data']).first()).toEqual(row(1));
    expect(await again.onConflict({ constraint: 'one_code' }).doUpdate().first()).toEqual(row(2));
    const onlyKey = insert.values({ code: 'a' }).onConflict('code').doUpdate();
    expect(await onlyKey.returning('id').first()).toEqual({ id: 1 });
  });

  test('timestamps yield to given values, and an upsert keeps created_at', async () => {
    const old = { code: 'a', created_at: longAgo, updated_at: longAgo };
    const stamped = insert.timestamps().returning('created_at', 'updated_at');
    const [given, fresh] = await stamped.values([old, { code: 'b' }]).execute();
    expect(given).toEqual({ created_at: longAgo, updated_at: longAgo });
    expect(fresh.created_at > longAgo).toBe(true);
    expect(fresh.updated_at).toEqual(fresh.created_at);

    const update = db.update('items').where({ code: 'a' }).timestamps().returning();
    const upsert = stamped.values({ code: 'a', n: 1 }).onConflict('code');
    for (const write of [update, upsert.doUpdate(), upsert.doUpdate(['n'])]) {
      expect((await update.set({ updated_at: longAgo }).first()).updated_at).toEqual(longAgo);
      const row = await write.first();
      expect(row.created_at).toEqual(longAgo);
      expect(row.updated_at > longAgo).toBe(true);
    }
  });

  test('update and deleteFrom', async () => {
    await insert.values([{ code: 'a' }, { code: 'b' }, { code: 'c' }]).execute();
    const update = db.update('items').set({ code: 'x' }).set({ code: 'y', data: undefined });
    const one = update.set('n = n + $by -- more', { by: 2 }).where('id = $id', { id: 2 });
    expect(await one.returning('code', 'n').execute()).toEqual([{ code: 'y', n: 9 }]);
    const remove = db.deleteFrom('items').all();
    expect(await remove.where({ n: 9 }).returning('id').execute()).toEqual([{ id: 2 }]);
    await db.update('items').set({ n: null }).all().execute();
    expect(await read('code', 'n')).toEqual([
      { code: 'a', n: null },
      { code: 'c', n: null },
    ]);
    await remove.execute();
    expect(await count()).toBe(0);
  });

  test('explain with analyze measures a run, and keeps no write', async () => {
    await insert.values({ n: 1 }).execute();
    const measured = /actual time=\S+ rows=1(\.00)? /;
    expect(await db.select().from('items').explain({ analyze: true })).toMatch(measured);
    expect(await db.select().from('items').explain({ analyze: false })).not.toMatch(measured);
    expect(await db.deleteFrom('items').all().explain({ analyze: true })).toMatch(measured);
    await db.transaction(async () => {
      await insert.values({ n: 2 }).execute();
      expect(await insert.values({ n: 3 }).explain({ analyze: true })).toMatch(measured);
    });
    expect(await read('n')).toEqual([{ n: 1 }, { n: 2 }]);
    await expect(db.select('1/0').explain({ analyze: true })).rejects.toThrow('zero');
    await expect(db.select('1').explain({ analyse: true })).rejects.toThrow('analyze');
  });

  test('explain runs no write', async () => {
    await insert.values({ n: 1 }).execute();
    expect(await insert.values({ n: 2 }).explain()).toMatch(/^Insert on items/);
    expect(await db.update('items').set({ n: 3 }).all().explain()).toMatch(/^Update on items/);
    expect(await db.deleteFrom('items').where({ n: 1 }).explain()).toMatch(/^Delete on items.*\n/);
    expect(await db.select().from('items').explain()).toMatch(/^Seq Scan on items/);
    expect(await read('n')).toEqual([{ n: 1 }]);
  });

  test('100,000 rows go in all together or not at all', async () => {
    const rows = Array.from({ length: 100_000 }, (_, index) => ({ id: index }));
    const all = insert.values(rows);
    await expect(all.values({ id: 0 }).execute()).rejects.toMatchObject({ code: '23505' });
    expect(await count()).toBe(0);
    expect(await all.returning('id').execute()).toEqual(rows);
    expect(await count()).toBe(100_000);
    expect(() => all.toSQL()).toThrow('too many values');
  });

  test.each([65_535, 65_536])('%i values, at the edge of one statement', async (length) => {
    const rows = Array.from({ length }, () => ({ n: 1 }));
    expect(await insert.values(rows).returning('n').execute()).toHaveLength(length);
  });

  test.each([
    ['no condition', () => db.deleteFrom('items')],
    ['no condition', () => db.deleteFrom('items').where({})],
    ['no condition', () => db.update('items').set({ n: 1 }).where({})],
    ['nothing to set', () => db.update('items').set({ n: undefined }).all()],
    ['no rows', () => insert],
    ['plain object', () => insert.values([{}, null])],
    ['not among the columns', () => db.insertInto('items', ['n']).values({ code: 'a' })],
    ['distinct columns', () => db.insertInto('items', [])],
    ['rows or one select', () => insert.values({}).values(db.select('1'))],
    ['needs its columns', () => insert.values(db.select('1')).timestamps()],
    ['doNothing() or doUpdate()', () => insert.values({}).onConflict('code')],
    ['needs onConflict', () => insert.values({}).doUpdate()],
    ['63 bytes', () => insert.values({ ['n'.repeat(64)]: 1 })],
    ['schema.table', () => db.update('a.b.c')],
  ])('misuse %# says "%s" and changes nothing', async (message, build) => {
    await insert.values({}).execute();
    const run = async () => build().execute();
    await expect(run()).rejects.toThrow(RuleError);
    await expect(run()).rejects.toThrow(message);
    expect(await read('n')).toEqual([{ n: 7 }]);
  });
}
