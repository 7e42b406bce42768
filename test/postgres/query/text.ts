import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { assertAsyncProperty } from '../../support/properties.js';

const syntax = fc.constantFrom(
  ...`' " \\ $ $1 $a $$ -- /* */ ; . , ( ) { } NULL é 😀 \n \t`.split(' '),
  ' ',
);
const character = fc
  .string({ unit: 'binary', minLength: 1, maxLength: 1 })
  .filter((c) => c !== '\0');
const textOf = (limits) => fc.string({ unit: fc.oneof(syntax, character), ...limits });
const quoted = (name) => `"${name.replaceAll('"', '""')}"`;

export function describeText(db) {
  async function roundTrip([name, value]) {
    const column = quoted(name);
    await db.execute(`DROP TABLE IF EXISTS ${column}; CREATE TABLE ${column} (${column} text)`);
    await db
      .insertInto(column)
      .values({ [name]: value })
      .execute();
    const stored = db
      .select(`${column} AS v`)
      .from(column)
      .orderBy({ [column]: 'asc' });
    const found = stored
      .where({ [column]: value, [`${column}.${column}`]: [value] })
      .where(`${column} IN ($list) AND ${column} = $value`, { list: [value], value });
    expect(await found.execute()).toEqual([{ v: value }]);
    expect(await db.execute(found.pretty({ color: false }), found.toSQL().values)).toEqual([
      { v: value },
    ]);
    await db
      .update(column)
      .set({ [name]: value + name })
      .where({ [column]: value })
      .execute();
    expect(await stored.execute()).toEqual([{ v: value + name }]);
    await db.execute(`DROP TABLE ${column}`);
  }

  test('any text is stored and found again, as a value and as a name', () =>
    assertAsyncProperty(
      fc.tuple(textOf({ minLength: 1, maxLength: 15 }), textOf({})),
      roundTrip,
      100,
    ));

  test.each(['__proto__', 'constructor', 'a.b', 'select', 'Mixed Case', `${'é'.repeat(31)}x`])(
    'a column named %s',
    (name) => roundTrip([name, 'x']),
  );

  test.each([
    ["'$no'", '$no'],
    ["'it''s $no'", "it's $no"],
    ["'\\'", '\\'],
    ["E'\\' $no'", "' $no"],
    ["e'\\\\'", '\\'],
    ["E'a' -- c\n '\\' $no'", "a' $no"],
    ["name'\\'", '\\'],
    ["$$ ' $no $$", " ' $no "],
    ['$tag$ $$ $no $tag$', ' $$ $no '],
    ["/* /* $no */ ' $no */ 'a'", 'a'],
    ["-- $no '\n'a'", 'a'],
    ['(SELECT "$no" FROM (SELECT \'a\' AS "$no", 1 AS a$no) t)', 'a'],
    ["'a  FROM\n (SELECT  b) -- ;'", 'a  FROM\n (SELECT  b) -- ;'],
  ])('%j is left alone', async (sql, text) => {
    const query = db
      .select(`${sql} || $yes::text AS v -- $no`, { yes: '$no' })
      .where('true -- end');
    const expected = [{ v: `${text}$no` }];
    expect(await query.limit(1).execute()).toEqual(expected);
    expect(await db.execute(query.pretty({ color: false }), query.toSQL().values)).toEqual(
      expected,
    );
  });

  test('execute takes names, positions, or a script', async () => {
    const id = '123e4567-e89b-12d3-a456-426614174000';
    expect(await db.execute('SELECT $id::uuid AS id;', { id })).toEqual([{ id }]);
    expect(await db.execute('SELECT $1::int + $2::int AS n', [1, 2])).toEqual([{ n: 3 }]);
    expect(await db.execute("SELECT 1; SELECT '$a' AS v")).toEqual([{ v: '$a' }]);
    await expect(db.execute('SELECT $a')).rejects.toThrow('no value for $a');
    await expect(db.execute('SELECT $a, $1', { a: 1 })).rejects.toThrow('not both');
    await expect(db.execute('SELECT $1', [undefined])).rejects.toThrow('undefined');
  });

  test('executeFile', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'paramguard-sql-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const file = join(folder, 'query.sql');
    writeFileSync(file, "\ufeffSELECT 'é' || $v AS v; -- $no");
    expect(await db.executeFile(file, { v: '!' })).toEqual([{ v: 'é!' }]);
    await expect(db.executeFile(join(folder, 'none.sql'))).rejects.toThrow('ENOENT');
  });
}
