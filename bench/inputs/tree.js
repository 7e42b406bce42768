import { listOf, withEach } from './support.js';

/** Forty nodes, with two to four children to a parent. Leaves have no `children`. */
export function tree(index) {
  const nodes = listOf(40, (at) => ({ id: index * 40 + at + 1, name: `Category ${index}.${at}` }));
  for (let at = 1; at < nodes.length; at++) {
    const parent = nodes[Math.floor((at - 1) / (2 + (index % 3)))];
    parent.children ??= [];
    parent.children.push(nodes[at]);
  }
  return nodes[0];
}

const leaf = { id: 1, name: 'Leaf' };
const above = (node) => ({ ...leaf, children: [leaf, node] });
const badNodes = withEach(leaf, {
  id: [undefined, 0, 1.5],
  name: [undefined, 5],
  children: ['x', [null]],
});

export const treeMisses = badNodes.flatMap((node) => [node, above(above(above(node)))]);
