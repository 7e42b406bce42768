import { dig } from '../../values/fields.js';
import { isValidDate } from '../../values/kinds.js';
import { isStorable, parameterText } from '../connection/parameters.js';
import { quoteName, quoteTable } from '../query/names.js';
import type { Row, Session } from '../session.js';

/** A value as it is sent. A date stays one, since its text depends on the column's type. */
export type Item = string | Date;

/** Values to compare with one column. */
export interface ColumnValues {
  readonly column: string;
  readonly items: readonly Item[];
}

/** `undefined` if no scalar column can hold the value. */
export function itemOf(value: unknown): Item | undefined {
  if (typeof value === 'string') return isStorable(value) ? value : undefined;
  if (isValidDate(value)) return value;
  const isScalar = ['number', 'bigint', 'boolean'].includes(typeof value);
  return isScalar || value instanceof Uint8Array ? (parameterText(value) as string) : undefined;
}

/** Given as text, a list spares the driver asking the server for the parameter's type. */
const parameterOf = (items: readonly Item[]) =>
  items.some(isValidDate) ? items : parameterText(items);

/** SQL for an empty list of the column's type. */
export const emptyListOf = (table: string, column: string): string =>
  `ARRAY(SELECT sample.${quoteName(column)} FROM ${quoteTable(table)} AS sample LIMIT 0)`;

/** Class 22 is a data exception, and 23514 a domain's constraint. */
const isUnreadableValue = (error: unknown): boolean =>
  /^(22...|23514)$/.test(String(dig(error, 'code')));

// Only the server knows what each type reads, and `pg_input_is_valid` needs PostgreSQL 16.
// A DO block takes no parameters, so settings local to the transaction carry the data.
const SIFT = `DO $$
DECLARE
  list_type text := current_setting('paramguard.type');
  item text;
  fits boolean[] := '{}';
BEGIN
  FOREACH item IN ARRAY current_setting('paramguard.texts')::text[] LOOP
    BEGIN
      EXECUTE format('SELECT %L::%s', ARRAY[item], list_type);
      fits := fits || true;
    EXCEPTION WHEN data_exception OR check_violation THEN fits := fits || false;
    END;
  END LOOP;
  PERFORM set_config('paramguard.fits', fits::text, true);
END $$`;

/** The values that the column's type can read. */
async function sift(session: Session, table: string, { column, items }: ColumnValues) {
  await session.query({
    text: `SELECT set_config('paramguard.type', pg_typeof(${emptyListOf(table, column)})::text, true),
      set_config('paramguard.texts', $1, true) IS NULL`,
    values: [parameterText(items)],
  });
  await session.query({ text: SIFT, values: [] });
  const { rows } = await session.query({
    text: `SELECT unnest(current_setting('paramguard.fits')::boolean[])::text AS fits`,
    values: [],
  });
  return items.filter((_, index) => rows[index]?.fits === 'true');
}

/**
 * Runs SQL whose `$1`, `$2`, ... are these lists, less the values that their columns cannot hold,
 * and gives the lists as they were sent. A transaction survives such values.
 */
export async function queryWithFitting(
  session: Session,
  table: string,
  text: string,
  lists: readonly ColumnValues[],
): Promise<{ rows: Row[]; sent: (readonly Item[])[] }> {
  const run = async (on: Session, sent: (readonly Item[])[]) => {
    const { rows } = await on.query({ text, values: sent.map(parameterOf) });
    return { rows, sent };
  };
  const given = lists.map(({ items }) => items);
  try {
    return await (session.isInTransaction
      ? session.transaction((savepoint) => run(savepoint, given))
      : run(session, given));
  } catch (error) {
    if (!isUnreadableValue(error)) throw error;
  }
  return session.transaction(async (transaction) => {
    const fitting = [];
    for (const list of lists) fitting.push(await sift(transaction, table, list));
    return run(transaction, fitting);
  });
}
