import { isFunction } from '../values/arguments.js';
import { checkArgument } from '../values/options.js';
import { RuleError, wrongArgument } from '../values/rule-error.js';
import { type DatabaseClient, driverFor } from './connection/clients.js';
import { DriverSession } from './connection/driver-session.js';
import { Queries } from './query/queries.js';
import type { Session } from './session.js';

const sessions = new WeakMap<object, DriverSession>();

/** Where the statements of a database or a transaction run. */
export function sessionOf(db: unknown): Session {
  const session = sessions.get(db as object);
  if (session) return session;
  throw new RuleError(wrongArgument('db', 'a database from connect(), or a transaction', db));
}

/** Builds and runs queries. Inside `transaction`, they join that transaction. */
export class Database extends Queries {
  readonly #session: DriverSession;

  constructor(session: DriverSession) {
    super(session);
    this.#session = session;
    sessions.set(this, session);
  }

  /**
   * Commits when `work` resolves, and rolls back when it throws. Inside another transaction it is
   * a savepoint.
   */
  async transaction<Value>(work: (tx: Transaction) => Value | PromiseLike<Value>): Promise<Value> {
    checkArgument('transaction', isFunction, work);
    return this.#session.transaction(async (session) => work(new Transaction(session)));
  }
}

/** One transaction or savepoint. It cannot be used after its end. */
export class Transaction extends Database {}

/** Wraps a `pg` Pool or Client, or a PGlite instance. Opening and closing it stay with you. */
export function connect(client: DatabaseClient): Database {
  return new Database(new DriverSession(driverFor(client), console.error));
}
