import { isBytes, isValidDate } from '../../values/kinds.js';
import { isStorable, parameterText } from '../connection/parameters.js';
import { quoteName, quoteTable } from '../query/names.js';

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
  return isScalar || isBytes(value) ? (parameterText(value) as string) : undefined;
}

/** SQL for an empty list of the column's type. */
export const emptyListOf = (table: string, column: string): string =>
  `ARRAY(SELECT sample.${quoteName(column)} FROM ${quoteTable(table)} AS sample LIMIT 0)`;
