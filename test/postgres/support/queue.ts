import { createEmitter, events } from 'paramguard';
import { connect, consumeEvents } from 'paramguard/postgres';
import { afterAll, beforeAll, onTestFinished, vi } from 'vitest';

export const eventually = (check) => vi.waitFor(check, { timeout: 120_000 });

export function hear(type, emitter = events) {
  const heard = [];
  const listener = (data, { id, createdAt, type }) =>
    void heard.push({ id, createdAt, type, data });
  emitter.on(type, listener);
  onTestFinished(() => void emitter.off(type, listener));
  return heard;
}

/** A started pg-boss of this release, in a schema of its own on the test's database. */
export function useQueue({ client, schema, isRealServer }, { PgBoss, version }) {
  // pg-boss shares the client, where needing a second connection would be a deadlock.
  const executeSql = async (text, values) =>
    values?.length || isRealServer ? client.query(text, values) : (await client.exec(text)).at(-1);
  const queueSchema = `${schema}_q${version}`;
  const newBoss = (connection = { db: { executeSql } }) =>
    new PgBoss({ ...connection, schema: queueSchema, supervise: false, schedule: false });
  // Releases 11 and 12 take the polling interval only from each call.
  const hurried = (boss) => {
    const work = boss.work.bind(boss);
    boss.work = (name, options, handler) =>
      work(name, { ...options, pollingIntervalSeconds: 0.5 }, handler);
    return boss;
  };
  const boss = hurried(newBoss());
  const db = connect(client, { queue: boss });

  beforeAll(async () => void (await boss.start()));
  afterAll(async () => {
    await boss.stop();
    await client.query(`DROP SCHEMA ${queueSchema} CASCADE`);
  });

  return {
    boss,
    db,
    async startAnother(connection?: object) {
      const another = hurried(newBoss(connection));
      await another.start();
      onTestFinished(() => another.stop());
      return another;
    },
    jobsOf: (group) =>
      db.execute(`SELECT state, output FROM ${queueSchema}.job WHERE name = $name`, {
        name: `paramguard-${group}`,
      }),
    async consume(group, types, { on = boss, ...options } = {}) {
      const emitter = createEmitter();
      const heard = hear('*', emitter);
      const { stop } = await consumeEvents(on, { group, types, emitter, ...options });
      onTestFinished(stop);
      return { emitter, heard, stop };
    },
  };
}
