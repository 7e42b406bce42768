import type { ValueNode } from '../schema/run/node.js';
import type { Node } from './node.js';

const NUMERIC_TYPES = ['number', 'integer', 'bigint'];

/**
 * The input of an amount whose text is on another scale than its number. Described as the number,
 * 500 cents would arrive in a query as 500 dollars.
 */
export function scaledAmountOf({ voice }: ValueNode): Node | undefined {
  const { mode, type = '' } = voice;
  const { currency, minorUnits, percent } = mode.readings ?? {};
  if (!mode.coerce || !NUMERIC_TYPES.includes(type)) return undefined;
  if (percent) return { type: 'string', description: 'A percentage with its sign, such as 12%' };
  return minorUnits ? { type: 'string', description: `An amount in ${currency}` } : undefined;
}
