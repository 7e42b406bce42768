import { RulesLowering } from '../schema/lower/object.js';
import type { Shape } from '../schema/lower/shape.js';
import { Reference } from '../schema/nodes/reference.js';
import type { Node as RulesNode } from '../schema/run/node.js';
import type { Place } from '../schema/run/place.js';

/** Remembers what each node was made from. A schema's `meta` and identity are no part of its node. */
export class ShapeLowering extends RulesLowering {
  readonly shapes = new WeakMap<RulesNode, Shape>();

  constructor() {
    super(false);
  }

  override shape(shape: Shape, place: Place): RulesNode {
    const node = super.shape(shape, place);
    if (node instanceof Reference) this.shapes.set(node, shape);
    return node;
  }

  protected override merged(shape: Shape, place: Place): RulesNode {
    const node = super.merged(shape, place);
    this.shapes.set(node, shape);
    return node;
  }
}
