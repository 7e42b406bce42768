import pg from 'pg';

/** Adds the database rules, on a table `stored` of rows like the workloads'. Counts their queries. */
export async function openDatabase(library, url, size) {
  const { addDatabaseRules, connect } = await import(new URL('postgres/index.js', library));
  const client = new pg.Client(url);
  await client.connect();
  await client.query(`
    CREATE TEMPORARY TABLE stored (id int PRIMARY KEY, name text UNIQUE);
    INSERT INTO stored SELECT n, 'row ' || n FROM generate_series(0, ${size - 1}) n;
    ANALYZE stored`);
  const database = { queries: 0, close: () => client.end() };
  const query = client.query.bind(client);
  client.query = (...args) => {
    database.queries++;
    return query(...args);
  };
  addDatabaseRules(connect(client));
  return database;
}
