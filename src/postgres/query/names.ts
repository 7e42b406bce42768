import { RuleError, wrongArgument } from '../../mistakes/rule-error.js';
import { isStorable } from '../connection/parameters.js';

/** PostgreSQL cuts a longer name without an error, which could make it name another column. */
const MAX_NAME_BYTES = 63;
const SIMPLE_NAME = /^\w{1,63}$/;
const PART = /"((?:[^"]|"")+)"(?=\.|$)|[^.]*/y;

/** Quotes one name, exactly as it is spelled. A dot is part of the name. */
export function quoteName(name: string): string {
  if (typeof name === 'string' && SIMPLE_NAME.test(name)) return `"${name}"`;
  if (typeof name !== 'string' || name === '' || !isStorable(name)) {
    throw new RuleError(wrongArgument('an SQL name', 'non-empty, well-formed text', name));
  }
  if (new TextEncoder().encode(name).length > MAX_NAME_BYTES) {
    throw new RuleError(wrongArgument('an SQL name', `at most ${MAX_NAME_BYTES} bytes`, name));
  }
  return `"${name.replaceAll('"', '""')}"`;
}

/** Quotes `table` or `schema.table`. A part in double quotes may hold dots. */
export const quoteTable = (name: string): string => quotePath(name, 2, 'table or schema.table');

/** Quotes `column`, `table.column` or `schema.table.column`. A part in double quotes may hold dots. */
export const quoteColumn = (name: string): string => quotePath(name, 3, 'column or table.column');

function quotePath(path: string, maxParts: number, form: string): string {
  if (typeof path !== 'string') return quoteName(path);
  if (SIMPLE_NAME.test(path)) return `"${path}"`;
  const parts: string[] = [];
  for (let at = 0; at <= path.length; at = PART.lastIndex + 1) {
    PART.lastIndex = at;
    const [plain, quoted] = PART.exec(path) as RegExpExecArray;
    if (plain === '' || parts.length === maxParts) {
      throw new RuleError(wrongArgument('an SQL name', `the form ${form}`, path));
    }
    parts.push(quoteName(quoted?.replaceAll('""', '"') ?? plain));
  }
  return parts.join('.');
}
