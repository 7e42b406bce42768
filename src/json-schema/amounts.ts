import type { Field } from '../schema/plan/field.js';
import type { Node } from './node.js';

const NUMERIC_TYPES = ['number', 'integer', 'bigint'];

/**
 * The input of an amount whose text is on another scale than its number. Described as the number,
 * 500 cents would arrive in a query as 500 dollars.
 */
export function scaledAmountOf({ inner, type = '' }: Field): Node | undefined {
  const { currency, minorUnits, percent } = inner.readings ?? {};
  if (!inner.coerce || !NUMERIC_TYPES.includes(type)) return undefined;
  if (percent) return { type: 'string', description: 'A percentage with its sign, such as 12%' };
  return minorUnits ? { type: 'string', description: `An amount in ${currency}` } : undefined;
}
