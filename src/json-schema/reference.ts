import type { Shape } from '../schema/lower/shape.js';
import { OptionsNode } from '../schema/nodes/nested-schema.js';
import { Reference } from '../schema/nodes/reference.js';
import { Root } from '../schema/nodes/root.js';
import type { Node as RulesNode } from '../schema/run/node.js';
import type { Site } from './conversion.js';

/** The node that has the rules: past `fields` functions, and past what concerns only a call. */
export interface Followed {
  readonly node: RulesNode;
  /** Stands for it in the search for recursion. */
  readonly identity: RulesNode;
  /** The function on the way that makes new rules each time. */
  readonly maker?: unknown;
}

export function followReferences(start: RulesNode, site: Site): Followed {
  if (start instanceof OptionsNode) return followReferences(start.inner, site);
  if (start instanceof Root && start.fields) {
    return followReferences(start.fields.get(site.place), site);
  }
  if (!(start instanceof Reference)) return { node: start, identity: start };
  const { makers, lowering } = site.conversion;
  const shape = lowering.shapes.get(start) as Shape;
  const pending = [...new Set(shape.pending)].map((one) =>
    typeof one === 'function' ? makers.rulesOf(one as () => unknown) : one,
  );
  const found = followReferences(lowering.shape({ ...shape, pending }, site.place), site);
  const maker = start.sources.find((one) => makers.has(one));
  return maker ? { ...found, identity: start, maker } : found;
}
