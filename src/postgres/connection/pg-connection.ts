/// <reference types="node" />
import type { Statement } from '../session.js';
import { answerOf, type Connection, type DriverResult, type Work } from './driver.js';
import { abortedError, unconfirmedError } from './errors.js';
import { dependsOnType, storableText } from './parameters.js';
import { parameterTypes } from './pg-describe.js';
import { pgParameter } from './pg-parameter.js';
import { statusOf, type WithStatus } from './pg-status.js';

export interface PgClient extends WithStatus {
  query(request: string | object, values?: unknown[]): Promise<DriverResult>;
  on(name: 'error', listener: () => void): void;
  off(name: 'error', listener: () => void): void;
  readonly connectionParameters?: { query_timeout?: number | string | false | undefined };
}

/** The least time that a `COMMIT`, or a rollback that the next caller needs, gets to answer. */
const PATIENCE_MS = 10_000;
/** pg drops a queued statement when it times out. The longest timer keeps a rollback in line. */
const NEVER_MS = 2 ** 31 - 1;

/** Whether the server refused a statement and is still there to take the next. */
function isRefusal(error: unknown): boolean {
  const { severity, code } = Object(error);
  return severity !== undefined && !/^(08|57P|25P03)/.test(code);
}

/** Waits for an answer, or for `ms` if that is not 0. */
function within<Value>(ms: number, answer: Promise<Value>): Promise<Value> {
  if (ms === 0) return answer;
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error('Query read timeout')), ms);
    answer.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/**
 * A pg client, and what is known of its state. A statement that times out may still run, or may
 * never have been sent, so nothing follows it in a transaction until a rollback is confirmed.
 */
export class PgConnection implements Connection {
  /** Set once any statement has gone unanswered, so that a pool does not lend it again. */
  isBroken = false;
  /** Set if a pool lent it with the caller's transaction open. */
  cameInTransaction = false;
  readonly #client: PgClient;
  readonly #isPooled: boolean;
  /** The error of an unconfirmed statement that no rollback has undone. */
  #doubt: { cause: unknown } | undefined;
  /** Set when a savepoint's own statement is unconfirmed. Nothing can then save the transaction. */
  #doom: { cause: unknown } | undefined;
  #isInOwnTransaction = false;
  /** A `ROLLBACK` that is on its way, or that failed. It gives whether it was confirmed. */
  #cleaning: Promise<boolean> | undefined;

  constructor(client: PgClient, { isPooled }: { isPooled: boolean }) {
    this.#client = client;
    this.#isPooled = isPooled;
  }

  async query({ text, values }: Statement) {
    storableText(text);
    this.#checkSure();
    const types = values.some(dependsOnType)
      ? await this.#watch(parameterTypes(this.#client, text))
      : [];
    const sent = values.map((value, index) => pgParameter(value, types[index]));
    // Without the mode, pg would run several statements when there happen to be no values.
    // It copies a request object slowly, so the usual query does without one.
    const request = sent.length === 0 ? { text, queryMode: 'extended' } : text;
    return answerOf(await this.#watch(this.#client.query(request, sent)));
  }

  async script(text: string) {
    storableText(text);
    this.#checkSure();
    return answerOf(await this.#watch(this.#client.query(text)));
  }

  async mayBeInTransaction() {
    if (this.#isPooled) return this.cameInTransaction;
    if (statusOf(this.#client) === 'idle') return false;
    // The two are equal only in a transaction's first statement.
    const { rows } = await this.script('SELECT WHERE now() <> statement_timestamp()');
    return rows.length > 0;
  }

  async transaction<Value>(work: Work<Value>): Promise<Value> {
    let value: Value;
    try {
      await this.script('BEGIN');
      this.#isInOwnTransaction = true;
      value = await work(this);
      this.#checkSure();
    } catch (error) {
      await this.abandon();
      throw error;
    } finally {
      this.#isInOwnTransaction = false;
    }
    // A COMMIT that times out takes effect all the same, so it gets longer to say so.
    const commit = this.#sendWithTimeout('COMMIT', this.#patienceMs);
    const { command } = await this.#watch(commit).catch(async (error) => {
      if (this.#doubt) await this.abandon();
      throw error;
    });
    if (command === 'ROLLBACK') throw abortedError();
    return value;
  }

  async control(text: string) {
    this.#checkSure();
    try {
      await this.script(text);
    } finally {
      this.#doom = this.#doubt;
    }
  }

  async rollBackTo(text: string) {
    try {
      // We can refuse to commit our own transaction, but not the caller's.
      await (this.#isInOwnTransaction
        ? this.#client.query(text)
        : within(this.#timeoutMs, this.#sendSurely(text)));
      this.#doubt = undefined;
    } catch (cause) {
      this.isBroken = true;
      this.#doom ??= { cause: this.#doubt?.cause ?? cause };
    }
  }

  async abandon() {
    const isBusy = (this.#doubt ?? this.#doom) !== undefined;
    // The pool will close this connection, which rolls it back.
    if (isBusy && this.#isPooled) return;
    const cleaning = this.#clean();
    // The caller has already waited as long as it wanted to.
    if (isBusy) return;
    if (await within(this.#timeoutMs, cleaning).catch(() => false)) this.#cleaning = undefined;
    else this.isBroken = true;
  }

  /** Starts afresh for the next borrower. Rejects while a transaction of ours may still be open. */
  reset(): Promise<void> | undefined {
    this.#doubt = this.#doom = undefined;
    return this.#cleaning && this.#awaitClean(this.#cleaning);
  }

  async #awaitClean(cleaning: Promise<boolean>): Promise<void> {
    const retried = async () => {
      if (await cleaning) return true;
      return this.#cleaning === cleaning ? this.#clean() : false;
    };
    if (!(await within(this.#patienceMs, retried()).catch(() => false))) {
      throw new Error(
        'This client cannot be used yet: the server has not confirmed the rollback of its last ' +
          'transaction. Try again, or open a new connection.',
      );
    }
    this.#cleaning = undefined;
  }

  #clean(): Promise<boolean> {
    this.#cleaning = this.#sendSurely('ROLLBACK').then(
      () => true,
      () => false,
    );
    return this.#cleaning;
  }

  /** Whatever is sent to the client later, by us or by its owner, runs after this. */
  async #sendSurely(text: string) {
    return this.#sendWithTimeout(text, this.#timeoutMs && NEVER_MS);
  }

  /** Older releases of pg ignore a query's own timeout. All read the client's as they queue it. */
  #sendWithTimeout(text: string, ms: number): Promise<DriverResult> {
    const parameters = this.#client.connectionParameters;
    if (!parameters || ms === 0) return this.#client.query(text);
    const usual = parameters.query_timeout;
    parameters.query_timeout = ms;
    try {
      return this.#client.query(text);
    } finally {
      parameters.query_timeout = usual;
    }
  }

  /** The client's `query_timeout`, or 0 for none. */
  get #timeoutMs(): number {
    return Number(this.#client.connectionParameters?.query_timeout) || 0;
  }

  get #patienceMs(): number {
    return this.#timeoutMs && Math.max(this.#timeoutMs, PATIENCE_MS);
  }

  #checkSure(): void {
    const failure = this.#doom ?? this.#doubt;
    if (failure) throw unconfirmedError(failure.cause);
  }

  async #watch<Value>(pending: Promise<Value>): Promise<Value> {
    try {
      return await pending;
    } catch (cause) {
      if (!isRefusal(cause)) {
        this.isBroken = true;
        this.#doubt ??= { cause };
      }
      throw cause;
    }
  }
}
