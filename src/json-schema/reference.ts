import type { Place } from '../schema/place.js';
import type { Node, ShapeNode } from '../schema/plan/nodes.js';
import { Planner } from '../schema/plan/planner.js';
import type { Shape } from '../schema/plan/shape.js';
import type { Site } from './conversion.js';

/** Rules merged with themselves say nothing new, and would double at each level of a recursion. */
export class OnceEachPlanner extends Planner {
  override shape(shape: Shape, place: Place): ShapeNode {
    const once = <Part>(parts: readonly Part[]) => [...new Set(parts)];
    const { parts, pending, variants } = shape;
    return super.shape(
      { ...shape, parts: once(parts), pending: once(pending), variants: once(variants) },
      place,
    );
  }
}

/** The node that has the rules: past `fields` functions, and past what concerns only a call. */
export interface Followed {
  readonly node: Node;
  /** Stands for it in the search for recursion. */
  readonly identity: Node;
  /** The function on the way that makes new rules each time. */
  readonly maker?: unknown;
}

export function followReferences(start: Node, site: Site): Followed {
  if (start.kind === 'options') return followReferences(start.next, site);
  if (start.kind === 'root' && start.hasOnlyFields) {
    return followReferences(start.object(site.place), site);
  }
  if (start.kind !== 'reference') return { node: start, identity: start };
  const { makers } = site.conversion;
  const rules = makers.rulesOf(start.given as () => unknown);
  const found = followReferences(start.planWith(start.planner, rules, site.place), site);
  return makers.has(start.given) ? { ...found, identity: start, maker: start.given } : found;
}
