import type { Fields } from '../../values/kinds.js';
import { type Place, ruleErrorAt } from '../place.js';
import { notRules } from '../plan/mistakes.js';
import type { ShapeNode } from '../plan/nodes.js';
import { Planner } from '../plan/planner.js';
import type { ReferenceNode } from '../plan/reference.js';
import { type Bindings, bindingsOf, filled } from '../plan/slot.js';
import type { Template } from '../recognise/template.js';
import type { Recognised } from '../recognise/templates.js';
import { isRulesObject, sourceOf } from '../source.js';
import type { Outcome } from './outcome.js';
import type { Call, Run } from './run.js';
import type { Scope } from './scope.js';

/** What a reference gave in this call, and the plan for that. */
export interface Resolution {
  readonly reference: ReferenceNode;
  readonly given: unknown;
  readonly outer: Bindings | undefined;
  readonly node: ShapeNode;
  readonly bindings: Bindings | undefined;
  readonly earlier: Resolution | undefined;
  readonly count: number;
  /** The generator's, which finds the node's code once in a call. */
  link: unknown;
}

// A function may make new rules for each member of a long list.
const MAX_RESOLUTIONS = 32;

export function runReference(reference: ReferenceNode, scope: Scope, run: Run): Outcome {
  const part = filled(reference.given, scope.bindings);
  const given: unknown = typeof part === 'function' ? part() : part;
  const { node, bindings } = resolve(reference, given, scope.bindings, run.call, scope.place);
  return run.call.runNode(node, scope.with(scope.sent, scope.settings, bindings), run);
}

/** A function is asked at each value, but rules that it gives again are read once in a call. */
export function resolve(
  reference: ReferenceNode,
  given: unknown,
  outer: Bindings | undefined,
  call: Call,
  place: Place,
): Resolution {
  for (let known = call.resolved; known !== undefined; known = known.earlier) {
    if (known.reference !== reference || known.given !== given) continue;
    if (reference.standsAlone || known.outer === outer) return known;
  }
  return resolveAnew(reference, given, outer, call, place);
}

function resolveAnew(
  reference: ReferenceNode,
  given: unknown,
  outer: Bindings | undefined,
  call: Call,
  place: Place,
): Resolution {
  const source = sourceOf(given);
  let node: ShapeNode;
  let bindings = outer;
  if (source) {
    node = reference.ofSchema(given as object, source, place);
    if (source.plans.planner === reference.planner) reference.loop ??= { schema: given, node };
  } else {
    if (!isRulesObject(given)) throw ruleErrorAt(place, undefined, notRules(given));
    const own = bind(reference, given, outer, call);
    bindings = own ?? outer;
    if (own) {
      const { template } = readIn(given, own) as Recognised;
      node = reference.ofTemplate(template.rules, template.weight, place);
      if (own === outer && own.rules === given) reference.loop ??= { template, node };
    } else {
      if (!call.planner || call.planner.isFull) call.planner = new Planner(false);
      node = reference.planWith(call.planner, given, place);
    }
  }
  const earlier = (call.resolved?.count ?? 0) < MAX_RESOLUTIONS ? call.resolved : undefined;
  const count = (earlier?.count ?? 0) + 1;
  call.resolved = { reference, given, outer, node, bindings, earlier, count, link: undefined };
  return call.resolved;
}

function readIn(rules: unknown, nearest: Bindings | undefined): Bindings | undefined {
  let bindings = nearest;
  while (bindings !== undefined && bindings.rules !== rules) bindings = bindings.outer;
  return bindings;
}

/** Bindings that serve these rules, and those that they are merged with; or none, if not recognised. */
function bind(reference: ReferenceNode, rules: Fields, outer: Bindings | undefined, call: Call) {
  const { templates } = reference.shape.mode.registries;
  const isOurs = (bindings: Bindings | undefined) =>
    (bindings?.template as Template | undefined)?.templates === templates;
  // Rules that are merged already must be known again as they were then: bare, or by a template.
  if (reference.repeats(rules)) return undefined;
  const read = readIn(rules, outer) as Recognised | undefined;
  if (read && (isOurs(read) || reference.repeats(read.template.rules))) return outer;
  const own = templates.recognise(rules, call.mayGenerate);
  if (!own || reference.standsAlone) return own;
  // One template cannot have two sets of values in one plan.
  return bindingsOf(own.template, outer) ? undefined : { ...own, outer };
}
