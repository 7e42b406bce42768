import { listOf } from '../values/kinds.js';
import { and } from './intersect.js';
import {
  ANY,
  groupOf,
  hasOnly,
  isAnnotation,
  isAny,
  isNever,
  isSame,
  mayBe,
  NEVER,
  type Node,
  NULL,
  pick,
  TYPE_OF_KEYWORD,
  unique,
} from './node.js';

/** Passes what any of the nodes passes. */
export function or(...nodes: Node[]): Node {
  const flat = nodes.flatMap((node) => (hasOnly(node, 'anyOf') ? (node.anyOf as Node[]) : [node]));
  const anyOf = unique(flat.filter((node) => !isNever(node)));
  if (anyOf.some(isAny)) return ANY;
  return anyOf.length > 1 ? { anyOf } : (anyOf[0] ?? NEVER);
}

/** As `or`, with the annotations that both have on the outside, where a page looks for them. */
export function either(a: Node, b: Node): Node {
  const isNote = (keyword: string) => isAnnotation(keyword) && isSame(a[keyword], b[keyword]);
  const bare = (node: Node) => pick(node, (keyword) => !isNote(keyword));
  return { ...or(bare(a), bare(b)), ...pick(a, isNote) };
}

const ignoresNull = (keyword: string, node: Node) =>
  TYPE_OF_KEYWORD.has(keyword) ||
  ['type', 'enum', 'format'].includes(keyword) ||
  isAnnotation(keyword) ||
  (keyword === 'not' && !mayBe(node.not as Node, 'null')) ||
  (keyword === 'allOf' && node.allOf?.every(passesNull)) ||
  (['if', 'then', 'else'].includes(keyword) && passesNull(node[keyword] as Node));

const passesNull = (node: Node): boolean =>
  !('type' in node || 'enum' in node) && Object.keys(node).every((name) => ignoresNull(name, node));

export function withNull(node: Node): Node {
  if (!Object.keys(node).every((keyword) => ignoresNull(keyword, node))) return or(node, NULL);
  return {
    ...node,
    ...(node.type && { type: unique([...listOf(node.type), 'null']) }),
    ...(node.enum && { enum: unique([...node.enum, null]) }),
  };
}

export function withoutNull(node: Node): Node {
  if (!mayBe(node, 'null')) return node;
  if (node.type) return and(node, { type: listOf(node.type).filter((type) => type !== 'null') });
  if (node.enum) return and(node, { enum: node.enum.filter((value) => value !== null) });
  if (hasOnly(node, 'anyOf')) return or(...(node.anyOf as Node[]).map(withoutNull));
  return and(node, { not: NULL });
}

/** One of two nodes, as a test decides. Without a test, either. */
export function choose(test: Node | undefined, yes: Node, no: Node): Node {
  if (!test || isSame(yes, no)) return or(yes, no);
  if (isAny(test)) return yes;
  if (isNever(test)) return no;
  const branches = Object.entries({ yes, no }).filter(([, node]) => !isAny(node));
  const named = branches.map(([name, node]) => [name === 'yes' ? 'then' : 'else', node]);
  return { if: test, ...Object.fromEntries(named) };
}

/** What two nodes share, and what each adds to that. */
export function factor(a: Node, b: Node): [shared: Node, restOfA: Node, restOfB: Node] {
  const shared = pick(a, (keyword) => groupOf(keyword).every((name) => isSame(a[name], b[name])));
  if (a.type && b.type && !shared.type)
    shared.type = unique([...listOf(a.type), ...listOf(b.type)]);
  const restOf = (node: Node) => {
    const rest = pick(
      node,
      (keyword) => !isSame(listOf(shared[keyword]), listOf(node[keyword])) || !(keyword in shared),
    );
    // Strict validators want a `type` beside the keywords that depend on it.
    return isAny(rest) || !node.type ? rest : { type: node.type, ...rest };
  };
  return [shared, restOf(a), restOf(b)];
}
