// Lowers what a function or a slot gives in a call. A function is asked at each value, but rules that
// it gives again are read once in a call.

import type { Fields } from '../../values/kinds.js';
import { SHORTCUTS } from '../../values/shortcuts.js';
import { REPEATED, Reference, type Resolution } from '../nodes/reference.js';
import type { Recognised } from '../registries.js';
import { notRules } from '../rules/mistakes.js';
import type { Resolver } from '../run/facts.js';
import type { Node } from '../run/node.js';
import { type Place, ruleErrorAt } from '../run/place.js';
import { type Bindings, bindingsOf, Slot } from '../run/slot.js';
import { isRulesObject, sourceOf } from '../source.js';
import type { Lowering } from './lowering.js';
import type { Shape } from './shape.js';

interface Resolved extends Resolution {
  readonly reference: Reference;
  readonly given: unknown;
  readonly outer: Bindings | undefined;
  readonly earlier: Resolved | undefined;
  readonly count: number;
}

// A function may make new rules for each member of a long list.
const MAX_RESOLVED = 32;

export function lowerReference(shape: Shape, lowering: Lowering): Reference {
  const { mode, parts, variants } = shape;
  const pending = [...new Set(shape.pending)];
  const sources = pending.filter((one) => typeof one === 'function' || one instanceof Slot);
  const isLone = sources.length === 1;
  const standsAlone =
    pending.length === 1 &&
    variants.length === 0 &&
    !shape.own &&
    parts.every((part) => typeof part === 'string');
  const likeness = standsAlone
    ? lowering.once(
        [mode, shape.isOpen, shape.isPartial, shape.takesAnyValue, ...parts],
        () => ({}),
      )
    : undefined;
  const targets = new WeakMap<object, Node>();
  /** What the latest plain rules were recognised as. A function mostly gives the same in every call. */
  let usual: { readonly template: Recognised['template']; readonly node: Node } | undefined;

  function lowerWith(by: Lowering, answers: readonly unknown[], place: Place): Node {
    let at = 0;
    const given = pending.map((one) => (one === sources[at] ? answers[at++] : one));
    return by.shape({ ...shape, pending: given.filter((one) => one !== REPEATED) }, place);
  }

  /** The node is kept for as long as `key` is. */
  function target(key: object, by: Lowering, rules: unknown, place: Place): Node {
    const known = targets.get(key);
    if (known) return known;
    const node = lowerWith(by, [rules], place);
    targets.set(key, node);
    return node;
  }

  function anew(
    given: unknown,
    outer: Bindings | undefined,
    resolver: Resolver,
    place: Place,
  ): [Node, Bindings | undefined] {
    if (SHORTCUTS && usual && outer === undefined) {
      const own = usual.template.bindingsFor(given, resolver.mayGenerate);
      if (own) return [usual.node, own];
    }
    const answers = isLone ? [given] : (given as unknown[]);
    const stray = answers.findIndex((one) => one !== REPEATED && !isRulesObject(one));
    if (stray >= 0) throw ruleErrorAt(place, undefined, notRules(answers[stray]));
    if (given === REPEATED) return [target(targets, lowering, given, place), outer];
    const source = isLone ? sourceOf(given) : undefined;
    if (source) {
      const by = standsAlone ? (source.plans.lowering as Lowering) : lowering.joinedWith(source);
      const node = target(standsAlone ? by : source, by, given, place);
      if (SHORTCUTS && by === lowering) reference.loop ??= { schema: given, node };
      return [node, outer];
    }
    const bindings = SHORTCUTS && isLone ? bind(given as Fields, outer, resolver) : undefined;
    if (!SHORTCUTS || !bindings) {
      if (!resolver.lowering || (resolver.lowering as Lowering).isFull)
        resolver.lowering = lowering.another(false);
      return [lowerWith(resolver.lowering as Lowering, answers, place), outer];
    }
    // A template's rules hold nothing of a caller's, so these nodes may keep them.
    const { template } = readIn(given, bindings) as Recognised;
    if (!targets.has(template.rules)) lowering.grow(template.weight);
    const node = target(template.rules, lowering, template.rules, place);
    if (bindings === outer && outer.rules === given) reference.loop ??= { template, node };
    if (standsAlone) usual = { template, node };
    return [node, bindings];
  }

  /** Bindings that serve these rules, and those that they are merged with; or none, if not recognised. */
  function bind(
    rules: Fields,
    outer: Bindings | undefined,
    { mayGenerate }: Resolver,
  ): Bindings | undefined {
    const { templates } = mode.registries;
    if ((readIn(rules, outer) as Recognised | undefined)?.template.owner === templates)
      return outer;
    const own = templates.recognise(rules, mayGenerate);
    if (!own || standsAlone) return own;
    // One template cannot have two sets of values among the same nodes.
    return bindingsOf(own.template, outer) ? undefined : { ...own, outer };
  }

  const reference: Reference = new Reference(
    sources,
    likeness,
    variants.length > 0,
    (given, outer, resolver, place) => {
      const latest = resolver.resolved as Resolved | undefined;
      for (let known = latest; known !== undefined; known = known.earlier) {
        if (
          known.reference === reference &&
          known.given === given &&
          (standsAlone || known.outer === outer)
        )
          return known;
      }
      const [node, bindings] = anew(given, outer, resolver, place);
      const earlier = (latest?.count ?? 0) < MAX_RESOLVED ? latest : undefined;
      const count = (earlier?.count ?? 0) + 1;
      const resolved = { reference, given, outer, node, bindings, earlier, count };
      resolver.resolved = resolved;
      return resolved;
    },
  );
  return reference;
}

function readIn(rules: unknown, nearest: Bindings | undefined): Bindings | undefined {
  let bindings = nearest;
  while (bindings !== undefined && bindings.rules !== rules) bindings = bindings.outer;
  return bindings;
}
