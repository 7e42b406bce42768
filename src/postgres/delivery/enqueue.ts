import type { Connection } from '../connection/driver.js';
import { type Boss, databaseOf, selectorsOf, topicOf } from './boss.js';
import { withDetour } from './detour.js';
import type { QueuedEvent } from './format.js';
import { queuesBehindWrapper } from './wrapped-boss.js';

/**
 * Adds a job for each group that takes the event, all on the given connection. A second connection
 * would never come if pg-boss shares a pool that transactions have filled.
 */
export async function enqueue(boss: Boss, connection: Connection, event: QueuedEvent) {
  const execute = (text: string, values: unknown[] = []) => connection.query({ text, values });
  const isWrapped = !databaseOf(boss);
  const lookUp = isWrapped ? queuesBehindWrapper : queuesFor;
  for (const name of await lookUp(boss, connection, event.type)) {
    const options = isWrapped ? { db: { executeSql: execute } } : {};
    const job = await withDetour(boss, execute, () => boss.send(name, event, options));
    if (job === null) throw new Error(`The queue ${name} did not take the event ${event.type}`);
  }
}

/**
 * Lets `boss.publish` look the subscribers up, and tells it that there are none. It would send to a
 * queue once for each pattern that fits, and before release 12 it ignores a failed insert.
 */
async function queuesFor(boss: Boss, connection: Connection, type: string): Promise<Set<string>> {
  const names = new Set<string>();
  let lookUps = 0;
  const lookUp = async (text: string, values: unknown[] = []) => {
    lookUps++;
    for (const { name } of (await connection.query({ text, values })).rows) names.add(String(name));
    return { rows: [] };
  };
  const topics = selectorsOf(type).map(topicOf);
  for (const topic of topics) await withDetour(boss, lookUp, () => boss.publish(topic));
  if (lookUps === topics.length) return names;
  throw new Error('Cannot look up the subscribers of this queue. It must be pg-boss 10, 11 or 12.');
}
