import { RuleError, wrongArgument } from '../../mistakes/rule-error.js';
import { isPlainObject } from '../../values/kinds.js';
import { bind, type Fragment, isSubquery, keep, operand } from './fragment.js';
import { quoteColumn } from './names.js';
import { sqlClause } from './template.js';

/** Values by column. `null` is `IS NULL`, a list or a select is membership, the rest is equality. */
export type Match = Readonly<Record<string, unknown>>;

/** Adds to `conditions`. Each one is safe to join with AND, and `{}` adds none. */
export function addConditions(
  method: string,
  conditions: readonly Fragment[],
  condition: unknown,
  params: unknown,
): Fragment[] {
  const all = conditions.slice();
  if (typeof condition === 'string') {
    const sql = sqlClause(method, condition, params);
    all.push((values) => `(${sql(values)})`);
  } else if (isPlainObject(condition)) {
    for (const key of Object.keys(condition)) {
      all.push(matching(quoteColumn(key), keep(key, condition[key])));
    }
  } else {
    throw new RuleError(wrongArgument(method, 'SQL text or a plain object', condition));
  }
  return all;
}

function matching(column: string, value: unknown): Fragment {
  if (value === null) return () => `${column} IS NULL`;
  if (isSubquery(value)) return (values) => `${column} IN ${operand(values, value)}`;
  if (!Array.isArray(value)) return (values) => `${column} = ${bind(values, value)}`;
  const isMember: Fragment = (values) => `${column} = ANY (${bind(values, value)})`;
  return value.includes(null) ? (values) => `(${isMember(values)} OR ${column} IS NULL)` : isMember;
}
