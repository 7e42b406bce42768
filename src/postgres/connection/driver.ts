import type { Answer, Row, Statement } from '../session.js';

/** One connection, which its holder has alone. */
export interface Connection {
  query(statement: Statement): Promise<Answer>;
  script(text: string): Promise<Answer>;
}

export type Work<Value> = (connection: Connection) => Promise<Value>;

/** Lends connections. */
export interface Driver {
  borrow<Value>(work: Work<Value>): Promise<Value>;
  /** As `borrow`, between `BEGIN` and `COMMIT`, or `ROLLBACK` if the work rejects. */
  transaction<Value>(work: Work<Value>): Promise<Value>;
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

export const abortedError = (cause?: unknown): Error =>
  new Error(
    'The transaction was rolled back, because a statement in it failed. ' +
      'To carry on after an error, run that statement in a nested transaction.',
    { cause },
  );
