import { type Boss, isRelease10, topicOf } from './boss.js';
import { type Detour, withDetour } from './detour.js';

/** Release 10 makes a table for each queue, and two that do so at once deadlock. 11 takes a lock. */
const oneAtATime: Detour = (text, values, usual) =>
  usual(
    /^SELECT \S+\.create_queue\(\$1, \$2\)$/.test(text)
      ? `${text} FROM pg_advisory_xact_lock(hashtext('paramguard.create_queue'))`
      : text,
    values,
  );

/** Makes a group's queue if need be, gives it these settings, and subscribes it to the types. */
export async function subscribe(
  boss: Boss,
  queue: string,
  settings: object,
  types: Iterable<string>,
): Promise<void> {
  // pg-boss writes to the options that it is given, and leaves a queue that exists as it is.
  const create = () => boss.createQueue(queue, { name: queue, ...settings });
  await (isRelease10(boss) ? withDetour(boss, oneAtATime, create) : create());
  await boss.updateQueue(queue, { name: queue, ...settings });
  for (const type of types) await boss.subscribe(topicOf(type), queue);
}
