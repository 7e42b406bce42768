import { isPlainObject } from '../../values/kinds.js';
import { RuleError, wrongArgument } from '../../values/rule-error.js';
import type { Session } from '../session.js';
import { bind, keep, operand } from './fragment.js';

/** Values to write, by column. */
export type Cells = ReadonlyMap<string, unknown>;

export const NO_COLUMNS: ReadonlySet<string> = new Set();

/** Reads a row. A key whose value is `undefined` counts as left out. */
export function cellsOf(method: string, row: unknown): Cells {
  if (!isPlainObject(row)) throw new RuleError(wrongArgument(method, 'a plain object', row));
  const cells = new Map<string, unknown>();
  for (const column of Object.keys(row)) {
    const value = row[column];
    if (value !== undefined) cells.set(column, keep(column, value));
  }
  return cells;
}

export function writeCell(values: unknown[], value: unknown, isJsonColumn: boolean): string {
  if (isJsonColumn && Array.isArray(value)) return bind(values, JSON.stringify(value));
  return operand(values, value);
}

// A domain has the output function of its base type.
const JSON_COLUMNS = `SELECT attname::text FROM pg_catalog.pg_attribute
  JOIN pg_catalog.pg_type ON pg_type.oid = atttypid
  WHERE attrelid = to_regclass($1::text) AND typoutput IN ('json_out'::regproc, 'jsonb_out'::regproc)`;

/**
 * A list is spelled one way for an array column and another for a JSON column, and the wrong
 * spelling can pass: an empty array reads as the JSON object `{}`. So the server is asked.
 */
export async function findJsonColumns(
  session: Session,
  table: string,
  rows: readonly Cells[],
): Promise<ReadonlySet<string>> {
  if (!rows.some((cells) => [...cells.values()].some(Array.isArray))) return NO_COLUMNS;
  const answer = await session.query({ text: JSON_COLUMNS, values: [table] });
  return new Set(answer.rows.map((row) => row.attname as string));
}
