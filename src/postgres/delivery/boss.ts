import { argument } from '../../mistakes/arguments.js';
import { hasMethods } from '../connection/clients.js';

/** A started instance of pg-boss 10, 11 or 12. */
export interface EventQueue {
  send(name: string, data: object, options: object): Promise<string | null>;
  getJobById(name: string, id: string, options?: object): Promise<unknown>;
  createQueue(name: string, options: { name: string; retryLimit?: number }): Promise<unknown>;
  updateQueue(name: string, options: { name: string; retryLimit?: number }): Promise<unknown>;
  subscribe(event: string, name: string): Promise<unknown>;
  work(
    name: string,
    options: object,
    handler: (jobs: { data: unknown }[]) => Promise<void>,
  ): Promise<string>;
  notifyWorker(id: string): void;
  offWork(worker: string | { id: string }, options?: object): Promise<unknown>;
}

/** What pg-boss sends its SQL to: its own pool, or the object given as its option `db`. */
export interface BossDatabase {
  executeSql(text: string, values?: unknown[]): Promise<unknown>;
}

/** With the methods that the types of some releases leave out, or spell in their own way. */
export interface Boss extends EventQueue {
  getDb(): BossDatabase;
  publish(event: string): Promise<unknown>;
  emit(event: 'error', error: unknown): boolean;
}

const METHODS = 'send getJobById createQueue updateQueue subscribe work notifyWorker offWork';

// An instance does not tell its version. Release 9 and earlier lack several of these.
export const isEventQueue = argument('an instance of pg-boss 10, 11 or 12', (boss) =>
  hasMethods(boss, ...METHODS.split(' ')),
);

/** The instance's adapter; `undefined` for a wrapper that has only the methods of `EventQueue`. */
export function databaseOf(boss: Boss): BossDatabase | undefined {
  if (!hasMethods(boss, 'getDb', 'publish')) return undefined;
  try {
    const database = boss.getDb();
    return hasMethods(database, 'executeSql') ? database : undefined;
  } catch {
    // It reads a private field, which a proxy or a derived object does not have.
    return undefined;
  }
}

/** Only release 10 has `purgeQueue`. */
export const isRelease10 = (boss: Boss): boolean => hasMethods(boss, 'purgeQueue');

/** The name in pg-boss of a type or a pattern. */
export const topicOf = (selector: string): string => `paramguard:${selector}`;

export const queueOf = (group: string): string => `paramguard-${group}`;

/** The type, and every pattern that it fits. */
export function selectorsOf(type: string): string[] {
  const patterns = [...type.matchAll(/\./g)].map(({ index }) => `${type.slice(0, index)}.*`);
  return [type, ...patterns, '*'];
}
