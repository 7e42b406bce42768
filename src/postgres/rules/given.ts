import { quoteName } from '../query/names.js';
import { type ColumnValues, emptyListOf, type Item } from './column-values.js';
import { type Allowed, areSame, type Match } from './match.js';

/** Values that differ between questions, each with the place of its own. */
interface Placed {
  /** Its index among the query's lists. */
  readonly list: number;
  readonly places: readonly number[];
  /** Whether some question has more than one. */
  readonly areSeveral: boolean;
}

/** What a query gives the server: the relation `given`, with a row for each question, and its parameters. */
export class Given {
  readonly #lists: ColumnValues[];
  /** Each becomes a column of `given`, as does each of `#nulls`. */
  readonly #placed: Placed[] = [];
  /** For a column, the places of the questions that allow `NULL` there. */
  readonly #nulls: number[][] = [];

  constructor(
    private readonly table: string,
    private readonly asked: ColumnValues,
  ) {
    this.#lists = [asked];
  }

  /**
   * For each column of matches that name the same ones, conditions of which one must hold. A question
   * without a match has no row that meets them.
   */
  conditionsOf(matches: readonly (Match | undefined)[]): string[][] {
    const model = matches.find((match) => match !== undefined) ?? [];
    return model.map((allowed, at) => {
      const name = `stored.${quoteName(allowed.column)}`;
      const each = matches.map((match) => match?.[at]);
      return each.every((one) => areSame(allowed, one))
        ? [
            `(${name} = ANY($${this.#lists.push(allowed)})${allowed.orNull ? ` OR ${name} IS NULL` : ''})`,
          ]
        : this.#varying(name, allowed.column, each);
    });
  }

  #varying(name: string, column: string, each: readonly (Allowed | undefined)[]): string[] {
    const list = this.#lists.push({ column, items: each.flatMap((one) => one?.items ?? []) }) - 1;
    const places = each.flatMap((one, place) => one?.items.map(() => place) ?? []);
    const areSeveral = each.some((one) => one !== undefined && one.items.length > 1);
    const values = `given.values_${this.#placed.push({ list, places, areSeveral })}`;
    // The server can hash on a plain `=`.
    const test = `${name} = ${areSeveral ? `ANY(${values})` : values}`;
    const nulls = each.flatMap((one, place) => (one?.orNull ? place : []));
    if (nulls.length === 0) return [test];
    return [test, `given.null_${this.#nulls.push(nulls)} AND ${name} IS NULL`];
  }

  /** COALESCE gives a list its column's type, so that type's own equality and indexes apply. */
  #typed(list: number): string {
    const { column } = this.#lists[list] as ColumnValues;
    return `COALESCE($${list + 1}, ${emptyListOf(this.table, column)})`;
  }

  /** `placeOf` takes a question's index, and the number of its value among those that were sent. */
  finish() {
    return this.#placed.length === 0 ? this.#byValue() : this.#byQuestion();
  }

  /** Where only the value differs, each is asked once. */
  #byValue() {
    const { column, items } = this.asked;
    return {
      from: `unnest(${this.#typed(0)}) WITH ORDINALITY AS given(item, place)`,
      lists: [{ column, items: [...new Set(items)] }, ...this.#lists.slice(1)],
      following: (): unknown[] => [],
      placeOf: (_: number, ordinal: number) => ordinal,
    };
  }

  #byQuestion() {
    const lists = this.#lists;
    const own = { list: 0, places: this.asked.items.map((_, place) => place), areSeveral: false };
    const placed = [own, ...this.#placed];
    const numbers = (at: number) => `$${lists.length + at + 1}::text::int[]`;
    const parts = [
      ...placed.map(({ list, areSeveral }, at) => {
        const name = at === 0 ? 'item' : `values_${at}`;
        const pairs = `unnest(${numbers(at)}, ${this.#typed(list)}) AS pair(place, item)`;
        return areSeveral
          ? `SELECT place, array_agg(item) AS ${name} FROM ${pairs} GROUP BY place`
          : `SELECT place, item AS ${name} FROM ${pairs}`;
      }),
      ...this.#nulls.map(
        (_, at) =>
          `SELECT place, true AS null_${at + 1} FROM unnest(${numbers(placed.length + at)}) AS place`,
      ),
    ].map((sql, at) => `(${sql}) AS part_${at}${at === 0 ? '' : ' USING (place)'}`);
    // A value that its column cannot hold is not sent, so neither is its place.
    const placesSent = ({ list, places }: Placed, sent: (readonly Item[])[]) => {
      const fitting = new Set(sent[list]);
      return places.filter((_, at) => fitting.has(lists[list]?.items[at] as Item));
    };
    return {
      // The server never runs a full join as a nested loop, and OFFSET keeps it a full join.
      from: `(SELECT * FROM ${parts.join(' FULL JOIN ')} OFFSET 0) AS given`,
      lists,
      following: (sent: (readonly Item[])[]): unknown[] =>
        [...placed.map((one) => placesSent(one, sent)), ...this.#nulls].map((one) => `{${one}}`),
      placeOf: (index: number) => index,
    };
  }
}
