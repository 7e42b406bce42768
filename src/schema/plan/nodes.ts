// Rules are planned once, and three readers work from the plan: ../interpret, ../generate and the
// export to JSON Schema. Each has a file for each kind below, under the same name as here.
//
// A value has a `Field`: a list of steps. A step that enters the value has a `Node`, which holds the
// fields of what is inside. Nodes are planned when a value first reaches them, so a mistake in plain
// rules shows only there, and the same rules give the same node, so recursion is a cycle.
import { type Place, TOP } from '../place.js';
import { sourceOf } from '../source.js';
import { type Field, layersOf, type Step } from './field.js';
import { type ListNode, planList, planTuple, type TupleNode } from './list.js';
import type { Mode } from './mode.js';
import type { OptionsNode, ProcessorsNode } from './nested-schema.js';
import type { ObjectNode } from './object.js';
import { planRecord, type RecordNode } from './record.js';
import type { ReferenceNode } from './reference.js';
import type { RootNode } from './root.js';
import { startShape } from './shape.js';
import { type Bindings, filled } from './slot.js';
import type { VariantsNode } from './variants.js';

/** What rules for an object's fields can become. */
export type ShapeNode =
  ObjectNode | VariantsNode | ReferenceNode | RootNode | OptionsNode | ProcessorsNode;

export type Node = ShapeNode | ListNode | TupleNode | RecordNode;

/** The node of a step of kind `children` or `schema`. */
export function nodeOf(field: Field, step: Step, place: Place): Node {
  step.node ??= planNode(field, step, place);
  return step.node;
}

/** The same past a nested schema's slot and options, as far as no user code has to run. */
export function nodeBehind(field: Field, step: Step, bindings: Bindings | undefined): Node {
  let node = nodeOf(field, step, TOP);
  if (node.kind === 'reference') {
    const given = filled(node.given, bindings);
    const source = sourceOf(given);
    if (source) node = node.ofSchema(given as object, source, TOP);
  }
  return node.kind === 'options' ? node.next : node;
}

/** The node for a rule set's fields if it has no `$root`. Any other node stays as it is. */
export const pastBareRoot = (node: Node): Node =>
  node.kind === 'root' && node.hasOnlyFields ? node.object(TOP) : node;

function planNode(field: Field, step: Step, place: Place): Node {
  const { planner } = field;
  const { name, arg } = step;
  const mode = step.mode as Mode;
  if (name === 'with')
    return planner.shape(startShape(mode, [arg], { takesAnyValue: true }), place);
  if (name === 'fields') {
    const isOpen = field.has('values') || field.has('keys');
    const how = { variants: field.variants, isPartial: field.hasPartialFields, isOpen };
    return planner.shape(startShape(mode, field.shapes, how), place);
  }
  const planning = { planner, mode, place };
  return planner.once<Node>([...layersOf(arg), name, mode], () => {
    if (name === 'each') return planList(arg, planning);
    if (name === 'tuple') return planTuple(arg as unknown[], planning);
    return planRecord(arg, name === 'keys', planning);
  });
}
