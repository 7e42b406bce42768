import type { Mistake } from '../evaluate/refusal.js';
import { type Finding, fallback } from '../findings.js';
import { definitionsOf } from '../source/definitions.js';
import { keyOf, type Node } from '../source/syntax.js';
import type { CustomRules } from './custom-rules.js';

const UNKNOWN_RULE = /unknown rule "([^"]*)"/;

/** A finding for each line of a `RuleError`. A rule that the session lacks need not be a mistake. */
export function findingsOf({ message, call }: Mistake, rules: CustomRules): Finding[] {
  return message.split('\n').map((text) => {
    const node = nodeNamedBy(text, call);
    const name = UNKNOWN_RULE.exec(text)?.[1];
    const refusal = name === undefined ? undefined : rules.names.get(name);
    if (refusal)
      return fallback(node, `rule ${name} is not compiled: ${refusal.message}`, refusal.node);
    return { kind: 'mistake', text, node, ...(name !== undefined && { unknownRule: name }) };
  });
}

/** The property that a message like `a.b: minLength takes ...` is about, or the nearest to it. */
function nodeNamedBy(message: string, call: Node): Node {
  const [, path = '', rest = message] = /^(\S+): (.*)/.exec(message) ?? [];
  const rule = /^unknown \w+ "([^"]*)"/.exec(rest)?.[1] ?? /^(?:option )?(\w+)/.exec(rest)?.[1];
  let found = call;
  let within: Node[] = call.type === 'CallExpression' ? call.arguments : [];
  for (const key of [...path.split(/[.[\]]/).filter((part) => /^[^*]/.test(part)), rule]) {
    const property = propertyIn(within, key);
    if (property?.type !== 'Property') continue;
    found = property;
    within = [property.value];
  }
  return found;
}

/** The outermost property with this key. */
function propertyIn(expressions: Node[], key: string | undefined): Node | undefined {
  const queue = new Set(expressions);
  for (const expression of queue) {
    for (const node of definitionsOf(expression)) {
      if (node.type === 'Property' && keyOf(node) === key) return node;
      for (const part of partsOf(node)) if (part) queue.add(part);
    }
  }
  return undefined;
}

function partsOf(node: Node): readonly (Node | null)[] {
  switch (node.type) {
    case 'ObjectExpression':
      return node.properties;
    case 'ArrayExpression':
      return node.elements;
    case 'CallExpression':
      return node.arguments;
    case 'Property':
      return [node.value];
    case 'SpreadElement':
      return [node.argument];
    case 'ArrowFunctionExpression':
      return [node.body];
    default:
      return [];
  }
}
