// The bodies of helpers.
import { bindingOf } from '../source/scopes.js';
import type { FunctionNode, Node, NodeOf } from '../source/syntax.js';
import type { Frame, Machine, MaybeFrame } from './machine.js';
import { bind, bindList } from './patterns.js';
import { refuse } from './refusal.js';

/** How a statement ended, if not by going on to the next. */
type Jump = 'break' | 'continue' | { readonly returned: unknown } | undefined;

export function runFunction(
  fn: FunctionNode,
  args: unknown[],
  outer: MaybeFrame,
  machine: Machine,
): unknown {
  if (fn.async || fn.generator || !fn.body) refuse(fn);
  const frame = machine.enter(outer, true);
  const self = fn.type === 'FunctionExpression' && fn.id && bindingOf(fn.id);
  if (self) frame.values.set(self, machine.closure(fn, outer));
  const params = fn.params.filter((param) => !('name' in param && param.name === 'this'));
  bindList(params, args, frame, machine);
  if (fn.body.type !== 'BlockStatement') return machine.evaluate(fn.body, frame);
  const jump = run(fn.body, frame, machine);
  return typeof jump === 'object' ? jump.returned : undefined;
}

function runAll(statements: readonly Node[], frame: Frame, machine: Machine): Jump {
  for (const one of statements) {
    if (one.type === 'FunctionDeclaration' && one.id)
      bind(one.id, machine.closure(one, frame), frame, machine);
  }
  for (const statement of statements) {
    const jump = run(statement, frame, machine);
    if (jump) return jump;
  }
  return undefined;
}

function run(node: Node, frame: Frame, machine: Machine): Jump {
  switch (node.type) {
    case 'BlockStatement':
      return runAll(node.body, machine.enter(frame), machine);
    case 'ReturnStatement':
      return { returned: node.argument ? machine.evaluate(node.argument, frame) : undefined };
    case 'ExpressionStatement':
      machine.evaluate(node.expression, frame);
      return undefined;
    case 'VariableDeclaration':
      for (const { id, init } of node.declarations) {
        // Without a value, `var` would keep the one that it had.
        if (!init && node.kind === 'var') refuse(node);
        bind(id, init ? machine.evaluate(init, frame) : undefined, frame, machine);
      }
      return undefined;
    case 'IfStatement': {
      const branch = machine.evaluate(node.test, frame) ? node.consequent : node.alternate;
      return branch ? run(branch, frame, machine) : undefined;
    }
    case 'SwitchStatement':
      return runSwitch(node, machine.enter(frame), machine);
    case 'ForOfStatement':
    case 'ForInStatement':
      return runLoop(node.body, roundsOver(node, frame, machine), machine);
    case 'ForStatement':
    case 'WhileStatement':
      return runLoop(node.body, roundsWhile(node, frame, machine), machine);
    case 'BreakStatement':
    case 'ContinueStatement':
      if (node.label) refuse(node);
      return node.type === 'BreakStatement' ? 'break' : 'continue';
    case 'EmptyStatement':
    case 'FunctionDeclaration':
    case 'TSInterfaceDeclaration':
    case 'TSTypeAliasDeclaration':
      return undefined;
    default:
      return refuse(node);
  }
}

function runSwitch(
  { discriminant, cases }: NodeOf<'SwitchStatement'>,
  frame: Frame,
  machine: Machine,
): Jump {
  const value = machine.evaluate(discriminant, frame);
  const chosen =
    cases.find(({ test }) => test && machine.evaluate(test, frame) === value) ??
    cases.find(({ test }) => !test);
  const statements = chosen
    ? cases.slice(cases.indexOf(chosen)).flatMap((one) => one.consequent)
    : [];
  const jump = runAll(statements, frame, machine);
  return jump === 'break' ? undefined : jump;
}

function runLoop(body: Node, rounds: Iterable<Frame>, machine: Machine): Jump {
  for (const frame of rounds) {
    const jump = run(body, frame, machine);
    if (jump === 'break') break;
    if (typeof jump === 'object') return jump;
  }
  return undefined;
}

function* roundsOver(
  loop: NodeOf<'ForOfStatement' | 'ForInStatement'>,
  outer: Frame,
  machine: Machine,
) {
  const { left } = loop;
  const pattern = (left.type === 'VariableDeclaration' && left.declarations[0]?.id) || refuse(left);
  const source = machine.evaluate(loop.right, outer);
  for (const value of loop.type === 'ForInStatement'
    ? Object.keys(source ?? {})
    : (source as unknown[])) {
    const frame = machine.enter(outer);
    bind(pattern, value, frame, machine);
    yield frame;
  }
}

function* roundsWhile(
  loop: NodeOf<'ForStatement' | 'WhileStatement'>,
  outer: Frame,
  machine: Machine,
) {
  const { init = null, update = null } = loop.type === 'ForStatement' ? loop : {};
  let frame = machine.enter(outer);
  if (init?.type === 'VariableDeclaration') run(init, frame, machine);
  else if (init) machine.evaluate(init, frame);
  while (!loop.test || machine.evaluate(loop.test, frame)) {
    yield frame;
    // Each round has its own copy of the counters, which a closure may keep.
    frame = { ...machine.enter(outer), values: new Map(frame.values) };
    if (update) machine.evaluate(update, frame);
  }
}
