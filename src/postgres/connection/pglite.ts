import { answerOf, type Connection, type Driver, type DriverResult } from './driver.js';
import { parameterText, storableText } from './parameters.js';
import { Turns } from './turns.js';

interface Queryable {
  query(text: string, values: unknown[], options: object): Promise<DriverResult>;
  exec(text: string): Promise<DriverResult[]>;
}

export interface Pglite extends Queryable {
  transaction<Value>(work: (transaction: Queryable) => Promise<Value>): Promise<Value>;
  /** A `PGliteWorker` lacks it. */
  isInTransaction?(): boolean;
}

// PGlite looks a serializer up by the parameter's type. This has one for every type.
const serializers = new Proxy(
  {},
  { get: (_, type) => (value: unknown) => parameterText(value, Number(type)) },
);

const connectionTo = (pglite: Pglite, target: Queryable): Connection => ({
  query: async ({ text, values }) =>
    answerOf(await target.query(storableText(text), [...values], { serializers })),
  script: async (text) => answerOf(await target.exec(storableText(text))),
  async mayBeInTransaction() {
    // Waits for what the caller has sent so far.
    await target.exec('');
    return pglite.isInTransaction?.() ?? true;
  },
  // Its own transaction also keeps out those who use the instance directly.
  transaction: (work) => pglite.transaction((inner) => work(connectionTo(pglite, inner))),
  control: (text) => target.exec(text),
  // Nothing times out here, so a failure is the server's, and has aborted the transaction.
  rollBackTo: (text) => target.exec(text).catch(() => {}),
  abandon: () => target.exec('ROLLBACK').catch(() => {}),
});

export function pgliteDriver(pglite: Pglite): Driver {
  const turns = new Turns();
  const connection = connectionTo(pglite, pglite);
  return {
    hasWaiters: () => turns.hasWaiters,
    borrow: (work) => turns.take(() => work(connection)),
  };
}
