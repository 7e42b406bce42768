import { RuleError, unknownName, wrongArgument } from '../../mistakes/rule-error.js';
import type { Row, Session, Statement } from '../session.js';
import { addConditions, type Match } from './conditions.js';
import {
  bind,
  clause,
  type Fragment,
  isSubquery,
  NESTED,
  type Nested,
  type Subquery,
  statementOf,
} from './fragment.js';
import { quoteName } from './names.js';
import { type Direction, orderingOf } from './ordering.js';
import { Query } from './query.js';
import { type Params, type SqlList, sqlClause, sqlList } from './template.js';

/** A part of a select that `without` can take out. */
export type Clause =
  | 'select'
  | 'distinct'
  | 'from'
  | 'join'
  | 'where'
  | 'groupBy'
  | 'having'
  | 'orderBy'
  | 'limit'
  | 'offset';

interface Parts {
  readonly select: readonly Fragment[];
  /** The expressions of DISTINCT ON; none for a plain DISTINCT. */
  readonly distinct: readonly Fragment[] | undefined;
  readonly from: readonly Fragment[];
  readonly join: readonly Fragment[];
  readonly where: readonly Fragment[];
  readonly groupBy: readonly Fragment[];
  readonly having: readonly Fragment[];
  readonly orderBy: readonly Fragment[];
  readonly limit: number | undefined;
  readonly offset: number | undefined;
  readonly alias: string | undefined;
}

const EMPTY: Parts = {
  select: [],
  distinct: undefined,
  from: [],
  join: [],
  where: [],
  groupBy: [],
  having: [],
  orderBy: [],
  limit: undefined,
  offset: undefined,
  alias: undefined,
};
const CLAUSES = Object.keys(EMPTY).filter((part) => part !== 'alias');

/** A SELECT. Calling a method again adds to its clause; `limit` and `offset` replace. */
export class Select<Result = Row> extends Query<Result> {
  readonly #parts: Parts;

  constructor(session: Session, parts: Parts = EMPTY) {
    super(session);
    this.#parts = parts;
  }

  /** Adds columns: SQL, or selects of one value. With none at all, the query selects `*`. */
  select<Selected = Result>(...columns: SqlList<string | Subquery>): Select<Selected> {
    return this.#with({ select: [...this.#parts.select, ...sqlList('select', columns, aliased)] });
  }

  /** Drops repeated rows. */
  distinct(): Select<Result> {
    return this.#with({ distinct: this.#parts.distinct ?? [] });
  }

  /** Keeps the first row for each value of the expressions. */
  distinctOn(...expressions: SqlList): Select<Result> {
    if (expressions.length === 0) throw new RuleError('distinctOn needs an expression');
    const added = sqlList('distinctOn', expressions);
    return this.#with({ distinct: [...(this.#parts.distinct ?? []), ...added] });
  }

  /** Adds a source of rows: SQL, or a select that was named with `as`. */
  from(source: string | Subquery, params?: Params): Select<Result> {
    return this.#with({ from: [...this.#parts.from, sourceOf('from', source, params)] });
  }

  /** Names this select, for use as a source or a column of another. */
  as(alias: string): Select<Result> {
    return this.#with({ alias: quoteName(alias) });
  }

  /** Adds an inner join. */
  join(source: string | Subquery, on: string, params?: Params): Select<Result> {
    return this.#join('join', 'JOIN', source, on, params);
  }

  /** Adds a join that keeps rows with no match. */
  leftJoin(source: string | Subquery, on: string, params?: Params): Select<Result> {
    return this.#join('leftJoin', 'LEFT JOIN', source, on, params);
  }

  /** Adds an inner join to a source that may refer to the sources before it. */
  joinLateral(source: string | Subquery, on = 'true', params?: Params): Select<Result> {
    return this.#join('joinLateral', 'JOIN LATERAL', source, on, params);
  }

  /** Like `joinLateral`, but keeps rows with no match. */
  leftJoinLateral(source: string | Subquery, on = 'true', params?: Params): Select<Result> {
    return this.#join('leftJoinLateral', 'LEFT JOIN LATERAL', source, on, params);
  }

  /** Adds a condition, joined to the others by AND. */
  where(condition: string | Match, params?: Params): Select<Result> {
    return this.#with({ where: addConditions('where', this.#parts.where, condition, params) });
  }

  /** Adds expressions to group by. */
  groupBy(...expressions: SqlList): Select<Result> {
    return this.#with({ groupBy: [...this.#parts.groupBy, ...sqlList('groupBy', expressions)] });
  }

  /** Adds a condition on groups, joined to the others by AND. */
  having(condition: string | Match, params?: Params): Select<Result> {
    return this.#with({ having: addConditions('having', this.#parts.having, condition, params) });
  }

  /** Adds to the order: SQL, or directions by column, which are quoted and checked. */
  orderBy(order: string | Readonly<Record<string, Direction>>, params?: Params): Select<Result> {
    if (typeof order === 'string' && typeof params === 'string') {
      throw new RuleError("orderBy takes one piece of SQL, such as 'name DESC, id', or an object");
    }
    const added =
      typeof order === 'string' ? [sqlClause('orderBy', order, params)] : orderingOf(order);
    return this.#with({ orderBy: [...this.#parts.orderBy, ...added] });
  }

  /** Gives at most `count` rows. */
  limit(count: number): Select<Result> {
    return this.#with({ limit: wholeNumber('limit', count, 0) });
  }

  /** Skips `count` rows. */
  offset(count: number): Select<Result> {
    return this.#with({ offset: wholeNumber('offset', count, 0) });
  }

  /** Gives one page of `size` rows. The first page is 1. */
  paginate(page: number, size: number): Select<Result> {
    const limit = wholeNumber("paginate's size", size, 1);
    const skipped = (wholeNumber("paginate's page", page, 1) - 1) * limit;
    // No table has this many rows, so the page is empty either way.
    return this.#with({ limit, offset: Math.min(skipped, Number.MAX_SAFE_INTEGER) });
  }

  /** Takes clauses out, such as the order and the limit before counting. */
  without(...clauses: Clause[]): Select<Result> {
    for (const name of clauses) {
      if (!CLAUSES.includes(name))
        throw new RuleError(unknownName('clause', String(name), CLAUSES));
    }
    return this.#with(Object.fromEntries(clauses.map((name) => [name, EMPTY[name]])));
  }

  /** A select of one value named `alias`: these rows as a JSON array, `[]` if there are none. */
  toJson<Alias extends string>(alias: Alias): Select<Record<Alias, Row[]>> {
    const name = quoteName(alias);
    return new Select(this.session, {
      ...EMPTY,
      // `.*` names the whole row even if one of its columns has the alias's name.
      select: [() => `coalesce(json_agg(${name}.*), '[]') AS ${name}`],
      from: [(values) => `(${render(this.#parts, values)}) AS ${name}`],
      alias: name,
    });
  }

  /** Asks the server for one row only, and gives it if there is one. */
  override async first(): Promise<Result | undefined> {
    const limit = this.#parts.limit === 0 ? 0 : 1;
    return (await this.#with<Result>({ limit }).execute())[0];
  }

  toSQL(): Statement {
    return statementOf((values) => render(this.#parts, values));
  }

  get [NESTED](): Nested {
    return { sql: (values) => render(this.#parts, values), alias: this.#parts.alias };
  }

  protected toShape(): Statement {
    return this.toSQL();
  }

  #join(method: string, keyword: string, source: unknown, on: string, params: unknown) {
    const table = sourceOf(method, source, params);
    const condition = sqlClause(method, on, params);
    const join: Fragment = (values) => `${keyword} ${table(values)} ON ${condition(values)}`;
    return this.#with<Result>({ join: [...this.#parts.join, join] });
  }

  #with<Next>(changes: Partial<Parts>): Select<Next> {
    return new Select(this.session, Object.assign({ ...this.#parts }, changes));
  }
}

function render(parts: Parts, values: unknown[]): string {
  let text = 'SELECT';
  if (parts.distinct) text += ' DISTINCT';
  if (parts.distinct?.length) text += `${clause(values, ' ON (', parts.distinct)})`;
  text += clause(values, ' ', parts.select) || ' *';
  text += clause(values, ' FROM ', parts.from);
  text += clause(values, ' ', parts.join, ' ');
  text += clause(values, ' WHERE ', parts.where, ' AND ');
  text += clause(values, ' GROUP BY ', parts.groupBy);
  text += clause(values, ' HAVING ', parts.having, ' AND ');
  text += clause(values, ' ORDER BY ', parts.orderBy);
  if (parts.limit !== undefined) text += ` LIMIT ${bind(values, parts.limit)}`;
  if (parts.offset !== undefined) text += ` OFFSET ${bind(values, parts.offset)}`;
  return text;
}

/** SQL, or a bracketed subquery with its alias if it has one. */
function aliased(method: string, item: unknown, params: unknown): Fragment {
  if (!isSubquery(item)) return sqlClause(method, item, params);
  const { sql, alias } = item[NESTED];
  return (values) => `(${sql(values)})${alias ? ` AS ${alias}` : ''}`;
}

function sourceOf(method: string, source: unknown, params: unknown): Fragment {
  if (isSubquery(source) && !source[NESTED].alias) {
    throw new RuleError(`${method} needs its subquery to be named with as()`);
  }
  return aliased(method, source, params);
}

function wholeNumber(subject: string, given: number, least: number): number {
  if (Number.isSafeInteger(given) && given >= least) return given;
  throw new RuleError(wrongArgument(subject, `a whole number from ${least}`, given));
}
