// What a provider does not take, a model can still read in the description.
import { isAnnotation, type Node, pick, withoutBigints } from '../node.js';
import { keeps, type Subset } from './subsets.js';

const isWorthTelling = (keyword: string) =>
  !isAnnotation(keyword) || keyword === 'default' || keyword === 'examples';

/** The node, with the keywords of the others added to its description. */
export function telling(node: Node, ...others: Node[]): Node {
  const notes = others
    .flatMap((other) => Object.entries(other))
    .filter(([keyword]) => isWorthTelling(keyword))
    .map(([keyword, value]) => `${keyword}: ${JSON.stringify(value, withoutBigints)}`)
    .join(', ');
  if (!notes) return node;
  return { ...node, description: node.description ? `${node.description} (${notes})` : notes };
}

/** The keywords that the provider takes. The rest are told, as are all those of `others`. */
export function keptOrTold(subset: Subset, node: Node, ...others: Node[]): Node {
  const isKept = (keyword: string) => keeps(subset, keyword, node[keyword]);
  const rest = pick(node, (keyword) => !isKept(keyword));
  return telling(pick(node, isKept), rest, ...others);
}
