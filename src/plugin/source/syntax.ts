// Small questions about a syntax tree whose nodes know their parents.
import type {
  ArrowFunctionExpression,
  CallExpression,
  Function as FunctionSyntax,
  Node,
} from 'oxc-parser';

export type { Node };
export type Call = CallExpression;
export type FunctionNode = ArrowFunctionExpression | FunctionSyntax;
export type NodeOf<Type extends Node['type']> = Extract<Node, { type: Type }>;

/** Nodes that give the value of the expression in them. */
const WRAPPERS = new Set([
  'ChainExpression',
  'ParenthesizedExpression',
  'TSAsExpression',
  'TSInstantiationExpression',
  'TSNonNullExpression',
  'TSSatisfiesExpression',
  'TSTypeAssertion',
]);

export const parentOf = (node: Node) => node.parent as Node;

/** What a wrapper holds, or `undefined` for any other node. */
export const wrappedBy = (node: Node): Node | undefined =>
  WRAPPERS.has(node.type) ? (node as { expression: Node }).expression : undefined;

/** An expression without its brackets and type assertions. */
export function bare(node: Node): Node {
  const inner = wrappedBy(node);
  return inner ? bare(inner) : node;
}

/** An expression with its brackets and type assertions. */
export const whole = (node: Node): Node =>
  WRAPPERS.has(parentOf(node).type) ? whole(parentOf(node)) : node;

export const isFunctionNode = (node: Node): node is FunctionNode =>
  node.type === 'ArrowFunctionExpression' ||
  node.type === 'FunctionExpression' ||
  node.type === 'FunctionDeclaration';

export function enclosingFunction(node: Node): FunctionNode | undefined {
  for (let at = node.parent; at; at = at.parent) if (isFunctionNode(at)) return at;
  return undefined;
}

export const contains = (outer: Node, inner: Node) =>
  outer.start <= inner.start && inner.end <= outer.end;

/** The text of a literal string or number. */
export function literalText(expression: Node): string | undefined {
  const node = bare(expression);
  if (node.type === 'TemplateLiteral' && node.expressions.length === 0) {
    return node.quasis[0]?.value.cooked ?? undefined;
  }
  const isKey = node.type === 'Literal' && ['string', 'number'].includes(typeof node.value);
  return isKey ? String(node.value) : undefined;
}

export const nameOf = (node: Node) => (node.type === 'Identifier' ? node.name : literalText(node));

/** The key of a member expression or a property, if it is written out. */
export function keyOf(node: Node): string | undefined {
  if (!('computed' in node)) return undefined;
  const key =
    (node.type === 'MemberExpression' ? node.property : (node as { key?: Node }).key) ?? node;
  if (key.type === 'PrivateIdentifier') return `#${key.name}`;
  return node.computed ? literalText(key) : nameOf(key);
}

/** The call that calls this expression. */
export function callOf(callee: Node): Call | undefined {
  const outer = whole(callee);
  const parent = parentOf(outer);
  return parent.type === 'CallExpression' && parent.callee === outer ? parent : undefined;
}

/** The member expression that reads from this expression. */
export function memberOf(object: Node): NodeOf<'MemberExpression'> | undefined {
  const outer = whole(object);
  const parent = parentOf(outer);
  return parent.type === 'MemberExpression' && parent.object === outer ? parent : undefined;
}

/** The `a` of `a.b().c`. */
export function rootOf(expression: Node): Node {
  const node = bare(expression);
  if (node.type === 'MemberExpression') return rootOf(node.object);
  return node.type === 'CallExpression' ? rootOf(node.callee) : node;
}

/** Whether a name or member is assigned to, or deleted. */
export function isWritten(target: Node): boolean {
  const node = whole(target);
  const parent = parentOf(node);
  switch (parent.type) {
    case 'AssignmentExpression':
    case 'AssignmentPattern':
    case 'ForInStatement':
    case 'ForOfStatement':
      return parent.left === node;
    case 'UnaryExpression':
      return parent.operator === 'delete';
    case 'Property':
      return parent.value === node && parentOf(parent).type === 'ObjectPattern';
    default:
      return ['UpdateExpression', 'ArrayPattern', 'RestElement'].includes(parent.type);
  }
}

/** The names that a pattern declares. */
export function namesIn(pattern: Node | null): NodeOf<'Identifier'>[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern];
    case 'ObjectPattern':
      return (pattern.properties as Node[]).flatMap(namesIn);
    case 'ArrayPattern':
      return (pattern.elements as (Node | null)[]).flatMap(namesIn);
    case 'Property':
      return namesIn(pattern.value);
    case 'AssignmentPattern':
      return namesIn(pattern.left);
    case 'RestElement':
      return namesIn(pattern.argument);
    case 'TSParameterProperty':
      return namesIn(pattern.parameter);
    default:
      return [];
  }
}
