/// <reference types="node" />
import { serverErrorOf } from '../connection/errors.js';
import { parameterText } from '../connection/parameters.js';
import type { Session } from '../session.js';
import { type ColumnValues, emptyListOf, type Item } from './column-values.js';

/** The values that a column's type can read, and the OID of a list of that type. */
export interface Sifted {
  readonly items: readonly Item[];
  readonly listType: number;
}

/** The OIDs of `text[]` and `varchar[]`, which read anything. */
const TEXT_LISTS = [1009, 1015];

/** In the block below: `t` or `f` for each text. */
const FITS = "array_to_string(fits, '')";

/**
 * A block that tries to read each text as the type, and ends with the statement `report`. Only
 * the server knows what a type reads, and `pg_input_is_valid` needs PostgreSQL 16.
 */
const trying = (listType: number, texts: string, report: string) => `DO $$
DECLARE
  member_type oid := (SELECT typelem FROM pg_type WHERE oid = ${listType});
  item text;
  fits "char"[] := '{}';
BEGIN
  FOREACH item IN ARRAY coalesce(nullif(${texts}, ''), '{}')::text[] LOOP
    BEGIN
      PERFORM array_in(ARRAY[item]::text::cstring, member_type, -1);
      fits := array_append(fits, 't');
    EXCEPTION
      WHEN transaction_rollback OR insufficient_resources OR lock_not_available THEN RAISE;
      WHEN OTHERS THEN fits := array_append(fits, 'f');
    END;
  END LOOP;
  ${report};
END $$`;

/** A setting stays defined for the connection's life, so sifts that do not overlap share one. */
const slotsInUse = new Set<number>();

/** Finds the values that the column can hold. No value causes an error in a transaction. */
export async function sift(session: Session, table: string, list: ColumnValues): Promise<Sifted> {
  let slot = 0;
  while (slotsInUse.has(slot)) slot++;
  slotsInUse.add(slot);
  try {
    return await siftThrough(`'paramguard.sift_${slot}'`, session, table, list);
  } finally {
    slotsInUse.delete(slot);
  }
}

/** A DO block takes no parameters and gives no rows, so a transaction's setting carries both. */
async function siftThrough(
  setting: string,
  session: Session,
  table: string,
  { column, items }: ColumnValues,
): Promise<Sifted> {
  const ask = async (text: string, ...values: unknown[]) =>
    (await session.query({ text, values })).rows[0] ?? {};
  const texts = parameterText(items) as string;
  const { type } = await ask(
    `SELECT pg_typeof(${emptyListOf(table, column)})::oid::text AS type,
      set_config(${setting}, $1, true) IS NULL AS unused`,
    texts,
  );
  const listType = Number(type);
  if (items.length === 0 || TEXT_LISTS.includes(listType)) return { items, listType };

  const stored = `current_setting(${setting}, true)`;
  await ask(trying(listType, stored, `PERFORM set_config(${setting}, ${FITS}, true)`));
  const fits = String(
    (await ask(`SELECT ${stored} AS fits`)).fits || (await siftAlone(session, listType, texts)),
  );
  return { items: items.filter((_, index) => fits[index] === 't'), listType };
}

/**
 * Outside a transaction a setting is gone by the next statement, but an error does no harm. So the
 * texts go in as hexadecimal digits, and the answer comes out as an error.
 */
async function siftAlone(session: Session, listType: number, texts: string): Promise<string> {
  const decoded = `convert_from(decode('${Buffer.from(texts).toString('hex')}', 'hex'), 'UTF8')`;
  const text = trying(listType, decoded, `RAISE 'paramguard sifted: %', ${FITS}`);
  const error = await session.query({ text, values: [] }).catch((thrown: unknown) => thrown);
  const fits = /paramguard sifted: ([tf]+)/.exec(serverErrorOf(error)?.message ?? '')?.[1];
  if (fits === undefined) throw error;
  return fits;
}
