/** SQL with `$1`, `$2`, ... and the values that are bound to them. */
export interface Statement {
  readonly text: string;
  readonly values: readonly unknown[];
}

/** One row, by column name. */
export type Row = Record<string, unknown>;

/** What a statement gave. */
export interface Answer {
  readonly rows: Row[];
  /** The names of the columns, in order, even if there is no row. */
  readonly columns: readonly string[];
}

/** Where statements run: the whole database, or one transaction or savepoint in it. */
export interface Session {
  /** Runs one statement. Values are bound alike on every driver. */
  query(statement: Statement): Promise<Answer>;
  /** Runs SQL that may hold several statements and no values. Gives the last one's answer. */
  script(text: string): Promise<Answer>;
  /** Runs `work` in a transaction, or in a savepoint if this session is in one already. */
  transaction<Value>(work: (session: Session) => Promise<Value>): Promise<Value>;
  /** Whether a statement run now would be part of a transaction. */
  readonly isInTransaction: boolean;
  /** Calls back after the outermost commit, and never if the work so far is rolled back. */
  afterCommit(callback: () => unknown): void;
  /** Calls back if the work so far is rolled back, by its savepoint or by one further out. */
  afterRollback(callback: () => void): void;
}
