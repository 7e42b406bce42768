import { RuleError } from '../../mistakes/rule-error.js';
import type { Conversion } from '../conversion.js';
import { isNever, mapChildren, NEVER, type Node, namesReached } from '../node.js';
import { annotationsOf } from './choices.js';
import { Narrower } from './narrower.js';
import { asOneObject, objectsOf } from './one-object.js';
import type { Subset } from './subsets.js';

/** The top and the named parts of a document, within a provider's subset. */
export function narrowed(top: Node, subset: Subset, conversion: Conversion) {
  const { definitions, target } = conversion;
  const narrower = new Narrower(subset, conversion);
  const shaped = shapedTop(top, subset, conversion);
  const root = narrower.top(shaped);
  if (isNever(root) && subset.isBinding) throw new RuleError('no JSON value passes these rules');
  const reached = namesReached(root, (name) => narrower.partOf(name));
  const names = [...definitions.nodes.keys()].filter((name) => reached.has(name));
  const parts = new Map(names.map((name) => [name, narrower.partOf(name) as Node]));
  const loop = names.find((name) => hasRefusedLoop(name, parts, subset));
  if (loop !== undefined) {
    const subject = definitions.isAnonymous(loop) ? 'these rules recurse' : `${loop} recurses`;
    const limit =
      subset.recursion === 'nowhere' ? 'does not allow' : 'allows only in an optional field';
    throw new RuleError(`${subject}, which ${target} ${limit}`);
  }
  return { root: isNever(root) ? NO_INPUT : root, parts };
}

/** One tool whose rules nothing passes must not fail the request that lists all the others. */
const NO_INPUT: Node = { type: 'object', properties: {}, description: 'No input passes.' };

function shapedTop(top: Node, subset: Subset, { definitions, target }: Conversion): Node {
  const { objects, hasOthers } = objectsOf(top, definitions);
  const [first, second] = objects;
  if (!first && !hasOthers) return NEVER;
  // A tool is only ever given an object, so what else its rules pass does not matter.
  const isOne = first && !second && !(hasOthers && subset.isBinding);
  if (isOne) return { ...first, ...annotationsOf(top) };
  if (subset.needsObject)
    throw new RuleError(`${target} needs one object at the top; put these rules under a field`);
  return second && !subset.isBinding ? asOneObject(top, objects) : top;
}

function hasRefusedLoop(name: string, parts: Map<string, Node>, { recursion }: Subset): boolean {
  if (recursion === 'anywhere') return false;
  const partOf = (other: string) => {
    const part = parts.get(other) as Node;
    return recursion === 'nowhere' ? part : withoutOptionalFields(part);
  };
  return namesReached(partOf(name), partOf).has(name);
}

function withoutOptionalFields(given: Node): Node {
  const { additionalProperties: _, ...node } = mapChildren(given, withoutOptionalFields);
  const fields = Object.entries(node.properties ?? {});
  const required = fields.filter(([name]) => node.required?.includes(name));
  return { ...node, properties: Object.fromEntries(required) };
}
