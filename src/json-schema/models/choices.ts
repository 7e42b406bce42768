// Providers read no `allOf`, and nothing beside an `anyOf` or a `$ref`. These take a node apart.
import { listOf } from '../../values/kinds.js';
import { and } from '../intersect.js';
import { isAnnotation, mayBe, type Node, NULL, pick, TYPE_OF_KEYWORD, without } from '../node.js';
import { isPrimitive, type Subset } from './subsets.js';

/** The node without its `allOf`, and then each schema that was in it. */
export const conjunctsOf = (node: Node): Node[] => [
  without(node, 'allOf'),
  ...(node.allOf ?? []).flatMap(conjunctsOf),
];

/** Takes a keyword out of the node or its `allOf`. Gives its value, and all else that must hold. */
export function takeOut<Value>(node: Node, keyword: string): [Value, Node] | undefined {
  const parts = conjunctsOf(node);
  const holder = parts.find((part) => keyword in part);
  if (!holder) return undefined;
  const rest = parts.map((part) => (part === holder ? without(part, keyword) : part));
  return [holder[keyword] as Value, and(...rest)];
}

export const annotationsOf = (node: Node): Node => pick(node, isAnnotation);
export const constraintsOf = (node: Node): Node => pick(node, (keyword) => !isAnnotation(keyword));

/** The node's alternatives, each with all that the node asks. */
export function choicesOf(node: Node): Node[] | undefined {
  const [choices, rest] = takeOut<Node[]>(node, 'oneOf') ?? takeOut<Node[]>(node, 'anyOf') ?? [];
  const shared = constraintsOf(without(rest ?? {}, 'discriminator'));
  return choices?.map((choice) => and(choice, shared));
}

/** The node once for each of its types, if the provider does not take them together. */
export function splitByType(node: Node, { types: allowed }: Subset): Node[] | undefined {
  const types = listOf(node.type ?? []);
  const constraints = constraintsOf(node);
  // @ai-sdk/google turns a list of types into an `anyOf`, and leaves the other keywords beside it.
  const isMixed =
    types.filter((type) => type !== 'null').length > 1 && Object.keys(constraints).length > 1;
  const isRefused = allowed === 'one' || (allowed === 'nullable' && isMixed);
  if (types.length < 2 || !(isRefused || node.enum?.every(isPrimitive) === false)) return undefined;
  return types.map((type) => {
    if (type === 'null' && mayBe(node, type)) return NULL;
    const isFormatIdle = type !== 'string' && types.includes('string');
    return and(isFormatIdle ? without(constraints, 'format') : constraints, { type });
  });
}

const SIMPLE_TYPES = ['string', 'number', 'boolean', 'null'];

/** For a node without a `type`. Rules such as `min` refuse the types that their keywords ignore. */
export function likelyTypes(node: Node): string[] {
  const meant = Object.keys(node).map((keyword) => TYPE_OF_KEYWORD.get(keyword));
  if (node.properties) return ['object'];
  const types = SIMPLE_TYPES.filter((type) => mayBe(node, type));
  const isBounded = types.some((type) => meant.includes(type));
  return isBounded ? types.filter((type) => type === 'null' || meant.includes(type)) : types;
}
