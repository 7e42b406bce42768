// What a module asks of schemas that their printed nodes cannot do.
import { BUILT_INTO_NODES } from '../../schema/settings-fields.js';
import type { Evaluator } from '../evaluate/evaluator.js';
import { Mistake, Refusal } from '../evaluate/refusal.js';
import { type Finding, fallback } from '../findings.js';
import { CALLS, DERIVERS } from '../library.js';
import { mayBeSchema } from '../source/definitions.js';
import { type Module, textOf } from '../source/module.js';
import { originOf, usesOf } from '../source/origin.js';
import { bindingOf } from '../source/scopes.js';
import { bare, type Call, callOf, keyOf, type Node, parentOf } from '../source/syntax.js';

import { judge, receiverOfDeriver } from './receivers.js';

const LISTENING = /^(?:on|once|waitFor)$/;

export function schemaUsesOf(module: Module, evaluator: Evaluator) {
  const findings: Finding[] = [];
  let usesEvents = false;

  function checkCall(call: Call, isSchema: boolean): void {
    const [data, options] = call.arguments;
    const given = data?.type === 'SpreadElement' ? data : options;
    if (!given) return;
    const names = optionNames(given, isSchema ? evaluator : undefined);
    const name = names?.find((one) => BUILT_INTO_NODES.includes(one));
    if (name)
      findings.push(fallback(given, `option ${name} in a call changes the rules at run time`));
    else if (!names && isSchema)
      findings.push(fallback(given, `the options \`${textOf(given)}\` cannot be read`));
  }

  /** `node` reads `key` of a schema, and each of `values` is an expression for what it read. */
  function checkRead(node: Node, key: string | undefined, values: readonly Node[]): void {
    if (key === 'events') usesEvents = true;
    else if (key === undefined || key === 'rules' || DERIVERS.includes(key)) {
      findings.push(fallback(node, `\`${textOf(node)}\` needs the schema's rules at run time`));
    } else if (CALLS.includes(key)) {
      for (const call of values.map(callOf)) if (call) checkCall(call, true);
    }
  }

  for (const node of module.nodes) {
    if (node.type === 'MemberExpression') {
      const [key, call] = [keyOf(node), callOf(node)];
      if (
        !isOfInterest(key) ||
        originOf(node) ||
        (call?.callee === node && receiverOfDeriver(call))
      )
        continue;
      // Computed keys are too common to evaluate all that has them.
      const verdict =
        key === undefined && !mayBeSchema(node.object) ? 'other' : judge(node.object, evaluator);
      if (verdict === 'schema') checkRead(node, key, [node]);
      else if (verdict === 'unknown') {
        if (call && CALLS.includes(key ?? '')) checkCall(call, false);
        usesEvents ||= key === 'events' && LISTENING.test(keyOf(parentOf(node)) ?? '');
      }
    } else if (node.type === 'VariableDeclarator' && node.id.type === 'ObjectPattern') {
      if (!node.init || !mayBeSchema(node.init)) continue;
      for (const property of node.id.properties) {
        const binding = property.type === 'Property' ? bindingOf(property.value) : undefined;
        checkRead(property, keyOf(property), binding ? usesOf(binding) : []);
      }
    } else if (node.type === 'SpreadElement' && parentOf(node).type === 'ObjectExpression') {
      if (mayBeSchema(node.argument)) checkRead(node, undefined, []);
    }
  }
  return { findings, usesEvents };
}

const isOfInterest = (key: string | undefined) =>
  key === undefined ||
  key === 'rules' ||
  key === 'events' ||
  DERIVERS.includes(key) ||
  CALLS.includes(key);

/** The keys of a call's options, or `undefined` if some cannot be read. */
function optionNames(options: Node, evaluator: Evaluator | undefined): string[] | undefined {
  const node = bare(options);
  const parts =
    node.type === 'ConditionalExpression'
      ? [node.consequent, node.alternate]
      : node.type === 'ObjectExpression' && node.properties;
  if (parts) {
    const names = parts.map((part) => {
      if (part.type === 'Property') return keyOf(part);
      return optionNames(part.type === 'SpreadElement' ? part.argument : part, evaluator);
    });
    const read = names.flat().filter((name) => name !== undefined);
    return names.includes(undefined) && !read.some((name) => BUILT_INTO_NODES.includes(name))
      ? undefined
      : read;
  }
  try {
    return evaluator && Object.keys(evaluator.valueOf(node) ?? {});
  } catch (error) {
    if (error instanceof Refusal || error instanceof Mistake) return undefined;
    throw error;
  }
}
