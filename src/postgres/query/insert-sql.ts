import { RuleError } from '../../mistakes/rule-error.js';
import { describe } from '../../values/printable.js';
import type { Statement } from '../session.js';
import type { Cells } from './cells.js';
import { clause, type Fragment, MAX_PARAMETERS, operand, statementOf } from './fragment.js';
import { quoteName } from './names.js';

/** All that an insert was told. */
export interface InsertParts {
  readonly table: string;
  readonly columns: readonly string[] | undefined;
  readonly rows: readonly Cells[] | undefined;
  readonly select: Fragment | undefined;
  readonly common: Cells;
  readonly hasTimestamps: boolean;
  readonly conflict: { readonly target: string; readonly columns: readonly string[] } | undefined;
  /** What to do on a conflict. A list names the columns to update. */
  readonly action: 'nothing' | 'update' | readonly string[] | undefined;
  readonly returning: readonly Fragment[];
}

const TIMESTAMPS = ['created_at', 'updated_at'];

/** The insert as one statement, or as several if its values are too many for one. */
export function insertStatements(parts: InsertParts, most = MAX_PARAMETERS): Statement[] {
  const { rows, select, common, hasTimestamps } = parts;
  const columns = columnsOf(parts);
  const names = columns.length > 0 ? ` (${columns.map(quoteName).join(', ')})` : '';

  const cell = (values: unknown[], column: string, row?: Cells): string => {
    const value = common.has(column) ? common.get(column) : row?.get(column);
    if (value !== undefined) return operand(values, value);
    return hasTimestamps && TIMESTAMPS.includes(column) ? 'now()' : 'DEFAULT';
  };
  const statement = (source: Fragment, list = names) =>
    statementOf(
      (values) =>
        `INSERT INTO ${parts.table}${list} ${source(values)}${conflictClause(parts, columns)}` +
        clause(values, ' RETURNING ', parts.returning),
    );
  const batches = (batch: readonly Cells[]): Statement[] => {
    if (batch.length * columns.length <= most || batch.length === 1) {
      const whole = statement((values) => {
        const tuples = batch.map((row) =>
          columns.map((name) => cell(values, name, row)).join(', '),
        );
        return `VALUES (${tuples.join('), (')})`;
      });
      // Subqueries and RETURNING bring values of their own.
      if (whole.values.length <= most || batch.length === 1) return [whole];
    }
    const half = Math.ceil(batch.length / 2);
    return [...batches(batch.slice(0, half)), ...batches(batch.slice(half))];
  };

  if (select) {
    const added = columns.slice(parts.columns?.length);
    if (added.length === 0) return [statement(select)];
    const widened: Fragment = (values) => {
      const cells = added.map((column) => cell(values, column)).join(', ');
      return `SELECT "source".*, ${cells} FROM (${select(values)}) AS "source"`;
    };
    return [statement(widened)];
  }
  if (!rows) throw new RuleError('insertInto has no rows; call values()');
  if (rows.length > 0 && columns.length > 0) return batches(rows);
  // VALUES can hold neither no rows nor rows of no columns.
  return [statement(() => `SELECT FROM generate_series(1, ${rows.length})`, '')];
}

function columnsOf({ columns, rows = [], select, common, hasTimestamps }: InsertParts): string[] {
  const added = [...common.keys(), ...(hasTimestamps ? TIMESTAMPS : [])];
  if (select && !columns && added.length > 0) {
    throw new RuleError('insertInto needs its columns to add values to those of a select');
  }
  if (select && columns?.some((column) => common.has(column))) {
    throw new RuleError('insertInto has a column that both its select and commonValues fill');
  }
  const all = new Set(columns);
  for (const row of rows) {
    for (const column of row.keys()) {
      if (columns && !all.has(column) && !added.includes(column)) {
        throw new RuleError(`"${describe(column)}" is not among the columns given to insertInto`);
      }
      all.add(column);
    }
  }
  return [...new Set([...all, ...added])];
}

function conflictClause(parts: InsertParts, inserted: readonly string[]): string {
  const { conflict, action, hasTimestamps } = parts;
  if (!action) {
    if (conflict) throw new RuleError('onConflict needs doNothing() or doUpdate()');
    return '';
  }
  const opening = ` ON CONFLICT${conflict?.target ?? ''} DO`;
  if (action === 'nothing') return `${opening} NOTHING`;
  if (!conflict?.target) throw new RuleError('doUpdate needs onConflict(columns or constraint)');
  const isKept = (column: string) =>
    conflict.columns.includes(column) || (hasTimestamps && column === 'created_at');
  const updated = new Set(action === 'update' ? inserted.filter((name) => !isKept(name)) : action);
  if (hasTimestamps) updated.add('updated_at');
  // With only the key to write, writing it again lets RETURNING give the row.
  const names = (updated.size > 0 ? [...updated] : conflict.columns).map(quoteName);
  if (names.length === 0) return `${opening} NOTHING`;
  return `${opening} UPDATE SET ${names.map((name) => `${name} = EXCLUDED.${name}`).join(', ')}`;
}
