import { RuleError } from '../../mistakes/rule-error.js';
import { isPlainObject } from '../../values/kinds.js';
import type { Answer, Row, Session } from '../session.js';
import type { Match } from './conditions.js';
import { Delete } from './delete.js';
import { keep, type Subquery, statementOf } from './fragment.js';
import { readText } from './host.js';
import { emptyInsert, Insert } from './insert.js';
import { quoteTable } from './names.js';
import { Select } from './select.js';
import { fill, type Params, type SqlList, templateOf } from './template.js';
import { Update } from './update.js';

type Id = string | number | bigint;

/** Builds and runs queries. A type argument says what their rows are; nothing checks it. */
export class Queries {
  readonly #session: Session;

  constructor(session: Session) {
    this.#session = session;
  }

  /** Starts a SELECT of these columns, which are SQL or selects of one value, or else of `*`. */
  select<Result = Row>(...columns: SqlList<string | Subquery>): Select<Result> {
    return new Select(this.#session).select<Result>(...columns);
  }

  /** Starts an INSERT into `table` or `schema.table`. With `columns`, a row may have no others. */
  insertInto<Result = Row>(table: string, columns?: readonly string[]): Insert<Result> {
    return new Insert(this.#session, emptyInsert(table, columns));
  }

  /** Starts an UPDATE of `table` or `schema.table`. */
  update<Result = Row>(table: string): Update<Result> {
    return new Update(this.#session, quoteTable(table));
  }

  /** Starts a DELETE from `table` or `schema.table`. */
  deleteFrom<Result = Row>(table: string): Delete<Result> {
    return new Delete(this.#session, quoteTable(table));
  }

  /**
   * Runs SQL, with an object for `$name` or a list for `$1`. SQL without parameters may hold
   * several statements, and gives the rows of the last.
   */
  async execute<Result = Row>(
    text: string,
    params?: Params | readonly unknown[],
  ): Promise<Result[]> {
    return (await this.#run(text, params)).rows as Result[];
  }

  /** Runs the SQL in a UTF-8 file, as `execute` does. */
  async executeFile<Result = Row>(
    path: string | URL,
    params?: Params | readonly unknown[],
  ): Promise<Result[]> {
    return this.execute(await readText(path), params);
  }

  /** Gives the rows that have this `id`, or one of these, or that match as in `where`. */
  async fetch<Result = Row>(table: string, which: Id | readonly Id[] | Match): Promise<Result[]> {
    const match = isPlainObject(which) ? which : { id: which };
    // An empty request body in place of an id must not fetch the whole table.
    if (Object.keys(match).length === 0) throw new RuleError('fetch was given nothing to match');
    return this.select<Result>().from(quoteTable(table)).where(match).execute();
  }

  #run(text: string, params: unknown): Promise<Answer> {
    const template = templateOf('execute', text);
    if (Array.isArray(params) && template.slots.length === 0) {
      const values = Array.from(params, (value, index) => keep(`$${index + 1}`, value));
      return this.#session.query({ text, values });
    }
    const sql = fill('execute', template, params);
    if (template.slots.length === 0) return this.#session.script(text);
    if (template.hasPositions) throw new RuleError('execute takes $name or $1, but not both');
    return this.#session.query(statementOf(sql));
  }
}
