import { RuleError, wrongArgument } from '../../mistakes/rule-error.js';
import { isPlainObject, listOf } from '../../values/kinds.js';
import type { Answer, Row, Session, Statement } from '../session.js';
import { cellsOf } from './cells.js';
import {
  isSubquery,
  MAX_LENT_PARAMETERS,
  MAX_PARAMETERS,
  NESTED,
  type Subquery,
} from './fragment.js';
import { type InsertParts, insertStatements } from './insert-sql.js';
import { quoteName, quoteTable } from './names.js';
import { Query } from './query.js';
import { addReturning, returningShape } from './scope.js';
import type { SqlList } from './template.js';

/** The unique columns, or the constraint, that an insert may conflict on. */
export type ConflictTarget = string | readonly string[] | { readonly constraint: string };

/** An INSERT of any number of rows: all of them, or none. */
export class Insert<Result = Row> extends Query<Result> {
  readonly #parts: InsertParts;

  constructor(session: Session, parts: InsertParts) {
    super(session);
    this.#parts = parts;
  }

  /** Adds a row or rows, or takes them from a select. A column that a row lacks gets its default. */
  values(source: object | readonly object[] | Subquery): Insert<Result> {
    const { rows, select } = this.#parts;
    if (select || (rows && isSubquery(source))) {
      throw new RuleError('values takes either rows or one select');
    }
    if (isSubquery(source)) return this.#with({ select: source[NESTED].sql });
    const added = Array.from(listOf(source), (row) => cellsOf('values', row));
    return this.#with({ rows: rows ? rows.concat(added) : added });
  }

  /** Adds values to every row. They win over a row's own. */
  commonValues(values: object): Insert<Result> {
    const common = new Map([...this.#parts.common, ...cellsOf('commonValues', values)]);
    return this.#with({ common });
  }

  /** Sets `created_at` and `updated_at` to the server's `now()`, where a row has no value for them. */
  timestamps(): Insert<Result> {
    return this.#with({ hasTimestamps: true });
  }

  /** Says which conflict `doNothing` or `doUpdate` is for. Without a target, `doNothing` is for any. */
  onConflict(target?: ConflictTarget): Insert<Result> {
    if (target === undefined) return this.#with({ conflict: { target: '', columns: [] } });
    if (isPlainObject(target)) {
      const constraint = ` ON CONSTRAINT ${quoteName(target.constraint as string)}`;
      return this.#with({ conflict: { target: constraint, columns: [] } });
    }
    const columns = columnList('onConflict', listOf(target));
    return this.#with({ conflict: { target: ` (${columns.map(quoteName).join(', ')})`, columns } });
  }

  /** Skips the rows that conflict. */
  doNothing(): Insert<Result> {
    return this.#with({ action: 'nothing' });
  }

  /** Updates the row that is there: `columns`, or else all inserted. `timestamps` keeps `created_at`. */
  doUpdate(columns?: readonly string[]): Insert<Result> {
    return this.#with({
      action: columns === undefined ? 'update' : columnList('doUpdate', columns),
    });
  }

  /** Gives back columns of the written rows: all, if none is named. */
  returning<Returned = Result>(...columns: SqlList): Insert<Returned> {
    return this.#with({ returning: addReturning(this.#parts.returning, columns) });
  }

  toSQL(): Statement {
    const statements = insertStatements(this.#parts);
    if (statements.length === 1) return statements[0] as Statement;
    throw new RuleError('this insert has too many values for one statement; execute() can run it');
  }

  protected override async run(): Promise<Answer> {
    const statements = insertStatements(this.#parts, this.#mostValues);
    if (statements.length === 1) return this.session.query(statements[0] as Statement);
    let hasBegun = false;
    try {
      return await this.session.transaction(async (session) => {
        hasBegun = true;
        const answers: Answer[] = [];
        for (const statement of statements) answers.push(await session.query(statement));
        return { rows: answers.flatMap(({ rows }) => rows), columns: answers[0]?.columns ?? [] };
      });
    } catch (error) {
      if (hasBegun || !(error instanceof RuleError)) throw error;
      // A lent pool has no transaction to split it in, but its library may take it whole.
      const whole = insertStatements(this.#parts);
      if (whole.length > 1) throw error;
      return this.session.query(whole[0] as Statement);
    }
  }

  get #mostValues(): number {
    return this.session.isLent ? MAX_LENT_PARAMETERS : MAX_PARAMETERS;
  }

  protected override toPlan(): Statement {
    return insertStatements(this.#parts, this.#mostValues)[0] as Statement;
  }

  protected toShape(): Statement {
    return returningShape(this.#parts.table, this.#parts.returning);
  }

  #with<Next>(changes: Partial<InsertParts>): Insert<Next> {
    return new Insert(this.session, { ...this.#parts, ...changes });
  }
}

export const emptyInsert = (table: string, columns?: readonly string[]): InsertParts => ({
  table: quoteTable(table),
  columns: columns === undefined ? undefined : columnList('insertInto', columns),
  rows: undefined,
  select: undefined,
  common: new Map(),
  hasTimestamps: false,
  conflict: undefined,
  action: undefined,
  returning: [],
});

function columnList(method: string, columns: unknown): string[] {
  if (!Array.isArray(columns) || columns.length === 0 || new Set(columns).size < columns.length) {
    throw new RuleError(wrongArgument(method, 'a list of one or more distinct columns', columns));
  }
  for (const column of columns) quoteName(column);
  return [...columns];
}
