// Builds and runs a select by key, against the same SQL on bare pg, over the same connection.
import { cpus } from 'node:os';
import pg from 'pg';
import { connect } from '../../dist/postgres/index.js';
import { withPostgres } from '../../scripts/postgres-server.js';

const ROWS = 10_000;
const WARM_UP_ROUNDS = 40;
const ROUNDS = 300;
const QUERIES_PER_ROUND = 100;
const SQL = 'SELECT id, name, email FROM bench_supporters WHERE "id" = $1';

const quantile = (numbers, share) =>
  numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length * share)];

async function time(select, round) {
  const start = performance.now();
  for (let index = 0; index < QUERIES_PER_ROUND; index++) {
    const id = 1 + ((round * QUERIES_PER_ROUND + index) % ROWS);
    const rows = await select(id);
    if (rows[0].id !== id) throw new Error(`Row ${id} was not found`);
  }
  return performance.now() - start;
}

async function compare(label, client) {
  await client.query(`
    CREATE TEMPORARY TABLE bench_supporters (id int PRIMARY KEY, name text, email text);
    INSERT INTO bench_supporters
      SELECT n, 'Name ' || n, n || '@example.com' FROM generate_series(1, ${ROWS}) n;
    ANALYZE bench_supporters`);
  const db = connect(client);
  const build = (id) => db.select('id', 'name', 'email').from('bench_supporters').where({ id });
  if (build(1).toSQL().text !== SQL) throw new Error('The two sides run different SQL');
  const bare = { select: async (id) => (await client.query(SQL, [id])).rows, times: [] };
  const built = { select: (id) => build(id).execute(), times: [] };

  for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
    for (const side of round % 2 ? [bare, built] : [built, bare]) {
      const elapsed = await time(side.select, round);
      if (round >= WARM_UP_ROUNDS) side.times.push(elapsed);
    }
  }

  const ratios = bare.times.map((elapsed, round) => elapsed / built.times[round]);
  const [low, median, high] = [0.25, 0.5, 0.75].map((share) => quantile(ratios, share).toFixed(2));
  const micros = ({ times }) => ((quantile(times, 0.5) * 1000) / QUERIES_PER_ROUND).toFixed(0);
  console.log(
    `${label}: ${median}x the speed of bare pg (quartiles ${low} to ${high}); ` +
      `${micros(built)} µs against ${micros(bare)} µs a query`,
  );
}

await withPostgres(async (connectionString) => {
  const client = new pg.Client({ connectionString });
  // One connection, which the temporary table lives on.
  const pool = new pg.Pool({ connectionString, max: 1 });
  try {
    await client.connect();
    const [{ server_version }] = (await client.query('SHOW server_version')).rows;
    const machine = `${cpus().length} x ${cpus()[0].model}`;
    console.log(`Node ${process.version}, PostgreSQL ${server_version}, ${machine}`);
    await compare('Pool', pool);
    await compare('Client', client);
  } finally {
    await Promise.all([client.end(), pool.end()]);
  }
});
