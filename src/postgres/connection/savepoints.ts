import type { Connection } from './driver.js';
import { needsTransaction } from './errors.js';

let guestsNamed = 0;

/** A savepoint that has been made. */
export class Savepoint {
  readonly #connection: Connection;
  readonly #name: string;

  private constructor(connection: Connection, name: string) {
    this.#connection = connection;
    this.#name = name;
  }

  static async make(connection: Connection, name: string | number): Promise<Savepoint> {
    const savepoint = new Savepoint(connection, `SAVEPOINT paramguard_${name}`);
    await connection.control(savepoint.#name);
    return savepoint;
  }

  /** A savepoint in the transaction that the caller has open, if there is one. */
  static async inCallersTransaction(connection: Connection): Promise<Savepoint | undefined> {
    if (!(await connection.mayBeInTransaction())) return undefined;
    try {
      // A new name each time: going back to one left by a timeout would undo the caller's work.
      return await Savepoint.make(connection, `guest_${++guestsNamed}`);
    } catch (error) {
      if (needsTransaction(error)) return undefined;
      throw error;
    }
  }

  /** Runs work, and keeps what it wrote only if it resolves. */
  async around<Value>(work: () => Promise<Value>): Promise<Value> {
    try {
      const value = await work();
      await this.#connection.control(`RELEASE ${this.#name}`);
      return value;
    } catch (error) {
      await this.#connection.rollBackTo(`ROLLBACK TO ${this.#name}; RELEASE ${this.#name}`);
      throw error;
    }
  }
}
