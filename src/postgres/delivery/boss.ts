import { argument } from '../../values/arguments.js';
import { hasMethods } from '../connection/clients.js';

/** A started pg-boss 10 instance. These are the methods that are used. */
export interface EventQueue {
  send(name: string, data: object, options: object): Promise<string | null>;
  getJobById(name: string, id: string, options?: object): Promise<unknown>;
  createQueue(name: string, options: { name: string }): Promise<unknown>;
  updateQueue(name: string, options: { name: string }): Promise<unknown>;
  subscribe(event: string, name: string): Promise<unknown>;
  work(
    name: string,
    options: object,
    handler: (jobs: { data: unknown }[]) => Promise<void>,
  ): Promise<string>;
  notifyWorker(id: string): void;
  offWork(options: { id: string }): Promise<unknown>;
}

export const isEventQueue = argument('a pg-boss instance', (boss) =>
  hasMethods(boss, 'send', 'getJobById', 'subscribe', 'work'),
);

/** The name in pg-boss of a type or a pattern. */
export const topicOf = (selector: string): string => `paramguard:${selector}`;

export const queueOf = (group: string): string => `paramguard-${group}`;

/** The type, and every pattern that it fits. */
export function selectorsOf(type: string): string[] {
  const patterns = [...type.matchAll(/\./g)].map(({ index }) => `${type.slice(0, index)}.*`);
  return [type, ...patterns, '*'];
}
