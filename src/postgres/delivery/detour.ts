/// <reference types="node" />
import { AsyncLocalStorage } from 'node:async_hooks';
import { type Boss, type BossDatabase, databaseOf } from './boss.js';

type Execute = BossDatabase['executeSql'];

/** Runs a statement of pg-boss's in its place. `usual` sends one where it would have gone. */
export type Detour = (
  text: string,
  values: unknown[] | undefined,
  usual: Execute,
) => Promise<unknown>;

const detours = new AsyncLocalStorage<{ database: BossDatabase; detour: Detour } | undefined>();
const prepared = new WeakSet<BossDatabase>();

/**
 * Hands `detour` the SQL that pg-boss sends because of `work`, and no other. Behind a wrapper that
 * hides the adapter, it gets none.
 *
 * Its option `db` is not enough: several calls ignore it for part of their SQL. Wrapping the one
 * method of its adapter spares us knowing its schema and tables, which change between releases.
 */
export function withDetour<Value>(boss: Boss, detour: Detour, work: () => Value): Value {
  const database = databaseOf(boss);
  if (!database) return work();
  if (!prepared.has(database)) {
    const usual: Execute = database.executeSql.bind(database);
    database.executeSql = (...args) => {
      const active = detours.getStore();
      if (active?.database !== database) return usual(...args);
      return withoutDetour(() => active.detour(args[0], args[1], usual));
    };
    prepared.add(database);
  }
  return detours.run({ database, detour }, work);
}

export const withoutDetour = <Value>(work: () => Value): Value => detours.run(undefined, work);
