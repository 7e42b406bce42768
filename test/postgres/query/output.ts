import { stripVTControlCharacters } from 'node:util';
import { expect, onTestFinished, test, vi } from 'vitest';

export function describeOutput(db) {
  test.each([
    ['NULL', ''],
    ["''", '""'],
    ['true', 'true'],
    ['-5', '-5'],
    ['-5.50::numeric', '-5.50'],
    ['-9007199254740993', '-9007199254740993'],
    ["'-Infinity'::float8", "'-Infinity"],
    [`'a,"b"'`, '"a,""b"""'],
    ["E'a\\r\\nb'", '"a\r\nb"'],
    ["'a;=1'", '"a;=1"'],
    ["'=1+1'", "'=1+1"],
    ["' =1+1'", "' =1+1"],
    ["'-1+1'", "'-1+1"],
    ["'+1'", "'+1"],
    ["'@a'", "'@a"],
    ["E'\\ta'", `"'\ta"`],
    ["'2024-02-29 12:00+02'::timestamptz", '2024-02-29T10:00:00.000Z'],
    ["'2024-02-29'::date", '2024-02-29'],
    ["'2024-02-29 23:30:00.5'::timestamp", '2024-02-29T23:30:00.500'],
    [`'{"a": [1]}'::jsonb`, '"{""a"":[1]}"'],
    ['ARRAY[1, 2]', '"[1,2]"'],
    ["'\\x00ff'::bytea", '\\x00ff'],
    ["ARRAY['\\x01'::bytea]", '"[""\\\\x01""]"'],
  ])('toCsv of %s', async (sql, cell) => {
    expect(await db.select(`${sql} AS v`, '1 AS n').toCsv()).toBe(`v,n\r\n${cell},1\r\n`);
  });

  test.each(['Asia/Tokyo', 'America/Los_Angeles'])(
    'toCsv keeps days and clocks in %s',
    async (zone) => {
      vi.stubEnv('TZ', zone);
      onTestFinished(() => vi.unstubAllEnvs());
      expect(new Date(0).getTimezoneOffset()).not.toBe(0);
      await db.execute(
        'DROP TABLE IF EXISTS times; CREATE TABLE times (d date, t timestamp, z timestamptz, ds date[])',
      );
      const row = {
        d: '2024-02-29',
        t: '2024-02-29 23:30',
        z: '2024-02-29 00:00Z',
        ds: ['2024-03-01'],
      };
      const csv =
        'd,t,z,ds\r\n2024-02-29,2024-02-29T23:30:00.000,2024-02-29T00:00:00.000Z,"[""2024-03-01""]"\r\n';
      expect(await db.insertInto('times').values(row).returning().toCsv()).toBe(csv);
      expect(await db.update('times').set(row).all().returning().toCsv()).toBe(csv);
      expect(await db.select().from('times').where({ d: row.d }).toCsv()).toBe(csv);
      expect(await db.deleteFrom('times').all().returning().toCsv()).toBe(csv);
    },
  );

  test('toCsv has a header without rows, in order, and guarded like any cell', async () => {
    const query = db.select('1 AS "=a"', '2 AS "2"', '3 AS "b,c"');
    expect(await query.where('false').toCsv()).toBe(`'=a,2,"b,c"\r\n`);
    expect(await query.toCsv()).toBe(`'=a,2,"b,c"\r\n1,2,3\r\n`);
  });

  test('toCsv refuses to lose a column to another of its name', async () => {
    await expect(db.select('1 AS a', '2 AS a').toCsv()).rejects.toThrow('two columns named "a"');
  });

  test('toSQL and pretty', () => {
    const inner = db.select('id').from('t').where({ a: 1 }).as('s');
    const query = db.select('extract(day FROM d)').from('u').leftJoin(inner, 'true').limit(5);
    expect(query.toSQL()).toEqual({
      text: 'SELECT extract(day FROM d) FROM u LEFT JOIN (SELECT id FROM t WHERE "a" = $1) AS "s" ON true LIMIT $2',
      values: [1, 5],
    });
    const plain = query.pretty({ color: false });
    expect(plain.split('\n')).toEqual([
      'SELECT extract(day FROM d)',
      'FROM u',
      'LEFT JOIN (',
      '  SELECT id',
      '  FROM t',
      '  WHERE "a" = $1',
      ') AS "s" ON true',
      'LIMIT $2',
    ]);
    expect(query.pretty({ color: true })).toContain('\x1b[36mSELECT\x1b[39m');
    expect(stripVTControlCharacters(query.pretty({ color: true }))).toBe(plain);
  });
}
