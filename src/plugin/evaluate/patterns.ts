import { writeField } from '../../values/fields.js';
import { bindingOf } from '../source/scopes.js';
import { keyOf, type Node, type NodeOf } from '../source/syntax.js';
import type { Frame, Machine, MaybeFrame } from './machine.js';
import { refuse } from './refusal.js';

/** The key of a property or a member expression. */
export function evaluateKey(
  node: NodeOf<'Property' | 'MemberExpression'>,
  frame: MaybeFrame,
  machine: Machine,
): string {
  const written = node.type === 'Property' ? node.key : node.property;
  const key = node.computed ? machine.evaluate(written, frame) : keyOf(node);
  const isPlain = (typeof key === 'string' || typeof key === 'number') && key !== '__proto__';
  return isPlain ? String(key) : refuse(written);
}

/** Gives the names of a declaration or a parameter their values. */
export function bind(pattern: Node, value: unknown, frame: Frame, machine: Machine): void {
  switch (pattern.type) {
    case 'Identifier': {
      const binding = bindingOf(pattern) ?? refuse(pattern);
      let home = frame;
      while (binding.kind === 'var' && !home.isCall && home.outer) home = home.outer;
      home.values.set(binding, value);
      break;
    }
    case 'AssignmentPattern': {
      const given = value === undefined ? machine.evaluate(pattern.right, frame) : value;
      bind(pattern.left, given, frame, machine);
      break;
    }
    case 'ArrayPattern':
      bindList(pattern.elements, [...(value as unknown[])], frame, machine);
      break;
    case 'ObjectPattern': {
      const taken: string[] = [];
      for (const property of pattern.properties) {
        if (property.type === 'Property') {
          const key = evaluateKey(property, frame, machine);
          taken.push(key);
          bind(property.value, machine.member(value, key, property), frame, machine);
          continue;
        }
        const rest = {};
        for (const key of Object.keys(value as object)) {
          if (!taken.includes(key)) writeField(rest, key, machine.member(value, key, property));
        }
        bind(property.argument, rest, frame, machine);
      }
      break;
    }
    default:
      refuse(pattern);
  }
}

export function bindList(
  patterns: readonly (Node | null)[],
  values: unknown[],
  frame: Frame,
  machine: Machine,
): void {
  for (const [index, pattern] of patterns.entries()) {
    if (pattern?.type === 'RestElement')
      bind(pattern.argument, values.slice(index), frame, machine);
    else if (pattern) bind(pattern, values[index], frame, machine);
  }
}
