// A header or a path parameter is one text. OpenAPI writes a list there as `a,b`, which the rules
// read as one member unless `coerce` has a `split`.
import type { Field } from '../schema/plan/field.js';
import { and } from './intersect.js';
import type { Node } from './node.js';

/** The form of a field whose value arrives as one text. */
export function inOneText(node: Node, field: Field): Node {
  const separator = field.inner.readings?.split;
  const isList = field.type === 'array' || field.has('isArray');
  if (!isList || separator === ',') return node;
  if (separator === undefined) return and(node, { maxItems: 1 });
  return { type: 'string', description: `A list, separated by ${JSON.stringify(separator)}` };
}

/** Whether a default could be sent in that form. Pages fill their inputs with it. */
export function fitsOneText(fallback: unknown, field: Field): boolean {
  const separator = field.inner.readings?.split;
  if (!Array.isArray(fallback) || separator === ',') return true;
  return separator === undefined && fallback.length <= 1;
}
