import { writeField } from '../../values/fields.js';
import type { Fields } from '../../values/kinds.js';
import { importsBehind } from '../source/definitions.js';
import { originOf } from '../source/origin.js';
import { bindingOf } from '../source/scopes.js';
import { bare, type Node, type NodeOf, nameOf, wrappedBy } from '../source/syntax.js';
import type { Machine, MaybeFrame } from './machine.js';
import { construct, hasFixedText, NOT_CONSTANT } from './natives.js';
import { binary, keepsLeft, unary } from './operators.js';
import { evaluateKey } from './patterns.js';
import { Refusal, refuse } from './refusal.js';

/** The value of what follows a `?.` that met nothing. */
const SKIPPED = Symbol('skipped');

const isNothing = (value: unknown) => value === undefined || value === null;

export function evaluateExpression(node: Node, frame: MaybeFrame, machine: Machine): unknown {
  const evaluate = (part: Node) => machine.evaluate(part, frame);
  switch (node.type) {
    case 'Literal':
      return 'regex' in node ? new RegExp(node.regex.pattern, node.regex.flags) : node.value;
    case 'Identifier':
      return machine.read(node, frame);
    case 'TemplateLiteral': {
      const values = node.expressions.map(evaluate);
      if (!hasFixedText(values)) refuse(node, NOT_CONSTANT);
      return String.raw({ raw: node.quasis.map(({ value }) => value.cooked ?? '') }, ...values);
    }
    case 'TaggedTemplateExpression': {
      const { quasis, expressions } = node.quasi;
      const raw = quasis.map(({ value }) => value.raw);
      const texts = Object.assign(
        quasis.map(({ value }) => value.cooked),
        { raw },
      );
      return machine.call(
        evaluate(node.tag),
        undefined,
        [texts, ...expressions.map(evaluate)],
        node,
      );
    }
    case 'ArrayExpression':
      return evaluateList(
        node.elements.map((one) => one ?? refuse(node)),
        frame,
        machine,
      );
    case 'ObjectExpression':
      return evaluateObject(node, frame, machine);
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
    case 'FunctionDeclaration':
      return machine.closure(node, frame);
    case 'ClassDeclaration':
    case 'ClassExpression':
      // Only its identity matters: the page uses the real one. A decorator could replace it.
      if (node.decorators.length > 0) refuse(node);
      return Object.defineProperty(class {}, 'name', { value: node.id?.name ?? '' });
    case 'TSEnumDeclaration':
      return evaluateEnum(node, frame, machine);
    case 'MemberExpression':
      if (originOf(node)) return machine.read(node, frame);
      return readMember(node, evaluate(node.object), frame, machine);
    case 'CallExpression':
      return evaluateCall(node, frame, machine);
    case 'NewExpression':
      return construct(evaluate(node.callee), evaluateList(node.arguments, frame, machine), node);
    case 'ChainExpression': {
      const value = evaluate(node.expression);
      return value === SKIPPED ? undefined : value;
    }
    case 'ConditionalExpression':
      return evaluate(evaluate(node.test) ? node.consequent : node.alternate);
    case 'LogicalExpression': {
      const left = evaluate(node.left);
      return keepsLeft(node.operator, left) ? left : evaluate(node.right);
    }
    case 'BinaryExpression':
      return binary(node.operator, evaluate(node.left), evaluate(node.right), node);
    case 'UnaryExpression':
      if (node.operator !== 'delete') return unary(node.operator, evaluate(node.argument), node);
      return Reflect.deleteProperty(...writableMember(node.argument, frame, machine));
    case 'SequenceExpression':
      return node.expressions.map(evaluate).at(-1);
    case 'AssignmentExpression': {
      const operator = node.operator.slice(0, -1);
      return change(node.left, frame, machine, (old) => {
        if (operator === '') return evaluate(node.right);
        if (!['&&', '||', '??'].includes(operator))
          return binary(operator, old(), evaluate(node.right), node);
        return keepsLeft(operator, old()) ? old() : evaluate(node.right);
      });
    }
    case 'UpdateExpression': {
      const step = node.operator === '++' ? 1 : -1;
      const next = change(node.argument, frame, machine, (old) =>
        typeof old() === 'number' ? (old() as number) + step : refuse(node),
      );
      return node.prefix ? next : (next as number) - step;
    }
    case 'MetaProperty':
    case 'ThisExpression':
      return refuse(node, 'is only known at run time');
    default:
      return evaluate(wrappedBy(node) ?? refuse(node));
  }
}

export function evaluateList(
  nodes: readonly Node[],
  frame: MaybeFrame,
  machine: Machine,
): unknown[] {
  return nodes.flatMap((node) =>
    node.type === 'SpreadElement'
      ? [...(machine.evaluate(node.argument, frame) as unknown[])]
      : [machine.evaluate(node, frame)],
  );
}

function readMember(
  node: NodeOf<'MemberExpression'>,
  object: unknown,
  frame: MaybeFrame,
  machine: Machine,
): unknown {
  if (object === SKIPPED || (node.optional && isNothing(object))) return SKIPPED;
  return machine.member(object, evaluateKey(node, frame, machine), node);
}

function evaluateCall(
  node: NodeOf<'CallExpression'>,
  frame: MaybeFrame,
  machine: Machine,
): unknown {
  const callee = bare(node.callee);
  const isMethod = callee.type === 'MemberExpression' && !originOf(callee);
  const receiver = isMethod ? machine.evaluate(callee.object, frame) : undefined;
  const fn = isMethod
    ? readMember(callee, receiver, frame, machine)
    : machine.evaluate(callee, frame);
  if (fn === SKIPPED || (node.optional && isNothing(fn))) return SKIPPED;
  return machine.call(fn, receiver, evaluateList(node.arguments, frame, machine), node);
}

/** Libraries whose values under `with` are their own schemas, and so need not be evaluated. */
const SCHEMA_LIBRARY = /^(?:zod|valibot|arktype|yup|joi|sury|effect)(?:\/|$)/;

const foreignSchema = () =>
  Object.freeze({ '~standard': Object.freeze({ version: 1, vendor: '', validate: () => ({}) }) });

function evaluateObject(
  node: NodeOf<'ObjectExpression'>,
  frame: MaybeFrame,
  machine: Machine,
): Fields {
  const object: Fields = {};
  const define = (key: string, how: PropertyDescriptor) =>
    Object.defineProperty(object, key, { ...how, enumerable: true, configurable: true });
  for (const property of node.properties) {
    if (property.type === 'SpreadElement') {
      const source = Object(machine.evaluate(property.argument, frame));
      for (const key of Object.keys(source)) {
        define(key, { value: machine.member(source, key, property), writable: true });
      }
      continue;
    }
    const key = evaluateKey(property, frame, machine);
    try {
      if (property.kind !== 'init') refuse(property, NOT_CONSTANT);
      const isForeign =
        key === 'with' &&
        importsBehind(property.value).every((from) => SCHEMA_LIBRARY.test(from ?? ''));
      const value = isForeign ? foreignSchema() : machine.evaluate(property.value, frame);
      define(key, { value, writable: true });
    } catch (error) {
      // Rules may need only the other members. In a helper, though, this one may have changed them.
      if (frame || !(error instanceof Refusal)) throw error;
      define(key, { get: () => machine.rethrow(error) });
    }
  }
  return object;
}

function evaluateEnum(
  node: NodeOf<'TSEnumDeclaration'>,
  outer: MaybeFrame,
  machine: Machine,
): Fields {
  const members: Fields = {};
  const frame = machine.enter(outer);
  const own = bindingOf(node.id);
  if (own) frame.values.set(own, members);
  let value: unknown = -1;
  for (const { id, initializer } of node.body.members) {
    const name = nameOf(id) ?? refuse(id);
    value = initializer ? machine.evaluate(initializer, frame) : (value as number) + 1;
    writeField(members, name, value);
    if (typeof value === 'number') members[value] = name;
    const binding = bindingOf(id);
    if (binding) frame.values.set(binding, value);
  }
  return members;
}

function writableMember(target: Node, frame: MaybeFrame, machine: Machine): [Fields, string] {
  const node = bare(target);
  if (node.type !== 'MemberExpression') return refuse(node);
  const object = machine.evaluate(node.object, frame);
  machine.checkWritable(object, node);
  return [object as Fields, evaluateKey(node, frame, machine)];
}

function change(
  target: Node,
  frame: MaybeFrame,
  machine: Machine,
  next: (old: () => unknown) => unknown,
): unknown {
  const node = bare(target);
  if (node.type === 'Identifier') {
    const value = next(() => machine.read(node, frame));
    machine.assign(node, value, frame);
    return value;
  }
  const [object, key] = writableMember(node, frame, machine);
  const value = next(() => machine.member(object, key, node));
  object[key] = value;
  return value;
}
