import { RuleError, wrongArgument } from '../../mistakes/rule-error.js';
import { isPlainObject } from '../../values/kinds.js';
import { keep } from './fragment.js';

/** Values to write, by column. */
export type Cells = ReadonlyMap<string, unknown>;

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
