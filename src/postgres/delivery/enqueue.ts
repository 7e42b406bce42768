import type { Connection } from '../connection/driver.js';
import { type EventQueue, selectorsOf, topicOf } from './boss.js';
import type { QueuedEvent } from './format.js';

/** pg-boss keeps its schema's name private, but writes it in the SQL that it hands to a `db`. */
async function schemaOf(boss: EventQueue): Promise<string> {
  let schema: string | undefined;
  const executeSql = async (text: string) => {
    schema = /FROM (\w+)\.job\b/.exec(text)?.[1];
    return { rows: [] };
  };
  await boss.getJobById('paramguard', '', { db: { executeSql } });
  if (schema) return schema;
  throw new Error('Cannot find the schema of this queue. It must be an instance of pg-boss 10.');
}

/**
 * Adds a job for each group that takes the event, all on the given connection.
 *
 * `boss.publish` will not do. It ignores a failed insert, and it looks subscribers up on another
 * connection, which never comes if pg-boss shares a pool that transactions have filled.
 */
export async function enqueue(boss: EventQueue, connection: Connection, event: QueuedEvent) {
  const executeSql = (text: string, values: unknown[]) => connection.query({ text, values });
  const topics = selectorsOf(event.type).map(topicOf);
  const places = topics.map((_, index) => `$${index + 1}`);
  const { rows } = await executeSql(
    `SELECT DISTINCT name FROM ${await schemaOf(boss)}.subscription WHERE event IN (${places})`,
    topics,
  );
  for (const { name } of rows) {
    const job = await boss.send(String(name), event, { db: { executeSql } });
    if (job === null) throw new Error(`The queue ${name} did not take the event ${event.type}`);
  }
}
