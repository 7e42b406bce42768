import { isMissing, listOf } from '../../values/kinds.js';
import { quoteName, quoteTable } from '../query/names.js';
import type { Row, Session } from '../session.js';
import { type ColumnValues, emptyListOf, type Item, itemOf } from './column-values.js';
import { queryWithFitting } from './fitting.js';

/** Rows in which each column holds one of its values. */
export type Match = readonly (ColumnValues & { readonly orNull: boolean })[];

/** Where to look for values. It is plain data, so equal searches have equal JSON. */
export interface Search {
  readonly table: string;
  readonly column: string;
  readonly ignoreCase: boolean;
  readonly where: Match;
  readonly except: readonly Match[];
}

/** `unfit`: the column cannot hold the value. */
export type Finding = 'found' | 'absent' | 'unfit';

export const matchOf = (values: Readonly<Row>): Match =>
  Object.entries(values).map(([column, value]) => ({
    column,
    items: listOf(value).flatMap((member) => itemOf(member) ?? []),
    orNull: listOf(value).some(isMissing),
  }));

/** Looks for all the values at once. Those that the column cannot hold get no entry. */
export async function searchFor(
  session: Session,
  { table, column, ignoreCase, where, except }: Search,
  items: readonly Item[],
): Promise<Map<Item, Finding>> {
  const lists: ColumnValues[] = [{ column, items }];
  const conditionsOf = (match: Match) =>
    match.map((entry) => {
      const name = `stored.${quoteName(entry.column)}`;
      return `(${name} = ANY($${lists.push(entry)})${entry.orNull ? ` OR ${name} IS NULL` : ''})`;
    });
  const compared = (sql: string) => (ignoreCase ? `lower(${sql}::text)` : sql);
  const conditions = [
    `${compared(`stored.${quoteName(column)}`)} = ${compared('given.item')}`,
    ...conditionsOf(where),
    ...except.map((match) => `(${conditionsOf(match).join(' AND ')}) IS NOT TRUE`),
  ];
  // COALESCE gives the list the column's type, so its own equality and indexes apply.
  const text = `SELECT given.place
    FROM unnest(COALESCE($1, ${emptyListOf(table, column)})) WITH ORDINALITY AS given(item, place)
    WHERE EXISTS (SELECT FROM ${quoteTable(table)} AS stored WHERE ${conditions.join(' AND ')})`;

  const { rows, sent } = await queryWithFitting(session, table, text, lists);
  const found = new Set(rows.map(({ place }) => Number(place) - 1));
  return new Map(sent[0]?.map((item, index) => [item, found.has(index) ? 'found' : 'absent']));
}
