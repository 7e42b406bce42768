import { RuleError } from '../../mistakes/rule-error.js';
import { isBytes, isDate, isValidDate } from '../../values/kinds.js';
import { describe } from '../../values/printable.js';
import type { Answer } from '../session.js';

const FORMULA = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;
/** Drivers give `numeric` and `bigint` as text, and a negative amount must stay a number. */
const NEGATIVE_NUMBER = /^-\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i;
/** Some spreadsheets also split at semicolons and tabs. */
const NEEDS_QUOTES = /^$|[",;\t\r\n]/;

/** A row holds one value for a name, so the other column's would be lost. */
export function checkDistinct(columns: readonly string[]): void {
  const repeated = columns.find((column, index) => columns.indexOf(column) !== index);
  if (repeated !== undefined) {
    throw new RuleError(`toCsv found two columns named "${describe(repeated)}"; rename one`);
  }
}

/** A header and the rows, by RFC 4180. */
export function csvOf({ columns, rows }: Answer): string {
  let csv = lineOf(columns);
  for (const row of rows) csv += lineOf(columns.map((column) => row[column]));
  return csv;
}

const lineOf = (values: readonly unknown[]): string => `${values.map(cellOf).join(',')}\r\n`;

function cellOf(value: unknown): string {
  if (value === null || value === undefined) return '';
  let text = textOf(value);
  if (FORMULA.test(text) && !NEGATIVE_NUMBER.test(text)) text = `'${text}`;
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function textOf(value: unknown): string {
  if (typeof value !== 'object') return String(value);
  if (isDate(value)) return isValidDate(value) ? value.toISOString() : String(value);
  if (isBytes(value)) return hexOf(value);
  return JSON.stringify(value, function (this: Record<string, unknown>, key, member) {
    // A Buffer's toJSON has already run on `member`.
    const original = this[key];
    if (isBytes(original)) return hexOf(original);
    return typeof member === 'bigint' ? String(member) : member;
  });
}

const hexOf = (bytes: Uint8Array): string =>
  `\\x${Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('')}`;
