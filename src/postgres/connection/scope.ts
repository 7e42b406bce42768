import { abortedError, type Connection, type Work } from './driver.js';
import { Turns } from './turns.js';

const IN_FAILED_TRANSACTION = '25P02';

/** One transaction, or one savepoint in it. */
export class Scope {
  /** Whether it takes new work. What it has taken is finished before it commits or rolls back. */
  isOpen = true;
  readonly parent: Scope | undefined;
  readonly afterCommit: (() => unknown)[] = [];
  readonly afterRollback: (() => void)[] = [];
  readonly #connection: Connection;
  readonly #turns = new Turns();
  #lastFailure: { cause: unknown } | undefined;
  #fatalFailure: { cause: unknown } | undefined;

  constructor(connection: Connection, parent?: Scope) {
    this.#connection = connection;
    this.parent = parent;
  }

  get depth(): number {
    return this.parent ? this.parent.depth + 1 : 0;
  }

  isWithin(other: Scope): boolean {
    return this === other || (this.parent?.isWithin(other) ?? false);
  }

  /** Lends the connection in turn. If vital work fails, the scope cannot commit. */
  borrow<Value>(work: Work<Value>, { isVital = false } = {}): Promise<Value> {
    return this.#turns.take(async () => {
      try {
        return await work(this.#connection);
      } catch (cause) {
        if (Object(cause).code !== IN_FAILED_TRANSACTION) this.#lastFailure = { cause };
        if (isVital) this.#fatalFailure ??= { cause };
        throw cause;
      }
    });
  }

  /** Runs the scope's whole life. It rejects unless the scope is fit to commit. */
  async run<Value>(work: () => Promise<Value>): Promise<Value> {
    let value: Value;
    try {
      value = await work();
    } finally {
      this.isOpen = false;
      await this.#turns.take(async () => {});
    }
    if (this.#fatalFailure) throw abortedError(this.#fatalFailure.cause);
    if (this.#lastFailure) {
      // Only the server knows whether an error that was caught has spoilt the transaction.
      await this.#connection.script('SELECT 1').catch(() => {
        throw abortedError(this.#lastFailure?.cause);
      });
    }
    return value;
  }
}
