import { RuleError } from 'paramguard';
import { beforeAll, expect, test } from 'vitest';

export function describeSelect(db) {
  const people = db.select('people.id').from('people').orderBy('people.id');
  const ids = async (query) => (await query.execute()).map(({ id }) => id);

  beforeAll(() =>
    db.execute(`
      CREATE TABLE people (id int PRIMARY KEY, name varchar(9), team text, profile jsonb, "a.b" int);
      INSERT INTO people VALUES (1, 'Ada', 'red', '{"x": 1}', 9), (2, 'Bo', 'red', NULL, 8),
        (3, 'Cy', 'blue', NULL, 7), (4, 'Di', NULL, NULL, 6);
      CREATE TABLE payments (id int, person_id int, amount int);
      INSERT INTO payments VALUES (1, 1, 10), (2, 1, 30), (3, 2, 5)`),
  );

  test('columns add up, take parameters, and are * by default', async () => {
    const query = db.select('id').select('name', '$tag::text AS tag', { tag: 't' }).from('people');
    expect(await query.where({ id: 2 }).execute()).toEqual([{ id: 2, name: 'Bo', tag: 't' }]);
    expect(await db.select().from('payments').where({ id: 3 }).execute()).toEqual([
      { id: 3, person_id: 2, amount: 5 },
    ]);
  });

  test('a query is changed neither by building on it nor by changing its values', async () => {
    const list = [1, 2];
    const base = people.where('id IN ($list)', { list }).where({ id: list });
    list.pop();
    expect(await ids(base.where({ name: 'Bo' }))).toEqual([2]);
    expect(await ids(base.limit(1))).toEqual([1]);
    expect(await ids(base)).toEqual([1, 2]);
  });

  test('conditions are bracketed, and each has its own names', async () => {
    const query = people.where('id = $a OR id = $b', { a: 1, b: 3 });
    expect(await ids(query.where('team = $a', { a: 'blue' }))).toEqual([3]);
    expect(await ids(people.where('team = $t OR $t IS NULL', { t: null }))).toEqual([1, 2, 3, 4]);
  });

  test.each([
    [{}, [1, 2, 3, 4]],
    [{ team: 'red', name: 'Bo' }, [2]],
    [{ team: null }, [4]],
    [{ team: ['blue', null] }, [3, 4]],
    [{ team: [null] }, [4]],
    [{ name: ['Ada', 'Cy', 'NULL'] }, [1, 3]],
    [{ id: [] }, []],
    [{ 'people.id': 2 }, [2]],
    [{ '"a.b"': 7 }, [3]],
    [{ 'people."a.b"': 7 }, [3]],
    [{ profile: { x: 1 } }, [1]],
    [{ name: { $ne: null } }, []],
  ])('where(%j)', async (match, expected) => {
    expect(await ids(people.where(match))).toEqual(expected);
  });

  test.each([
    ['id IN ($v)', [1, 3], [1, 3]],
    ['id IN ($v)', [], []],
    ['id IN ($v)', 2, [2]],
    ['id NOT IN ($v)', [], [1, 2, 3, 4]],
    ['id NOT IN ($v)', [1, null], []],
    ['(id)not /* c */ in( -- c\n $v )', [1, 3], [2, 4]],
    ['id -- c\nIN ($v)', [2], [2]],
    ['NOT id + 1 IN ($v)', [2], [2, 3, 4]],
    ['id IN ($v) = false', [2], [1, 3, 4]],
    ['id = ANY($v::int[])', [4], [4]],
  ])('%j with %j', async (sql, v, expected) => {
    expect(await ids(people.where(sql, { v }))).toEqual(expected);
  });

  test('lists pass the limit on parameters', async () => {
    const list = Array.from({ length: 70_000 }, (_, index) => index + 3);
    expect(await ids(people.where({ id: list }))).toEqual([3, 4]);
    expect(await ids(people.where('id IN ($list)', { list }))).toEqual([3, 4]);
    expect(await ids(people.where('id NOT IN ($list)', { list }))).toEqual([1, 2]);
  }, 30_000);

  test('distinct and distinctOn', async () => {
    const teams = db.select('team').distinct().from('people').orderBy('team');
    expect(await teams.execute()).toEqual([{ team: 'blue' }, { team: 'red' }, { team: null }]);
    const latest = db.select('id').from('payments').distinctOn('person_id');
    expect(await ids(latest.orderBy('person_id').orderBy({ amount: 'desc' }))).toEqual([2, 3]);
  });

  test('groups, joins and subqueries number their values in order', async () => {
    const totals = db
      .select('person_id', 'sum(amount)::int AS total')
      .from('payments')
      .where('amount > $n', { n: 1 })
      .groupBy('person_id')
      .as('totals');
    const big = totals.having('sum(amount) > $n', { n: 6 }).having({ person_id: [1, 2] });
    const on = 'person_id = people.id AND people.id < $n';
    const query = people.select('total').where('people.id <> $n', { n: 3 });
    expect(await query.join(totals, on, { n: 9 }).execute()).toEqual([
      { id: 1, total: 40 },
      { id: 2, total: 5 },
    ]);
    expect(await query.leftJoin(big, on, { n: 9 }).execute()).toEqual([
      { id: 1, total: 40 },
      { id: 2, total: null },
      { id: 4, total: null },
    ]);
    expect(await db.select('total').from(big).execute()).toEqual([{ total: 40 }]);
    expect(await ids(people.from('payments p').where('p.amount = people.id + 1'))).toEqual([4]);
  });

  test('a select is a value, a list or a column', async () => {
    const payers = db
      .select('person_id')
      .from('payments')
      .where({ amount: [5, 10] });
    expect(await ids(people.where({ id: payers }))).toEqual([1, 2]);
    expect(await ids(people.where('id NOT IN ($payers)', { payers }))).toEqual([3, 4]);
    const own = payers.where('person_id = people.id');
    expect(await ids(people.where('EXISTS $own', { own }))).toEqual([1, 2]);
    expect(await people.select(own.as('payer')).first()).toEqual({ id: 1, payer: 1 });
  });

  test('lateral joins', async () => {
    const own = db.select('amount').from('payments').where('person_id = people.id');
    const top = own.orderBy('amount DESC').limit(1).as('top');
    const amounts = async (query) => (await query.select('amount').execute()).map((r) => r.amount);
    expect(await amounts(people.joinLateral(top))).toEqual([30, 5]);
    expect(await amounts(people.leftJoinLateral(top))).toEqual([30, 5, null, null]);
    expect(await amounts(people.joinLateral(top, 'amount < $n', { n: 9 }))).toEqual([5]);
  });

  test('order, pages and without', async () => {
    const unordered = people.without('orderBy');
    const order = { team: 'DESC NULLS LAST', 'people.id': 'desc' };
    expect(await ids(unordered.orderBy(order))).toEqual([2, 1, 3, 4]);
    expect(await ids(unordered.orderBy('id = $id DESC, id', { id: 3 }))).toEqual([3, 1, 2, 4]);
    expect(await ids(people.limit(9).limit(2).offset(1))).toEqual([2, 3]);
    expect(await ids(people.paginate(1, 3))).toEqual([1, 2, 3]);
    expect(await ids(people.paginate(2, 3))).toEqual([4]);
    expect(await ids(people.paginate(2 ** 52, 2 ** 52))).toEqual([]);
    const page = people.where({ id: 1 }).paginate(2, 1);
    const count = page.without('select', 'where', 'orderBy', 'limit', 'offset');
    expect(await count.select('count(*)::int AS n').first()).toEqual({ n: 4 });
  });

  test('first', async () => {
    expect(await people.paginate(2, 2).first()).toEqual({ id: 3 });
    expect(await people.limit(0).first()).toBeUndefined();
    expect(await people.where({ id: 9 }).first()).toBeUndefined();
  });

  test('toJson keeps the order, and nests', async () => {
    const own = db.select('amount').from('payments').where('person_id = people.id');
    const amounts = own.orderBy('amount DESC').toJson('amount');
    const [first, second] = [[{ amount: 30 }, { amount: 10 }], []];
    const query = people.where({ 'people.id': [1, 3] });
    const expected = [
      { id: 1, amount: first },
      { id: 3, amount: second },
    ];
    expect(await query.select(amounts).toJson('all').first()).toEqual({ all: expected });
    expect(await query.select('amount').joinLateral(amounts).execute()).toEqual(expected);
  });

  test('fetch', async () => {
    const names = async (which) => (await db.fetch('people', which)).map(({ name }) => name).sort();
    expect(await names(1)).toEqual(['Ada']);
    expect(await names([2, 3])).toEqual(['Bo', 'Cy']);
    expect(await names([])).toEqual([]);
    expect(await names({ team: null })).toEqual(['Di']);
    await expect(names(undefined)).rejects.toThrow(RuleError);
    await expect(names({})).rejects.toThrow('nothing to match');
  });

  test.each([
    ['no value for $id', () => people.where('id = $id')],
    ['no value for $toString', () => people.where('id = $toString', {})],
    ['undefined', () => people.where('id = $id', { id: undefined })],
    ['undefined', () => people.where({ id: undefined })],
    ['undefined', () => people.where({ id: [1, undefined] })],
    ['a function', () => people.where({ id: () => 1 })],
    ['holds a query', () => people.where({ id: [people] })],
    ['plain object', () => people.where(undefined)],
    ['plain object', () => people.where(new Map([['id', 1]]))],
    ['values by name', () => people.where('id = $id', [1])],
    ['numbered parameter', () => people.where('id = $1', [1])],
    ['no SQL', () => people.where(' -- none')],
    ['semicolon', () => people.where('true; SELECT 1')],
    ['unbalanced', () => people.where('true) OR (true')],
    ['never closed', () => people.where("name = 'a")],
    ['never closed', () => people.where('true /* /* */')],
    ['63 bytes', () => people.where({ ['é'.repeat(32)]: 1 })],
    ['well-formed', () => people.where({ 'a\0': 1 })],
    ['well-formed', () => people.as('\ud800')],
    ['table.column', () => people.where({ 'a.': 1 })],
    ['table.column', () => people.orderBy({ 'a.b.c.d': 'asc' })],
    ['asc or desc', () => people.orderBy({ id: 'asc, name' })],
    ['asc or desc', () => people.orderBy({ id: ['asc'] })],
    ['one piece of SQL', () => people.orderBy('id', 'desc')],
    ['as()', () => db.select().from(people)],
    ['SQL text', () => people.join('payments')],
    ['an expression', () => people.distinctOn()],
    ['did you mean orderBy', () => people.without('order_by')],
    ['from 1', () => people.paginate(0, 10)],
    ['from 1', () => people.paginate(1, 0)],
    ...[-1, 1.5, Number.NaN, Infinity, '5', null, undefined].flatMap((count) => [
      ['from 0', () => people.limit(count)],
      ['from 0', () => people.offset(count)],
    ]),
  ])('misuse %# says "%s"', (message, build) => {
    expect(build).toThrow(RuleError);
    expect(build).toThrow(message);
  });
}
