import type { Path } from '../../values/paths.js';
import { type Bound, holds, reach, SECRET } from './facts.js';
import { type Node, ValueNode } from './node.js';
import type { Bindings } from './slot.js';
import type { Whole } from './voice.js';

/** The node of a value that holds other rules, as its voice asks it. */
export class WholeNode implements Whole {
  constructor(readonly node: Node) {}

  isSecret(bindings: Bindings | undefined): boolean {
    return holds(this.node, SECRET, bindings);
  }

  partAt(path: Path, bindings: Bindings | undefined): Bound<ValueNode> | undefined {
    let found: Bound<Node> | undefined = { node: this.node, bindings };
    for (const key of path) {
      const holder: Bound<Node> | undefined =
        found && reach([found]).find(({ node }) => node.contents?.memberAt(key));
      found = holder && { ...holder, node: holder.node.contents?.memberAt(key) as Node };
    }
    return found?.node instanceof ValueNode ? (found as Bound<ValueNode>) : undefined;
  }
}
