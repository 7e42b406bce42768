import { RuleError } from '../../mistakes/rule-error.js';
import { copyData } from '../../values/copy.js';
import { describe } from '../../values/printable.js';
import type { Statement } from '../session.js';

/** Gives a piece of SQL, and adds its values to those of the statement that it is part of. */
export type Fragment = (values: unknown[]) => string;

/** The key under which a select gives itself to the query that it is nested in. */
export const NESTED = Symbol('nested');

/** A select, as the query around it sees it. */
export interface Nested {
  readonly sql: Fragment;
  readonly alias: string | undefined;
}

/** A select that is used inside another query. */
export interface Subquery {
  readonly [NESTED]: Nested;
}

/** The protocol counts a statement's parameters in 16 bits. */
export const MAX_PARAMETERS = 65_535;

/** A lent function may lead to postgres.js, which refuses the last two. */
export const MAX_LENT_PARAMETERS = 65_533;

export const isSubquery = (value: unknown): value is Subquery =>
  typeof value === 'object' && value !== null && NESTED in value;

/** Adds a value to a statement, and gives its placeholder. */
export const bind = (values: unknown[], value: unknown): string => `$${values.push(value)}`;

/** Writes a value that went through `keep`: a placeholder, or a bracketed subquery. */
export const operand = (values: unknown[], value: unknown): string =>
  isSubquery(value) ? `(${value[NESTED].sql(values)})` : bind(values, value);

/** Checks a value and copies it, so that changing it later does not change the query. */
export function keep(name: string, value: unknown): unknown {
  checkValue(name, value);
  return typeof value !== 'object' || isSubquery(value) ? value : copyData(value);
}

function checkValue(name: string, value: unknown): void {
  if (value === undefined || typeof value === 'function' || typeof value === 'symbol') {
    const found = value === undefined ? 'undefined' : `a ${typeof value}`;
    throw new RuleError(`"${describe(name)}" is or holds ${found}, which SQL has no value for`);
  }
  if (!Array.isArray(value)) return;
  for (const member of value) {
    if (isSubquery(member)) throw new RuleError(`the list "${describe(name)}" holds a query`);
    checkValue(name, member);
  }
}

/** Writes `prefix` and then the fragments, or nothing if there are none. */
export function clause(
  values: unknown[],
  prefix: string,
  fragments: readonly Fragment[],
  separator = ', ',
): string {
  let text = '';
  for (const fragment of fragments) text += (text ? separator : prefix) + fragment(values);
  return text;
}

export function statementOf(fragment: Fragment): Statement {
  const values: unknown[] = [];
  return { text: fragment(values), values };
}
