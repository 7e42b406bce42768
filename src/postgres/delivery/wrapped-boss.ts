// A wrapper around pg-boss, such as `{ ...boss, send }`, hides the adapter that detours need.
// Release 10 can do without it. Later ones look a queue up on a connection of their own.
import type { Connection } from '../connection/driver.js';
import { type EventQueue, selectorsOf, topicOf } from './boss.js';

/** Release 10 keeps its schema's name private, but writes it in the SQL that it hands to a `db`. */
async function schemaOf(boss: EventQueue): Promise<string> {
  let schema: string | undefined;
  let cause: unknown;
  const executeSql = async (text: string) => {
    schema = /FROM (\w+)\.job\b/.exec(text)?.[1];
    return { rows: [] };
  };
  try {
    await boss.getJobById('paramguard', '', { db: { executeSql } });
  } catch (error) {
    cause = error;
  }
  if (schema) return schema;
  throw new Error(
    'Only pg-boss 10 works behind a wrapper. Give connect() the instance of pg-boss itself.',
    { cause },
  );
}

/** The queues that are subscribed to a type. */
export async function queuesBehindWrapper(
  boss: EventQueue,
  connection: Connection,
  type: string,
): Promise<Set<string>> {
  const topics = selectorsOf(type).map(topicOf);
  const places = topics.map((_, index) => `$${index + 1}`);
  const { rows } = await connection.query({
    text: `SELECT name FROM ${await schemaOf(boss)}.subscription WHERE event IN (${places})`,
    values: topics,
  });
  return new Set(rows.map(({ name }) => String(name)));
}
