import { MAIN } from '../library.js';
import type { Tools } from '../tools.js';
import { type Binding, bindingOf, readScopes } from './scopes.js';
import { bare, literalText, type Node, nameOf, namesIn } from './syntax.js';

/** Another module's export, or without a `name` that whole module. */
export interface Imported {
  readonly specifier: string;
  readonly name: string | undefined;
}

export interface Request {
  readonly specifier: string;
  /** The declaration, or the call of `import` or `require`. */
  readonly node: Node;
  readonly isStatic: boolean;
}

export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

const modules = new WeakMap<Node, Module>();

export function moduleOf(node: Node): Module {
  let top = node;
  while (top.parent) top = top.parent;
  return modules.get(top) as Module;
}

export function placeOf(node: Node): Place {
  const { file, code } = moduleOf(node);
  const lines = code.slice(0, node.start).split('\n');
  return { file, line: lines.length, column: (lines.at(-1) as string).length + 1 };
}

/** A node's source, short enough for a report. */
export function textOf(node: Node): string {
  const text = moduleOf(node).code.slice(node.start, node.end).replace(/\s+/g, ' ');
  return text.length > 40 ? `${text.slice(0, 39)}…` : text;
}

export const fileOf = (id: string) => id.replace(/\?.*/s, '');

/** One parsed file. If it has syntax errors it is empty: the bundler will report them. */
export class Module {
  readonly file: string;
  readonly statements: readonly Node[] = [];
  readonly nodes: readonly Node[] = [];
  readonly imports: readonly Binding[] = [];
  readonly comments: readonly string[] = [];
  readonly isEsm: boolean = false;
  readonly requests: Request[] = [];
  readonly exports = new Map<string, Binding | Imported>();
  /** The specifiers of its `export *`. */
  readonly stars: string[] = [];
  /** The module behind each specifier, once the graph has linked this one. */
  targets: Map<string, Module> | undefined;
  readonly importers = new Set<Module>();
  /** The bindings that its `export *` have been found to give. */
  readonly starred = new Map<string, Binding>();

  constructor(
    readonly id: string,
    readonly code: string,
    oxc: Tools['oxc'],
  ) {
    this.file = fileOf(id);
    const lang = /\.[cm]?ts$/.test(this.file) ? 'ts' : this.file.endsWith('.tsx') ? 'tsx' : 'jsx';
    const parsed = oxc.parseSync(this.file, code, { lang, sourceType: 'unambiguous' });
    if (parsed.errors.length > 0) return;
    const { program } = parsed;
    modules.set(program, this);
    const { nodes, topLevel } = readScopes(program, oxc.visitorKeys);
    this.statements = program.body;
    this.nodes = nodes;
    this.imports = [...topLevel.values()].filter(({ kind }) => kind === 'import');
    this.comments = parsed.comments.map(({ value }) => value.trim());
    this.isEsm = parsed.module.hasModuleSyntax;
    for (const node of nodes) {
      this.#noteRequest(node);
      if (node.parent === program) this.#noteExports(node);
    }
  }

  #noteRequest(node: Node): void {
    const source = sourceIn(node);
    const specifier = source && literalText(source);
    if (!specifier || this.#isErased(node)) return;
    this.requests.push({ specifier, node, isStatic: node.type.endsWith('Declaration') });
  }

  /** TypeScript drops an import whose names are all used as types. */
  #isErased(node: Node): boolean {
    if (node.type !== 'ImportDeclaration' || !/\.[cm]?tsx?$/.test(this.file)) return false;
    // Under `verbatimModuleSyntax`, `import { type A }` still loads the parser for dates.
    const isMarked = (one: Node) => one.type === 'ImportSpecifier' && one.importKind === 'type';
    if (node.source.value === MAIN && node.specifiers.some(isMarked)) return false;
    const isUsed = ({ local }: { local: Node }) => bindingOf(local)?.reads.length;
    return node.specifiers.length > 0 && !node.specifiers.some(isUsed);
  }

  #noteExports(node: Node): void {
    const add = (name: string | undefined, what: Binding | Imported | undefined) =>
      name !== undefined && what && this.exports.set(name, what);
    if (node.type === 'ExportAllDeclaration') {
      const specifier = node.source.value;
      if (node.exported) add(nameOf(node.exported), { specifier, name: undefined });
      else this.stars.push(specifier);
    } else if (node.type === 'ExportDefaultDeclaration') {
      const value = bare(node.declaration);
      const named = bindingOf(('id' in value && (value.id as Node | null)) || value);
      const unnamed = { name: 'default', declaration: node, reads: [], writes: [] };
      add('default', named ?? { ...unnamed, kind: 'definition' });
    } else if (node.type === 'ExportNamedDeclaration') {
      const { declaration, source } = node;
      for (const { local, exported, exportKind } of node.specifiers) {
        if (exportKind === 'type') continue;
        const from = source && { specifier: source.value, name: nameOf(local) };
        add(nameOf(exported), from ?? bindingOf(local));
      }
      const declared = declaration?.type === 'VariableDeclaration' ? declaration.declarations : [];
      for (const one of [declaration, ...declared]) {
        const ids = one && 'id' in one ? namesIn(one.id) : [];
        for (const id of ids) add(id.name, bindingOf(id));
      }
    }
  }
}

/** The expression that names the module which this node loads. */
export function sourceIn(node: Node): Node | undefined {
  switch (node.type) {
    case 'ImportDeclaration':
    case 'ImportExpression':
    case 'ExportAllDeclaration':
    case 'ExportNamedDeclaration':
      return node.source ?? undefined;
    case 'TSExternalModuleReference':
      return node.expression;
    case 'CallExpression': {
      const { callee } = node;
      // esbuild's output calls it `__require`.
      const isRequire = callee.type === 'Identifier' && /^_*require$/.test(callee.name);
      return isRequire ? node.arguments[0] : undefined;
    }
    default:
      return undefined;
  }
}
