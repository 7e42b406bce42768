// One walk over a module, which gives each node its parent and each name its declaration.
import {
  enclosingFunction,
  isFunctionNode,
  isWritten,
  type Node,
  type NodeOf,
  namesIn,
  parentOf,
} from './syntax.js';

export interface Binding {
  readonly name: string;
  /** `other` is for what has no value until the program runs, such as a parameter. */
  readonly kind: 'const' | 'let' | 'var' | 'definition' | 'import' | 'other';
  /** A declarator, an import's specifier, or the function, class, enum or default export itself. */
  readonly declaration: Node;
  readonly reads: Node[];
  /** Assignments, and declarations after the first. */
  readonly writes: Node[];
}

interface Scope {
  readonly names: Map<string, Binding>;
  readonly outer: Scope | undefined;
  readonly holdsVars: boolean;
}

export interface Scopes {
  readonly topLevel: ReadonlyMap<string, Binding>;
  /** Every node that runs, each after those inside it. */
  readonly nodes: readonly Node[];
}

const bindings = new WeakMap<Node, Binding>();

/** What a name declares or refers to; `undefined` for a global. */
export const bindingOf = (name: Node) => bindings.get(name);

const returns = new WeakMap<Node, Node[]>();

/** The expressions in a function's own `return` statements. */
export const returnedBy = (fn: Node): Node[] => returns.get(fn) ?? [];

const TYPE_KEYS = /^(?:type(?:Annotation|Arguments|Parameters)|returnType|superType|implements)/;
const TYPE_NODES = /^TS(?:Interface|TypeAlias|Declare|IndexSignature|Abstract|EmptyBody)/;
const BLOCKS =
  /^(?:BlockStatement|For\w*Statement|SwitchStatement|CatchClause|Class[DE]|TSEnumBody)/;

function isTypeOnly(node: Node): boolean {
  const { declare, importKind, exportKind } = node as unknown as Record<string, unknown>;
  return TYPE_NODES.test(node.type) || !!declare || importKind === 'type' || exportKind === 'type';
}

function isReference(name: Node, key: string): boolean {
  const parent = parentOf(name);
  if (name.type === 'JSXIdentifier') {
    return key === 'object' || (parent.type === 'JSXOpeningElement' && !/^[a-z]/.test(name.name));
  }
  if (key === 'key' || key === 'property') return 'computed' in parent && parent.computed;
  if (parent.type === 'ExportSpecifier') {
    return key === 'local' && !(parentOf(parent) as NodeOf<'ExportNamedDeclaration'>).source;
  }
  return !['label', 'meta', 'imported', 'exported', 'id'].includes(key);
}

export function readScopes(program: Node, childKeys: Record<string, string[]>): Scopes {
  const top: Scope = { names: new Map(), outer: undefined, holdsVars: true };
  const nodes: Node[] = [];
  const references: [NodeOf<'Identifier' | 'JSXIdentifier'>, Scope][] = [];

  function declare(pattern: Node | null, kind: Binding['kind'], declaration: Node, scope: Scope) {
    for (const id of namesIn(pattern)) {
      const earlier = scope.names.get(id.name);
      earlier?.writes.push(id);
      const binding = earlier ?? { name: id.name, kind, declaration, reads: [], writes: [] };
      scope.names.set(id.name, binding);
      bindings.set(id, binding);
    }
  }

  function declareIn(node: Node, outer: Scope, inner: Scope): void {
    if (isFunctionNode(node)) for (const param of node.params) declare(param, 'other', node, inner);
    switch (node.type) {
      case 'VariableDeclaration': {
        let scope = outer;
        while (node.kind === 'var' && !scope.holdsVars) scope = scope.outer as Scope;
        const kind = node.kind.endsWith('using') ? 'other' : (node.kind as Binding['kind']);
        for (const one of node.declarations) declare(one.id, kind, one, scope);
        break;
      }
      case 'FunctionDeclaration':
      case 'ClassDeclaration':
      case 'TSEnumDeclaration':
        declare(node.id, 'definition', node, outer);
        break;
      case 'FunctionExpression':
      case 'ClassExpression':
        if (node.id && !inner.names.has(node.id.name)) declare(node.id, 'definition', node, inner);
        break;
      case 'ImportSpecifier':
      case 'ImportDefaultSpecifier':
      case 'ImportNamespaceSpecifier':
        declare(node.local, 'import', node, outer);
        break;
      case 'CatchClause':
        declare(node.param, 'other', node, inner);
        break;
      case 'TSEnumMember':
      case 'TSModuleDeclaration':
      case 'TSImportEqualsDeclaration':
        declare(node.id, 'other', node, outer);
    }
  }

  function visit(node: Node, outer: Scope): void {
    const holdsVars =
      isFunctionNode(node) || node.type === 'StaticBlock' || node.type === 'TSModuleBlock';
    const scope =
      holdsVars || BLOCKS.test(node.type) ? { names: new Map(), outer, holdsVars } : outer;
    declareIn(node, outer, scope);
    for (const key of childKeys[node.type] ?? []) {
      if (TYPE_KEYS.test(key)) continue;
      const held = (node as unknown as Record<string, Node | Node[] | null>)[key];
      for (const child of Array.isArray(held) ? held : [held]) {
        if (!child || isTypeOnly(child)) continue;
        (child as { parent: Node }).parent = node;
        const isName = child.type === 'Identifier' || child.type === 'JSXIdentifier';
        if (isName && !bindings.has(child) && isReference(child, key))
          references.push([child, scope]);
        visit(child, scope);
      }
    }
    const fn = node.type === 'ReturnStatement' && node.argument && enclosingFunction(node);
    if (fn) returns.set(fn, [...returnedBy(fn), node.argument as Node]);
    nodes.push(node);
  }

  visit(program, top);
  // Only now, since a name may be used above its declaration.
  for (const [name, innermost] of references) {
    let scope: Scope | undefined = innermost;
    while (scope && !scope.names.has(name.name)) scope = scope.outer;
    const binding = scope?.names.get(name.name);
    if (!binding) continue;
    bindings.set(name, binding);
    (isWritten(name) ? binding.writes : binding.reads).push(name);
  }
  return { topLevel: top.names, nodes };
}
