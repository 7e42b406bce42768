import { quoteName, quoteTable } from '../query/names.js';
import type { Session } from '../session.js';
import type { Item } from './column-values.js';
import { queryWithFitting } from './fitting.js';
import { Given } from './given.js';
import { columnsOf, type Match } from './match.js';

/** Where to look for a value. */
export interface Search {
  readonly table: string;
  readonly column: string;
  readonly ignoreCase: boolean;
  readonly where: Match;
  /** A match without columns leaves no row out. */
  readonly except: readonly Match[];
}

export interface Question {
  readonly item: Item;
  readonly search: Search;
}

/** `unfit`: the column cannot hold the value. */
export type Finding = 'found' | 'absent' | 'unfit';

/** The exceptions that name the same columns, each at the place of its question. */
function groupExceptions(searches: readonly Search[]): (Match | undefined)[][] {
  const groups = new Map<string, (Match | undefined)[]>();
  searches.forEach(({ except }, place) => {
    except.forEach((match, at) => {
      if (match.length === 0) return;
      const key = JSON.stringify([at, columnsOf(match)]);
      const group =
        groups.get(key) ?? new Array<Match | undefined>(searches.length).fill(undefined);
      groups.set(key, group);
      group[place] = match;
    });
  });
  return [...groups.values()];
}

const anyOf = (conditions: readonly string[]): string => `(${conditions.join(' OR ')})`;

const MAX_BRANCHES = 16;

/** The ways to meet a condition of each column. With an `OR` among them the server would use no index. */
const branchesOf = (columns: readonly string[][]): string[][] =>
  columns.reduce<string[][]>(
    (branches, conditions) =>
      (branches.length < MAX_BRANCHES ? conditions : [anyOf(conditions)]).flatMap((condition) =>
        branches.map((branch) => [...branch, condition]),
      ),
    [[]],
  );

/**
 * Answers all the questions with one query. Their searches may differ from `search` in the values of
 * `where`, and in `except`.
 */
export async function searchFor(
  session: Session,
  search: Search,
  questions: readonly Question[],
): Promise<Finding[]> {
  const { table, column, ignoreCase } = search;
  const searches = questions.length > 0 ? questions.map((one) => one.search) : [search];
  const items = questions.map(({ item }) => item);
  const given = new Given(table, { column, items });
  const compared = (sql: string) => (ignoreCase ? `lower(${sql}::text)` : sql);
  const branches = branchesOf(given.conditionsOf(searches.map(({ where }) => where)));
  const conditions = [
    `${compared(`stored.${quoteName(column)}`)} = ${compared('given.item')}`,
    ...groupExceptions(searches).map(
      (group) => `(${given.conditionsOf(group).map(anyOf).join(' AND ')}) IS NOT TRUE`,
    ),
  ];
  const { from, lists, following, placeOf } = given.finish();
  const select = (branch: string[]) => `SELECT given.place AS nth FROM ${from} WHERE EXISTS (
    SELECT FROM ${quoteTable(table)} AS stored WHERE ${[...conditions, ...branch].join(' AND ')})`;
  const text = branches.map(select).join(' UNION ALL ');

  const { rows, sent } = await queryWithFitting(session, table, text, lists, following);
  const found = new Set(rows.map(({ nth }) => Number(nth)));
  const fitting = new Map(sent[0]?.map((item, index) => [item, index + 1]));
  return items.map((item, at) => {
    const ordinal = fitting.get(item);
    if (ordinal === undefined) return 'unfit';
    return found.has(placeOf(at, ordinal)) ? 'found' : 'absent';
  });
}
