import { isPlainObject, listOf } from '../../values/kinds.js';
import type { Field, When } from './field.js';

/** Whether a fallback may replace the field's value: its own, or that of a branch or an alternative. */
export function mayCatch(field: Field): boolean {
  if (field.catch !== undefined) return true;
  if (field.conditions.length === 0 && !field.has('anyOf')) return false;
  if (field.mode.registries.rules.has('catch')) return false;
  // A set, since rules may be shared and may hold themselves.
  const layers = new Set<unknown>(field.sources);
  for (const layer of layers) {
    if (!isPlainObject(layer)) continue;
    if (layer.catch !== undefined) return true;
    for (const one of listOf(layer.anyOf)) layers.add(one);
    for (const when of listOf(layer.when) as (When | undefined)[]) {
      layers.add(when?.rules).add(when?.otherwise);
    }
  }
  return false;
}
