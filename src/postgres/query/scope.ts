import { RuleError } from '../../mistakes/rule-error.js';
import type { Statement } from '../session.js';
import { clause, type Fragment, statementOf } from './fragment.js';
import { sqlList } from './template.js';

/** Which rows an update or a delete touches, and what it gives back of them. */
export interface Scope {
  readonly where: readonly Fragment[];
  readonly isForAll: boolean;
  readonly returning: readonly Fragment[];
}

export const NO_SCOPE: Scope = { where: [], isForAll: false, returning: [] };

export function renderScope(method: string, scope: Scope, values: unknown[]): string {
  if (scope.where.length === 0 && !scope.isForAll) {
    throw new RuleError(`${method} has no condition; call where(), or all() to mean every row`);
  }
  return (
    clause(values, ' WHERE ', scope.where, ' AND ') + clause(values, ' RETURNING ', scope.returning)
  );
}

/** A select with the columns of a RETURNING clause. */
export const returningShape = (table: string, returning: readonly Fragment[]): Statement =>
  statementOf((values) => `SELECT${clause(values, ' ', returning)} FROM ${table}`);

/** Adds to a RETURNING clause: every column, if none is named. */
export const addReturning = (earlier: readonly Fragment[], columns: readonly unknown[]) => [
  ...earlier,
  ...sqlList('returning', columns.length > 0 ? columns : ['*']),
];
