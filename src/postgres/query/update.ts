import { RuleError } from '../../mistakes/rule-error.js';
import type { Row, Session, Statement } from '../session.js';
import { type Cells, cellsOf } from './cells.js';
import { addConditions, type Match } from './conditions.js';
import { type Fragment, operand, statementOf } from './fragment.js';
import { quoteName } from './names.js';
import { Query } from './query.js';
import { addReturning, NO_SCOPE, renderScope, returningShape, type Scope } from './scope.js';
import { type Params, type SqlList, sqlClause } from './template.js';

interface Parts extends Scope {
  readonly cells: Cells;
  readonly assignments: readonly Fragment[];
  readonly hasTimestamps: boolean;
}

const EMPTY: Parts = { ...NO_SCOPE, cells: new Map(), assignments: [], hasTimestamps: false };

/** An UPDATE. It refuses to run without a condition, unless `all` is called. */
export class Update<Result = Row> extends Query<Result> {
  readonly #table: string;
  readonly #parts: Parts;

  constructor(session: Session, quotedTable: string, parts: Parts = EMPTY) {
    super(session);
    this.#table = quotedTable;
    this.#parts = parts;
  }

  /** Adds changes: values by column, where `undefined` changes nothing, or SQL such as `n = n + 1`. */
  set(changes: string | object, params?: Params): Update<Result> {
    const { cells, assignments } = this.#parts;
    return typeof changes === 'string'
      ? this.#with({ assignments: [...assignments, sqlClause('set', changes, params)] })
      : this.#with({ cells: new Map([...cells, ...cellsOf('set', changes)]) });
  }

  /** Sets `updated_at` to the server's `now()`, unless `set` has a value for it. */
  timestamps(): Update<Result> {
    return this.#with({ hasTimestamps: true });
  }

  /** Adds a condition, joined to the others by AND. */
  where(condition: string | Match, params?: Params): Update<Result> {
    return this.#with({ where: addConditions('where', this.#parts.where, condition, params) });
  }

  /** Allows the update to have no condition. Those that it has still apply. */
  all(): Update<Result> {
    return this.#with({ isForAll: true });
  }

  /** Gives back columns of the changed rows: all, if none is named. */
  returning<Returned = Result>(...columns: SqlList): Update<Returned> {
    return this.#with({ returning: addReturning(this.#parts.returning, columns) });
  }

  toSQL(): Statement {
    const { cells, assignments, hasTimestamps } = this.#parts;
    return statementOf((values) => {
      const changes = [...cells].map(
        ([column, value]) => `${quoteName(column)} = ${operand(values, value)}`,
      );
      for (const assignment of assignments) changes.push(assignment(values));
      if (hasTimestamps && !cells.has('updated_at')) changes.push('"updated_at" = now()');
      if (changes.length === 0) throw new RuleError('update has nothing to set');
      const scope = renderScope('update', this.#parts, values);
      return `UPDATE ${this.#table} SET ${changes.join(', ')}${scope}`;
    });
  }

  protected toShape(): Statement {
    return returningShape(this.#table, this.#parts.returning);
  }

  #with<Next>(changes: Partial<Parts>): Update<Next> {
    return new Update(this.session, this.#table, { ...this.#parts, ...changes });
  }
}
