// What an expression may stand for, found without evaluating anything.
import { DERIVERS, MAKERS } from '../library.js';

import { coreNameOf, exportNamesOf, exportOf, moduleGivenBy, originOf, usesOf } from './origin.js';
import { type Binding, bindingOf, returnedBy } from './scopes.js';
import {
  bare,
  callOf,
  type FunctionNode,
  isFunctionNode,
  keyOf,
  type Node,
  type NodeOf,
  namesIn,
  parentOf,
  rootOf,
  whole,
} from './syntax.js';

/** In a large program, nearly everything can be traced to everything else. */
const MAX_TRAIL = 60;

/** The expressions that may have made this one's value. Where the trail ends, the last one on it. */
export function definitionsOf(expression: Node, known = new Map<Node, Node[]>()): Node[] {
  const node = bare(expression);
  if (!known.has(node)) {
    // Set first, since variables may be assigned to each other in a circle.
    known.set(node, []);
    const trace = (one: Node) => definitionsOf(one, known);
    const earlier = known.size > MAX_TRAIL ? [] : stepBack(node, trace);
    // A parameter may have callers that are out of sight.
    const isOpen = earlier.length === 0 || bindingOf(node)?.kind === 'other';
    known.set(node, [...new Set(earlier.flatMap(trace)), ...(isOpen ? [node] : [])]);
  }
  return known.get(node) as Node[];
}

function stepBack(node: Node, trace: (node: Node) => Node[]): Node[] {
  const origin = originOf(node);
  if (origin) return origin.kind === 'binding' ? valuesGivenTo(origin.binding, trace) : [];
  switch (node.type) {
    case 'ConditionalExpression':
      return [node.consequent, node.alternate];
    case 'AwaitExpression':
      return [node.argument];
    case 'LogicalExpression':
      return [node.left, node.right];
    case 'MemberExpression':
      return node.object.type === 'ThisExpression'
        ? classFieldsFor(node)
        : membersIn(node.object, keyOf(node), trace);
    case 'CallExpression':
      return trace(node.callee).filter(isFunctionNode).flatMap(resultsOf);
    default:
      return [];
  }
}

function valuesGivenTo(binding: Binding, trace: (node: Node) => Node[]): Node[] {
  const { declaration, kind, writes } = binding;
  if (declaration.type === 'ExportDefaultDeclaration') return [declaration.declaration];
  if (kind === 'definition') return [declaration];
  if (isFunctionNode(declaration)) return argumentsFor(binding, declaration, trace);
  const assigned = writes.flatMap((name) => {
    const parent = parentOf(whole(name));
    return parent.type === 'AssignmentExpression' ? parent.right : [];
  });
  if (declaration.type !== 'VariableDeclarator' || !declaration.init) return assigned;
  return [...partsFor(binding, declaration.id, declaration.init, trace), ...assigned];
}

/** What one name in a pattern gets of the value that the pattern is given. */
function partsFor(
  name: Binding,
  pattern: Node,
  value: Node,
  trace: (node: Node) => Node[],
): Node[] {
  if (pattern.type === 'AssignmentPattern') return partsFor(name, pattern.left, value, trace);
  if (pattern.type !== 'ObjectPattern') return bindingOf(pattern) === name ? [value] : [];
  return pattern.properties.flatMap((one) =>
    one.type === 'Property' && namesIn(one).some((id) => bindingOf(id) === name)
      ? membersIn(value, keyOf(one), trace).flatMap((part) =>
          partsFor(name, one.value, part, trace),
        )
      : [],
  );
}

function membersIn(
  object: Node,
  key: string | undefined,
  trace: (node: Node) => Node[],
  opened = new Set<Node>(),
): Node[] {
  return trace(object).flatMap((holder): Node[] => {
    // An object may be spread into its own successor.
    if (opened.has(holder)) return [];
    opened.add(holder);
    const module = moduleGivenBy(holder);
    if (module) {
      const origins = (key === undefined ? exportNamesOf(module) : [key]).map((name) =>
        exportOf(module, name),
      );
      return origins.flatMap((one) =>
        one?.kind === 'binding' ? valuesGivenTo(one.binding, trace) : [],
      );
    }
    if (holder.type === 'JSXOpeningElement')
      return propsIn(holder, key, (spread) => membersIn(spread, key, trace, opened));
    if (holder.type === 'ArrayExpression') return holder.elements.filter((one) => one !== null);
    if (holder.type === 'CallExpression' && globalNameOf(holder.callee) === 'Object.freeze') {
      return holder.arguments.flatMap((frozen) => membersIn(frozen, key, trace, opened));
    }
    if (holder.type !== 'ObjectExpression') return [];
    return holder.properties.flatMap((one) => {
      if (one.type === 'SpreadElement') return membersIn(one.argument, key, trace, opened);
      return key === undefined || (keyOf(one) ?? key) === key ? one.value : [];
    });
  });
}

function propsIn(
  { attributes }: NodeOf<'JSXOpeningElement'>,
  key: string | undefined,
  inSpread: (object: Node) => Node[],
): Node[] {
  return attributes.flatMap((one) => {
    if (one.type === 'JSXSpreadAttribute') return inSpread(one.argument);
    const isNamed = key === undefined || one.name.name === key;
    return isNamed && one.value?.type === 'JSXExpressionContainer' ? one.value.expression : [];
  });
}

/** What the calls of a function give for one of its parameters. A JSX tag stands for its props. */
function argumentsFor(parameter: Binding, fn: FunctionNode, trace: (node: Node) => Node[]): Node[] {
  const holder = fn.type === 'FunctionDeclaration' ? fn : parentOf(whole(fn));
  const named = 'id' in holder && holder.id ? bindingOf(holder.id) : undefined;
  return (named ? usesOf(named) : [fn]).flatMap((use) => {
    const tag = parentOf(use);
    const args: Node[] = tag.type === 'JSXOpeningElement' ? [tag] : (callOf(use)?.arguments ?? []);
    return fn.params.flatMap((param, at) =>
      args[at] ? partsFor(parameter, param, args[at], trace) : [],
    );
  });
}

/** The first values of the fields that `this.name` may be. */
function classFieldsFor(member: Node): Node[] {
  let body: Node | null | undefined = member;
  while (body && body.type !== 'ClassBody') body = body.parent;
  return (body?.body ?? []).flatMap((field) =>
    field.type === 'PropertyDefinition' && keyOf(field) === keyOf(member)
      ? (field.value ?? [])
      : [],
  );
}

const resultsOf = (fn: FunctionNode): readonly Node[] =>
  fn.body && fn.body.type !== 'BlockStatement' ? [fn.body] : returnedBy(fn);

/** `Object.keys` or `Set`, unless the module has a name of its own like that. */
export function globalNameOf(expression: Node): string | undefined {
  const node = bare(expression);
  if (node.type === 'Identifier') return bindingOf(node) ? undefined : node.name;
  const object = node.type === 'MemberExpression' && globalNameOf(node.object);
  return object ? `${object}.${keyOf(node)}` : undefined;
}

/** The name of the function or method by which this call makes a schema, if it does. */
export function makerOf(node: Node, seen = new Set<Node>()): string | undefined {
  if (node.type !== 'CallExpression' || seen.has(node)) return undefined;
  seen.add(node);
  const name = coreNameOf(node.callee);
  if (name !== undefined) return MAKERS.includes(name) ? name : undefined;
  const method = keyOf(node.callee);
  if (node.callee.type !== 'MemberExpression' || !method || !DERIVERS.includes(method))
    return undefined;
  return mayBeSchema(node.callee.object, seen) ? method : undefined;
}

export const mayBeSchema = (node: Node, seen = new Set<Node>()): boolean =>
  definitionsOf(node).some((one) => makerOf(one, seen) !== undefined);

/** The specifiers of the imports that an expression like `z.string().min(1)` starts from. */
export function importsBehind(node: Node, seen = new Set<Node>()): (string | undefined)[] {
  const root = rootOf(node);
  const origin = originOf(root);
  if (origin?.kind === 'unread') return [origin.specifier];
  if (seen.has(root) || seen.size > MAX_TRAIL) return [undefined];
  seen.add(root);
  const earlier = definitionsOf(root).filter((one) => one !== root);
  return earlier.length > 0 ? earlier.flatMap((one) => importsBehind(one, seen)) : [undefined];
}
