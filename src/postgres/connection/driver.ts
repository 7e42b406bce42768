import type { Answer, Row, Statement } from '../session.js';

/** One connection, which its holder has alone. */
export interface Connection {
  query(statement: Statement): Promise<Answer>;
  script(text: string): Promise<Answer>;
  /** Whether the caller may have a transaction open on it. Only `false` is certain. */
  mayBeInTransaction(): Promise<boolean>;
  /** Runs work between `BEGIN` and `COMMIT`, or `ROLLBACK` if it rejects. */
  transaction<Value>(work: Work<Value>): Promise<Value>;
  /** Sends a `SAVEPOINT` or `RELEASE`. Without an answer, a transaction of ours can never commit. */
  control(text: string): Promise<unknown>;
  /** Sends a `ROLLBACK TO`. Unless that is confirmed, a transaction of ours can never commit. */
  rollBackTo(text: string): Promise<unknown>;
  /** Rolls back whatever transaction is open, before anything else runs. Never rejects. */
  abandon(): Promise<unknown>;
}

export type Work<Value> = (connection: Connection) => Promise<Value>;

/** Lends connections. */
export interface Driver {
  /** `isStateful` work spans statements that no other may come between. */
  borrow<Value>(work: Work<Value>, options?: { isStateful: boolean }): Promise<Value>;
  /** Whether someone is waiting for a connection. */
  hasWaiters(): boolean;
  /** Whether its connection is a function of the caller's. */
  readonly isLent?: true;
}

/** What both drivers give for a statement. */
export interface DriverResult {
  readonly rows: Row[];
  readonly fields: readonly { readonly name: string }[];
  readonly command?: string;
}

/** The answer of a statement, or of a script's last. */
export function answerOf(results: DriverResult | DriverResult[]): Answer {
  const result = Array.isArray(results) ? results.at(-1) : results;
  return { rows: result?.rows ?? [], columns: result?.fields.map(({ name }) => name) ?? [] };
}
