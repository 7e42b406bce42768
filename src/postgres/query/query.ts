import { isBoolean } from '../../mistakes/arguments.js';
import { checkOptions } from '../../mistakes/options.js';
import type { Answer, Row, Session, Statement } from '../session.js';
import { checkDistinct, csvOf } from './csv.js';
import { isColourTerminal } from './host.js';
import { prettySql } from './pretty.js';
import { spellZoneless } from './zoneless.js';

/** Thrown to roll back what a query wrote while it was measured. */
class Measured {
  constructor(readonly answer: Answer) {}
}

async function withoutEffect(session: Session, statement: Statement): Promise<Answer> {
  const outcome = await session
    .transaction(async (inner) => Promise.reject(new Measured(await inner.query(statement))))
    .catch((thrown: unknown) => thrown);
  if (outcome instanceof Measured) return outcome.answer;
  throw outcome;
}

/** What every query can do. A query never changes: each method that builds gives a new one. */
export abstract class Query<Result = Row> {
  protected readonly session: Session;

  constructor(session: Session) {
    this.session = session;
  }

  /** The SQL, with `$1`, `$2`, ..., and the values for them. */
  abstract toSQL(): Statement;

  /** Runs the query and gives its rows. A write gives those of `returning`. */
  async execute(): Promise<Result[]> {
    return (await this.run()).rows as Result[];
  }

  /** Runs the query and gives its first row, if it has one. */
  async first(): Promise<Result | undefined> {
    return (await this.execute())[0];
  }

  /** Runs the query and gives CSV with a header. Text that looks like a formula stays text. */
  async toCsv(): Promise<string> {
    const answer = await this.run();
    checkDistinct(answer.columns);
    await spellZoneless(this.session, answer, () => this.toShape());
    return csvOf(answer);
  }

  /**
   * The server's plan for the query, which is not run. With `analyze` it is run, for the true times
   * and row counts, and what it writes is rolled back.
   */
  async explain(options: { readonly analyze?: boolean | undefined } = {}): Promise<string> {
    checkOptions(options, { analyze: isBoolean });
    const { text, values } = this.toPlan();
    const { rows } = await (options.analyze
      ? withoutEffect(this.session, { text: `EXPLAIN ANALYZE ${text}`, values })
      : this.session.query({ text: `EXPLAIN ${text}`, values }));
    return rows.map((row) => row['QUERY PLAN']).join('\n');
  }

  /** The SQL, indented, without its values. Coloured on a terminal, unless `color` says otherwise. */
  pretty({ color = isColourTerminal() }: { readonly color?: boolean } = {}): string {
    return prettySql(this.toSQL().text, color);
  }

  protected run(): Promise<Answer> {
    return this.session.query(this.toSQL());
  }

  /** A select with the columns that this query gives. */
  protected abstract toShape(): Statement;

  /** The statement to explain. */
  protected toPlan(): Statement {
    return this.toSQL();
  }
}
