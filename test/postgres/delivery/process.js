// A producer or a consumer, which processes.test.ts bundles and starts.
import { createEmitter } from 'paramguard';
import { connect, consumeEvents } from 'paramguard/postgres';
import pg from 'pg';

const { role, schema, queueSchema, source, hangAt } = JSON.parse(process.argv[2]);
const PgBoss = (await import(source[0]))[source[1]];
const connectionString = process.env.DATABASE_URL;
const boss = new PgBoss({
  connectionString,
  schema: queueSchema,
  maintenanceIntervalSeconds: 1,
  superviseIntervalSeconds: 1,
  monitorIntervalSeconds: 1,
  pollingIntervalSeconds: 0.5,
});
await boss.start();
const pool = new pg.Pool({ connectionString, options: `-c search_path=${schema}` });
const db = connect(pool, { queue: boss });

async function produce(n) {
  const rollBack = new Error('rolled back');
  const ignoreRollBack = (error) => {
    if (error !== rollBack) throw error;
  };
  const publish = async (tx, shouldCommit) => {
    const { id, createdAt } = await tx.publish('counted', { n });
    await db.execute('INSERT INTO sent VALUES ($id, $createdAt, $n)', { id, createdAt, n });
    if (!shouldCommit) throw rollBack;
  };
  await db.transaction(async (tx) => {
    await publish(tx, true);
    if (n % 10 === 0) await tx.transaction((inner) => publish(inner, false)).catch(ignoreRollBack);
  });
  if (n % 10 === 5) await db.transaction((tx) => publish(tx, false)).catch(ignoreRollBack);
}

if (role === 'producer') {
  await Promise.all(Array.from({ length: 1000 }, (_, n) => produce(n)));
  await boss.stop();
  await pool.end();
} else {
  let count = 0;
  const emitter = createEmitter();
  emitter.on('counted', async ({ n }, { id, createdAt }) => {
    if (++count === hangAt) await new Promise(() => process.send({ holding: id }));
    await db.execute('INSERT INTO heard VALUES ($id, $createdAt, $n)', { id, createdAt, n });
  });
  await consumeEvents(boss, { group: 'counters', types: ['counted'], emitter, expireInSeconds: 3 });
  process.on('disconnect', () => process.exit()).send('ready');
}
