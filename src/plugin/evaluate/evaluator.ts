import { RuleError } from '../../mistakes/rule-error.js';
import { isPlainObject } from '../../values/kinds.js';
import { DERIVERS, isCoreEntry } from '../library.js';
import type { createSession } from '../print/session.js';
import { makerOf } from '../source/definitions.js';
import { type Module, moduleOf, textOf } from '../source/module.js';
import { exportNamesOf, exportOf, type Origin, originOf } from '../source/origin.js';
import { type Binding, bindingOf } from '../source/scopes.js';
import {
  type FunctionNode,
  isFunctionNode,
  type Node,
  type NodeOf,
  parentOf,
} from '../source/syntax.js';
import { changeOf, refusalFor } from './changes.js';
import { everythingIn, isChangeable, isData } from './contents.js';
import { evaluateExpression } from './expressions.js';
import type { Frame, Machine, MaybeFrame } from './machine.js';
import { callNative, globalValue, isGlobalObject, NOT_CONSTANT } from './natives.js';
import { bind } from './patterns.js';
import { Mistake, Refusal, refuse } from './refusal.js';
import { runFunction } from './statements.js';

export type Session = ReturnType<typeof createSession>;

type Outcome = { readonly value: unknown } | { readonly error: unknown } | 'pending';

const MAX_STEPS = 2_000_000;

/** Works out the values of expressions, and of the constants that they need. */
export class Evaluator implements Machine {
  /** The objects that were taken to be constant. */
  readonly constants = new Map<Binding, unknown>();
  /** The modules whose code was needed. */
  readonly modules = new Set<Module>();
  /** Imports that were needed, and that the graph has not read. */
  readonly unread: Extract<Origin, { kind: 'unread' }>[] = [];
  readonly #outcomes = new Map<Node | Binding, Outcome>();
  readonly #closures = new WeakMap<object, { fn: FunctionNode; frame: MaybeFrame }>();
  /** The objects of constants, which no helper may change. */
  readonly #finished = new WeakSet<object>();
  readonly #library: Set<unknown>;
  #task: object | undefined;
  #steps = 0;
  #thrown: unknown;

  constructor(private readonly session: Session) {
    const { addValidator: _, ...makers } = session.api;
    this.#library = new Set(Object.values(makers));
  }

  /** Throws a `Refusal` or a `Mistake`. */
  valueOf(node: Node): unknown {
    this.#steps = 0;
    return this.#asTask(() => this.evaluate(node, undefined));
  }

  isSchema = (node: Node) => this.session.isSchema(this.valueOf(node));

  /** Runs code of the library's, which may call the user's functions, on behalf of a call. */
  inLibrary<Result>(call: Node, action: () => Result): Result {
    this.#thrown = undefined;
    let result: Result;
    try {
      result = action();
    } catch (error) {
      if (this.#thrown) throw this.#thrown;
      throw error instanceof RuleError ? new Mistake(error.message, call) : error;
    }
    if (this.#thrown) throw this.#thrown;
    return result;
  }

  rethrow(error: unknown): never {
    this.#thrown = error;
    throw error;
  }

  evaluate(node: Node, frame: MaybeFrame): unknown {
    if (++this.#steps > MAX_STEPS) refuse(node, 'takes too long to work out');
    // One schema for a call, however it is reached: rules that hold themselves depend on that.
    if (!frame && makerOf(node))
      return this.#once(node, node, () => this.#evaluateAnew(node, frame));
    return this.#evaluateAnew(node, frame);
  }

  #evaluateAnew(node: Node, frame: MaybeFrame): unknown {
    try {
      return evaluateExpression(node, frame, this);
    } catch (error) {
      if (error instanceof Mistake) throw error;
      const refusal =
        error instanceof Refusal ? error : new Refusal(`\`${textOf(node)}\` throws ${error}`, node);
      if (refusal.site || !makerOf(node)) throw refusal;
      // A copy, since a constant's refusal may stop several schemas.
      throw Object.assign(new Refusal(refusal.message, refusal.node), { site: node });
    }
  }

  #asTask(action: () => unknown): unknown {
    const outer = this.#task;
    this.#task = {};
    try {
      return action();
    } finally {
      this.#task = outer;
    }
  }

  #once(key: Node | Binding, at: Node, action: () => unknown): unknown {
    let outcome = this.#outcomes.get(key);
    if (outcome === 'pending') refuse(at, 'needs its own value');
    if (!outcome) {
      this.#outcomes.set(key, 'pending');
      try {
        outcome = { value: this.#asTask(action) };
      } catch (error) {
        outcome = { error };
      }
      this.#outcomes.set(key, outcome);
    }
    if ('error' in outcome) throw outcome.error;
    return outcome.value;
  }

  enter(outer: MaybeFrame, isCall = false): Frame {
    return { values: new Map(), outer, isCall, task: this.#task ?? {} };
  }

  read(node: Node, frame: MaybeFrame): unknown {
    const binding = bindingOf(node);
    if (!binding && node.type === 'Identifier') return globalValue(node.name, node);
    const home = binding && frameWith(binding, frame);
    if (!home) return this.#valueAt(originOf(node), node);
    const value = home.values.get(binding);
    // A function that outlives its helper may be called at any time.
    if (home.task !== this.#task) {
      if (binding.writes.length > 0) refuse(node, 'is assigned more than once');
      this.#checkUnchanged(binding, value);
    }
    return value;
  }

  assign(name: Node, value: unknown, frame: MaybeFrame): void {
    const binding = bindingOf(name);
    const home = binding && frameWith(binding, frame);
    if (!home || home.task !== this.#task) refuse(parentOf(name), 'has a side effect');
    home.values.set(binding, value);
  }

  checkWritable(object: unknown, at: Node): void {
    if (!isData(object) || isGlobalObject(object) || this.#finished.has(object))
      refuse(at, 'has a side effect');
  }

  #valueAt(origin: Origin | undefined, at: Node): unknown {
    switch (origin?.kind) {
      case 'binding':
        return this.#once(origin.binding, at, () => this.#constant(origin.binding, at));
      case 'namespace':
        return this.#namespace(origin.module, at);
      case 'library': {
        const api: Record<string, unknown> = isCoreEntry(origin.specifier) ? this.session.api : {};
        const value = api[origin.name ?? ''];
        return this.#library.has(value) ? value : refuse(at, 'is only known at run time');
      }
      case 'unread':
        this.unread.push(origin);
    }
    return refuse(at, 'comes from a module that cannot be read when building');
  }

  #namespace(module: Module, at: Node): object {
    const isComplete = module.isEsm && module.stars.length === 0;
    if (!isComplete) refuse(at, 'comes from a module whose exports cannot be listed');
    const namespace = {};
    for (const name of exportNamesOf(module).sort()) {
      const get = () => this.#valueAt(exportOf(module, name), at);
      Object.defineProperty(namespace, name, { get, enumerable: true });
    }
    return Object.freeze(namespace);
  }

  #constant(binding: Binding, at: Node): unknown {
    const { kind, declaration, writes } = binding;
    this.modules.add(moduleOf(declaration));
    if (kind === 'other')
      refuse(at, isFunctionNode(declaration) ? 'is a parameter' : 'is only known at run time');
    // Bundlers turn a package's constants into `var`.
    const isTopLevel = /^(?:Program|ExportNamed)/.test(
      parentOf(parentOf(declaration) ?? declaration)?.type ?? '',
    );
    if (kind === 'let' || writes.length > 0 || (kind === 'var' && !isTopLevel))
      refuse(at, 'is a variable, not a constant');
    const value =
      declaration.type === 'VariableDeclarator'
        ? this.#declared(declaration, at).values.get(binding)
        : this.#finish(
            this.evaluate(
              declaration.type === 'ExportDefaultDeclaration'
                ? declaration.declaration
                : declaration,
              undefined,
            ),
            at,
          );
    this.#checkUnchanged(binding, value);
    return value;
  }

  #declared(declarator: NodeOf<'VariableDeclarator'>, at: Node): Frame {
    return this.#once(declarator, at, () => {
      const value = this.evaluate(
        declarator.init ?? refuse(at, 'is a variable, not a constant'),
        undefined,
      );
      const frame = this.enter(undefined);
      bind(declarator.id, value, frame, this);
      this.#finish([value, ...frame.values.values()], at);
      // The names of one pattern may share objects.
      if (frame.values.size > 1)
        for (const [other, part] of frame.values) this.#checkUnchanged(other, part);
      return frame;
    }) as Frame;
  }

  #finish(value: unknown, at: Node): unknown {
    const parts = everythingIn(value);
    for (const part of parts) {
      if (typeof part === 'function') this.#checkCaptured(part, parts);
      if (!isData(part)) continue;
      // An iterator is used up by reading it.
      const isKnown =
        isPlainObject(part) || [Array, Set, Map, Date].some((kind) => part instanceof kind);
      if (!isKnown || (Symbol.toStringTag in part && 'next' in part)) refuse(at, NOT_CONSTANT);
      this.#finished.add(part);
    }
    return value;
  }

  /** A helper may return an object together with a function that changes it. */
  #checkCaptured(closure: object, parts: Set<unknown>): void {
    const made = this.#closures.get(closure);
    for (let frame = made?.frame; made && frame; frame = frame.outer) {
      for (const [binding, value] of frame.values) {
        if (isData(value) && parts.has(value)) refuseIfChanged(binding, value, made.fn);
      }
    }
  }

  #checkUnchanged(binding: Binding, value: unknown): void {
    if (!isChangeable(value) || this.constants.get(binding) === value) return;
    refuseIfChanged(binding, value);
    this.constants.set(binding, value);
  }

  member(object: unknown, key: string, at: Node): unknown {
    const value = (object as Record<string, unknown>)[key];
    if (this.session.isSchema(object)) {
      if (DERIVERS.includes(key)) this.#library.add(value);
      else if (key !== 'rules') refuse(at, 'is only known at run time');
    } else if (typeof object === 'function' || isGlobalObject(object)) {
      // Code anywhere may add to a function, and browsers may have more built-ins than Node has.
      if (!isGlobalObject(object) || value === undefined || key === 'prototype') refuse(at);
    }
    return value;
  }

  call(fn: unknown, receiver: unknown, args: unknown[], at: Node): unknown {
    const callable = fn as (...args: unknown[]) => unknown;
    if (this.#library.has(fn)) return this.inLibrary(at, () => callable.apply(receiver, args));
    const made = this.#closures.get(callable);
    if (made) return runFunction(made.fn, args, made.frame, this);
    return callNative(fn, receiver, args, at, this);
  }

  canCall = (value: unknown) => this.#closures.get(value as object)?.fn.async === false;

  closure(fn: FunctionNode, frame: MaybeFrame): unknown {
    const run = (args: unknown[]) => {
      const action = () => runFunction(fn, args, frame, this);
      try {
        return this.#task ? action() : this.#asTask(action);
      } catch (error) {
        const isOurs = error instanceof Refusal || error instanceof Mistake;
        return this.rethrow(isOurs ? error : new Refusal(`\`${textOf(fn)}\` throws ${error}`, fn));
      }
    };
    // The library tells an async callback by its kind, and what a function reads by its length.
    const closure = fn.async ? async () => undefined : (...args: unknown[]) => run(args);
    const optional = fn.params.findIndex(
      ({ type }) => type === 'AssignmentPattern' || type === 'RestElement',
    );
    Object.defineProperty(closure, 'length', { value: optional < 0 ? fn.params.length : optional });
    this.#closures.set(closure, { fn, frame });
    return closure;
  }
}

function frameWith(binding: Binding, innermost: MaybeFrame): MaybeFrame {
  let frame = innermost;
  while (frame && !frame.values.has(binding)) frame = frame.outer;
  return frame;
}

function refuseIfChanged(binding: Binding, value: unknown, within?: Node): void {
  const change = changeOf(binding, value, within);
  if (change) throw refusalFor(binding, change);
}
