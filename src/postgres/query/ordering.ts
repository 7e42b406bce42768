import { RuleError, wrongArgument } from '../../mistakes/rule-error.js';
import { isPlainObject } from '../../values/kinds.js';
import type { Fragment } from './fragment.js';
import { quoteColumn } from './names.js';

type LowerDirection = `${'asc' | 'desc'}${'' | ' nulls first' | ' nulls last'}`;

/** Which way a column sorts. */
export type Direction = LowerDirection | Uppercase<LowerDirection>;

const DIRECTION = /^(?:asc|desc)(?: nulls (?:first|last))?$/i;

/** The terms of an ORDER BY, from directions by column. Both may be a user's input. */
export function orderingOf(directions: unknown): Fragment[] {
  if (!isPlainObject(directions)) {
    throw new RuleError(wrongArgument('orderBy', 'SQL text or a plain object', directions));
  }
  return Object.entries(directions).map(([column, direction]) => {
    if (typeof direction !== 'string' || !DIRECTION.test(direction)) {
      const expected = 'asc or desc, perhaps with nulls first or nulls last';
      throw new RuleError(wrongArgument('orderBy', expected, direction));
    }
    const term = `${quoteColumn(column)} ${direction.toUpperCase()}`;
    return () => term;
  });
}
