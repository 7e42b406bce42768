import type { Row, Session, Statement } from '../session.js';
import { addConditions, type Match } from './conditions.js';
import { statementOf } from './fragment.js';
import { Query } from './query.js';
import { addReturning, NO_SCOPE, renderScope, returningShape, type Scope } from './scope.js';
import type { Params, SqlList } from './template.js';

/** A DELETE. It refuses to run without a condition, unless `all` is called. */
export class Delete<Result = Row> extends Query<Result> {
  readonly #table: string;
  readonly #scope: Scope;

  constructor(session: Session, quotedTable: string, scope: Scope = NO_SCOPE) {
    super(session);
    this.#table = quotedTable;
    this.#scope = scope;
  }

  /** Adds a condition, joined to the others by AND. */
  where(condition: string | Match, params?: Params): Delete<Result> {
    return this.#with({ where: addConditions('where', this.#scope.where, condition, params) });
  }

  /** Allows the delete to have no condition. Those that it has still apply. */
  all(): Delete<Result> {
    return this.#with({ isForAll: true });
  }

  /** Gives back columns of the deleted rows: all, if none is named. */
  returning<Returned = Result>(...columns: SqlList): Delete<Returned> {
    return this.#with({ returning: addReturning(this.#scope.returning, columns) });
  }

  toSQL(): Statement {
    return statementOf(
      (values) => `DELETE FROM ${this.#table}${renderScope('deleteFrom', this.#scope, values)}`,
    );
  }

  protected toShape(): Statement {
    return returningShape(this.#table, this.#scope.returning);
  }

  #with<Next>(changes: Partial<Scope>): Delete<Next> {
    return new Delete(this.session, this.#table, { ...this.#scope, ...changes });
  }
}
