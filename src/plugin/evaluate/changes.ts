// Looks for code that may change a constant's object. It follows the object from each use of the
// constant, through variables, containers and helpers, until it is only read or is lost from sight.
import { CALLS, DEFINERS } from '../library.js';
import { definitionsOf, globalNameOf } from '../source/definitions.js';
import { moduleOf, textOf } from '../source/module.js';
import { coreNameOf, namespacesWith, originOf, usesOf } from '../source/origin.js';
import { type Binding, bindingOf } from '../source/scopes.js';
import {
  bare,
  callOf,
  contains,
  enclosingFunction,
  type FunctionNode,
  isFunctionNode,
  isWritten,
  keyOf,
  type Node,
  type NodeOf,
  parentOf,
  rootOf,
  whole,
  wrappedBy,
} from '../source/syntax.js';
import { isChangeable } from './contents.js';
import { anywhereIn, copyOf, Holder, isOriginal, membersOf, RESULT } from './holders.js';
import { CHANGING_METHOD } from './natives.js';
import { Refusal } from './refusal.js';

export interface Change {
  readonly node: Node;
  /** Unset if the object only goes to code that cannot be followed. */
  readonly isCertain: boolean;
}

type Found = Change | undefined;
type Invocation = NodeOf<'CallExpression' | 'NewExpression'>;

const READING_NODE =
  /^(?:(?:Binary|Unary)Expression|TemplateLiteral|ExportSpecifier|SwitchCase|JSX\w+|(?:Expression|If|For|ForIn|While|DoWhile|Switch)Statement)$/;
const READING_FUNCTION =
  /^(?:(?:console|JSON|Math|Number)\.\w+|Object\.(?:keys|hasOwn|is|isFrozen)|Array\.isArray|String|Number|Boolean|Date|structuredClone)$/;
const COPYING_FUNCTION = /^(?:Object\.(?:values|entries|fromEntries)|Array\.from|Set|Map)$/;
const CHANGING_FUNCTION = /^(?:Object|Reflect)\.(?:assign|define|set|delete)/;
/** Methods that give nothing of their receiver or arguments back. */
const ASKING_METHOD = /^(?:includes|has|indexOf|lastIndexOf|join|some|every|findIndex|forEach|is)$/;
/** Methods whose result may hold their arguments, or what those return. */
const COLLECTING_METHOD = /^(?:concat|map|flatMap|reduce|filter|find|sort|toSorted|with)$/;

const MAX_STEPS = 10_000;

/** The first code that may change the value of a binding, of all the code or that `within` a node. */
export function changeOf(binding: Binding, value: unknown, within?: Node): Change | undefined {
  const direct = new ChangeSearch(isReadOnly(binding)).inUsesOf(binding, [value], within);
  if (direct || within) return direct;
  // Whole modules go to routers and the like all the time, so only a change in plain sight counts.
  return first(namespacesWith(binding), ({ node, name }) =>
    new ChangeSearch(true).from(node, [new Holder([value], name)]),
  );
}

export function refusalFor({ name }: Binding, { node, isCertain }: Change): Refusal {
  const reason = isCertain
    ? `\`${name}\` is changed by \`${textOf(node)}\``
    : `\`${name}\` may be changed by \`${textOf(node)}\`; if it is not, freeze it or declare it \`as const\``;
  return new Refusal(reason, node);
}

class ChangeSearch {
  readonly #following = new Set<Binding>();
  #steps = 0;

  /** With `isReadOnly`, code that cannot be followed is trusted to leave the object alone. */
  constructor(private readonly isReadOnly: boolean) {}

  inUsesOf(binding: Binding | undefined, values: unknown[], within?: Node): Found {
    if (!binding || this.#following.has(binding)) return undefined;
    this.#following.add(binding);
    const uses = within ? binding.reads.filter((use) => contains(within, use)) : usesOf(binding);
    const found = first(uses, (use) => this.from(use, values));
    this.#following.delete(binding);
    return found;
  }

  #lost = (node: Node): Found => (this.isReadOnly ? undefined : { node, isCertain: false });

  /** `node` is an expression whose value may be one of `given`. */
  from(node: Node, given: unknown[]): Found {
    const values = [...new Set(given)].filter((one) => one instanceof Holder || isChangeable(one));
    if (values.length === 0) return undefined;
    if (++this.#steps > MAX_STEPS) return { node, isCertain: false };
    const parent = parentOf(node);
    switch (parent.type) {
      case 'ConditionalExpression':
        return parent.test === node ? undefined : this.from(parent, values);
      case 'AwaitExpression':
      case 'LogicalExpression':
      case 'SequenceExpression':
        return this.from(parent, values);
      case 'MemberExpression':
        return parent.object === node ? this.#inMember(parent, values) : undefined;
      case 'ArrayExpression':
        return this.from(parent, [new Holder(values)]);
      case 'Property':
        if (parent.value !== node) return undefined;
        return this.from(parentOf(parent), [new Holder(values, keyOf(parent))]);
      case 'SpreadElement': {
        const outer = parentOf(parent);
        if (outer.type === 'ArrayExpression' || outer.type === 'ObjectExpression')
          return this.from(outer, copyOf(values));
        return this.#asArgument(outer as Invocation, parent, membersOf(values));
      }
      case 'VariableDeclarator':
        return this.#into(parent.id, values);
      case 'AssignmentPattern':
        return this.#into(parent.left, values);
      case 'AssignmentExpression':
        return this.#into(parent.left, values) ?? this.from(parent, values);
      case 'ForOfStatement':
        return this.#into(parent.left, membersOf(values));
      case 'ReturnStatement':
      case 'ArrowFunctionExpression':
        return this.#asResult(enclosingFunction(node), values);
      case 'CallExpression':
      case 'NewExpression':
        if (parent.callee === node) return this.from(parent, membersOf(values, RESULT));
        return this.#asArgument(parent, node, values);
      case 'ExportDefaultDeclaration':
        return this.inUsesOf(defaultExportAt(parent), values);
      default:
        if (wrappedBy(parent)) return this.from(parent, values);
        return READING_NODE.test(parent.type) ? undefined : this.#lost(parent);
    }
  }

  #inMember(member: NodeOf<'MemberExpression'>, values: unknown[]): Found {
    const key = keyOf(member);
    const changed = (node: Node) =>
      values.some(isOriginal) ? { node, isCertain: true } : undefined;
    if (isWritten(member)) return changed(parentOf(whole(member)));
    const call = callOf(member);
    if (!call) return this.from(member, membersOf(values, key));
    // As with `await`, a promise stands for its value.
    const [heir] = key === 'then' ? call.arguments : [];
    const later = heir && this.#toFunction(heir, (index) => (index === 0 ? values : []), call);
    if (later) return later;
    // A method of the user's can reach the object through `this`.
    const isOwnMethod = (one: unknown) =>
      isOriginal(one) && (key === undefined || Object.hasOwn(one as object, key));
    if (values.some(isOwnMethod) && !definitionsOf(member).every(ignoresThis))
      return { node: call, isCertain: false };
    const inside = anywhereIn(membersOf(values));
    const inCallback = (arg: Node) =>
      this.#toFunction(arg, (index) => (index < 2 ? inside : values), call);
    return (
      (CHANGING_METHOD.test(key ?? '') ? changed(call) : undefined) ??
      first(
        call.arguments.slice(0, 1).filter(() => TAKES_CALLBACK.test(key ?? '')),
        inCallback,
      ) ??
      (ASKING_METHOD.test(key ?? '') ? undefined : this.from(call, resultOfMethod(key, values)))
    );
  }

  /** The values are assigned to a pattern. */
  #into(target: Node | null, values: unknown[]): Found {
    if (!target) return undefined;
    const node = bare(target);
    switch (node.type) {
      case 'Identifier':
        return bindingOf(node) ? this.inUsesOf(bindingOf(node), values) : this.#lost(node);
      case 'VariableDeclaration':
        return first(node.declarations, ({ id }) => this.#into(id, values));
      case 'AssignmentPattern':
        return this.#into(node.left, values);
      case 'RestElement':
        return this.#into(node.argument, copyOf(values));
      case 'ArrayPattern':
        return first<Node | null>(node.elements, (one) =>
          this.#into(one, one?.type === 'RestElement' ? values : membersOf(values)),
        );
      case 'ObjectPattern':
        return first<Node>(node.properties, (one) =>
          one.type === 'Property'
            ? this.#into(one.value, membersOf(values, keyOf(one)))
            : this.#into(one, values),
        );
      default:
        return this.#storedIn(node, values);
    }
  }

  /** The values are put somewhere inside this expression's object. */
  #storedIn(container: Node, values: unknown[]): Found {
    if (!values.some((one) => one instanceof Holder || isChangeable(one))) return undefined;
    const binding = bindingOf(rootOf(container));
    if (!binding || binding.kind === 'import') return this.#lost(container);
    return this.inUsesOf(binding, [new Holder(values, undefined, true)]);
  }

  #asResult(fn: FunctionNode | undefined, values: unknown[]): Found {
    if (!fn) return undefined;
    const giver = [new Holder(values, RESULT)];
    const parent = parentOf(fn);
    if (parent.type === 'Property' && parent.kind === 'get') return this.from(fn, values);
    return fn.type === 'FunctionDeclaration' && fn.id
      ? this.inUsesOf(bindingOf(fn.id), giver)
      : this.from(fn, giver);
  }

  #asArgument(call: Invocation, arg: Node, values: unknown[]): Found {
    const args: Node[] = call.arguments;
    const position = args.indexOf(arg);
    if (originOf(call.callee)?.kind === 'library') {
      return DEFINERS.includes(coreNameOf(call.callee) ?? '') ? this.from(call, values) : undefined;
    }
    const name = globalNameOf(call.callee) ?? '';
    if (READING_FUNCTION.test(name)) return undefined;
    if (name === 'Object.freeze') return this.from(call, values);
    if (COPYING_FUNCTION.test(name)) {
      const inside = anywhereIn(membersOf(values));
      const mapper = position === 0 && args[1];
      return (
        (mapper ? this.#toFunction(mapper, () => inside, call) : undefined) ??
        this.from(call, [new Holder(inside, undefined, true)])
      );
    }
    if (CHANGING_FUNCTION.test(name)) {
      if (position === 0)
        return values.some(isOriginal) ? { node: call, isCertain: true } : this.from(call, values);
      const target = bare(args[0] as Node);
      const copy = copyOf(values);
      return (
        (target.type === 'ObjectExpression' ? undefined : this.#storedIn(target, copy)) ??
        this.from(call, copy)
      );
    }
    const callee = bare(call.callee);
    if (callee.type === 'MemberExpression' && !definitionsOf(callee).some(isFunctionNode)) {
      const method = keyOf(callee) ?? '';
      // What follows a callback becomes its `this`.
      if (position > 0 && TAKES_CALLBACK.test(method) && method !== 'reduce')
        return this.#lost(call);
      // With a second argument, `extend` is another library's.
      if (
        ASKING_METHOD.test(method) ||
        CALLS.includes(method) ||
        (method === 'extend' && args.length === 1)
      )
        return undefined;
      if (CHANGING_METHOD.test(method) && method !== 'sort')
        return this.#storedIn(callee.object, values);
      const isSeed = method === 'reduce' && values.some(isOriginal);
      if (COLLECTING_METHOD.test(method) && !isSeed)
        return this.from(call, [new Holder(values, undefined, true)]);
    }
    const isExact = !args.slice(0, position + 1).some(({ type }) => type === 'SpreadElement');
    return this.#toFunction(
      callee,
      (index, isRest) =>
        !isExact || index === position || (isRest && index < position) ? values : [],
      call,
    );
  }

  /** A function is called with these values for each of its parameters. */
  #toFunction(
    fn: Node,
    valuesAt: (index: number, isRest: boolean) => unknown[],
    call: Node,
  ): Found {
    const isGivenAny = (index: number, isRest: boolean) => valuesAt(index, isRest).length > 0;
    return first(definitionsOf(fn), (definition) => {
      if (READING_FUNCTION.test(globalNameOf(definition) ?? '')) return undefined;
      if (!isFunctionNode(definition) || mentions(definition, 'arguments')) {
        return isGivenAny(0, true) ? this.#lost(call) : undefined;
      }
      const params = definition.params.filter(
        (param) => !('name' in param && param.name === 'this'),
      );
      return first([...params.entries()], ([index, param]) => {
        const isRest = param.type === 'RestElement';
        if (!isGivenAny(index, isRest)) return undefined;
        return this.#into(
          param,
          isRest ? [new Holder(valuesAt(index, true))] : valuesAt(index, false),
        );
      });
    });
  }
}

const TAKES_CALLBACK =
  /^(?:forEach|map|flatMap|filter|find\w*|some|every|reduce\w*|sort|toSorted)$/;

/** A method gives a member, a container of members, or what a function among them returns. */
function resultOfMethod(key: string | undefined, values: unknown[]): unknown[] {
  if (/^(?:filter|slice|concat|sort|reverse|to[A-Z]\w+ed)$/.test(key ?? '')) return copyOf(values);
  const returned = membersOf(membersOf(values, key), RESULT);
  const members = membersOf(values);
  if (key === 'map' || key === 'flatMap')
    return members.length > 0 ? [new Holder(members, undefined, true)] : [];
  const isOwn = values.every(
    (one) => isOriginal(one) && key !== undefined && Object.hasOwn(one as object, key),
  );
  return isOwn ? [] : [...returned, ...anywhereIn(members)];
}

function first<Item>(items: Iterable<Item>, search: (item: Item) => Found): Found {
  for (const item of items) {
    const found = search(item);
    if (found) return found;
  }
  return undefined;
}

const mentions = (fn: Node, word: string) =>
  new RegExp(`\\b${word}\\b`).test(moduleOf(fn).code.slice(fn.start, fn.end));

const ignoresThis = (node: Node) => isFunctionNode(node) && !mentions(node, 'this');

function defaultExportAt(node: Node): Binding | undefined {
  const exported = moduleOf(node).exports.get('default');
  return exported && 'kind' in exported ? exported : undefined;
}

/** Whether TypeScript stops programs from changing this constant's contents. */
function isReadOnly({ declaration }: Binding): boolean {
  if (declaration.type === 'TSEnumDeclaration') return true;
  let node: Node | null | undefined =
    declaration.type === 'VariableDeclarator'
      ? declaration.init
      : declaration.type === 'ExportDefaultDeclaration'
        ? declaration.declaration
        : undefined;
  for (; node; node = wrappedBy(node)) {
    const type = node.type === 'TSAsExpression' && node.typeAnnotation;
    if (type && moduleOf(declaration).code.slice(type.start, type.end) === 'const') return true;
  }
  return false;
}
