import { RuleError } from '../../mistakes/rule-error.js';
import { TOP } from '../place.js';
import { alternativesOf } from './alternatives.js';
import { branchOf } from './condition.js';
import type { Field, Step } from './field.js';
import { type Node, nodeOf } from './nodes.js';

// Conditions multiply. Past this many fields, the answer is the safe one.
const MAX_FIELDS = 3000;

/** Whether a plan can reach user code that may answer with a promise. */
export function mayWait(root: Node): boolean {
  const reached = new Set<Field | Node>([root]);
  try {
    // The set grows as it is read.
    for (const part of reached) {
      const next = 'kind' in part ? partsOfNode(part) : partsOfField(part);
      if (next === undefined || reached.size > MAX_FIELDS) return true;
      for (const one of next) reached.add(one);
    }
    return false;
  } catch (error) {
    if (error instanceof RuleError) return true;
    throw error;
  }
}

type Parts = readonly (Field | Node)[] | undefined;

function partsOfField(field: Field): Parts {
  if (field.conditions.length > 0) {
    return [true, false].map((isMet) => branchOf(field, isMet, TOP, undefined));
  }
  const ofSteps = field.steps.map((step) => partsOfStep(field, step));
  return ofSteps.includes(undefined) ? undefined : (ofSteps.flat() as Parts);
}

function partsOfStep(field: Field, step: Step): Parts {
  if (step.kind === 'children' || step.kind === 'schema') return [nodeOf(field, step, TOP)];
  if (step.kind === 'alternatives') return alternativesOf(field, step).all(TOP, undefined);
  return step.kind === 'rule' ? [] : undefined;
}

function partsOfNode(node: Node): Parts {
  switch (node.kind) {
    case 'object':
      return node.fields;
    case 'list':
    case 'record':
      return [node.member];
    case 'tuple':
      return node.members;
    case 'variants':
      return node.names.map((name) => node.caseNamed(name, TOP) as Node);
    case 'root':
      return [node.hasOnlyFields ? node.object(TOP) : node.field(TOP)];
    case 'options':
      return [node.next];
    case 'reference':
    case 'processors':
      return undefined;
    default:
      return node satisfies never;
  }
}
