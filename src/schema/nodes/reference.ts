import { listOf } from '../../values/kinds.js';
import { type Code, js } from '../run/code.js';
import { type Bound, CHANGES, type Part, type Resolver, UNKNOWN } from '../run/facts.js';
import { Node } from '../run/node.js';
import type { Outcome } from '../run/outcome.js';
import { type Key, noting, once, type Place, ruleErrorAt, TOP } from '../run/place.js';
import type { Run } from '../run/run.js';
import { Scope } from '../run/scope.js';
import { type Bindings, filled } from '../run/slot.js';
import type { Emitter, Frame, Unit } from '../run/unit.js';
import { WARM_UP } from '../run/warm-up.js';

/** The node for what was given in one call. */
export type Resolution = Bound<Node>;

/** Stands for rules that the same object has been given already. They apply once. */
export const REPEATED = Symbol('repeated');

/** Takes what the only source gave, or a list of what each of several did. */
type Resolve = (
  given: unknown,
  outer: Bindings | undefined,
  resolver: Resolver,
  place: Place,
) => Resolution;

/** A rehearsal and the real check must get the same rules, or the functions in them would run twice. */
const rulesFrom = (give: () => unknown, place: Place): unknown =>
  place.notes === undefined ? give() : once(place, undefined, [give], undefined, give);

// Layers that are made anew can double at each level of the data.
const MAX_SOURCES = 100_000;

/** Rules that only a call can give: those of `fields` functions, or what fills slots. */
export class Reference extends Node {
  readonly kind = 'reference';
  override readonly later: NonNullable<Part<Node>['later']>;
  /** Set once it has led back to the very rules that it stands in: a schema, or those bound to a template. */
  loop: { readonly node: Node; readonly schema?: unknown; readonly template?: object } | undefined =
    undefined;

  /** `likeness` is given if no other rules are merged with those of its one source. */
  constructor(
    readonly sources: readonly unknown[],
    likeness: object | undefined,
    /** Whether a case may yet bring more. */
    private readonly hasCases: boolean,
    private readonly lower: Resolve,
  ) {
    super(UNKNOWN);
    this.later = {
      likeness,
      given: (bindings) => (sources.length === 1 ? filled(sources[0], bindings) : bindings),
      follow: (bindings, resolver) =>
        lower(this.#ask(bindings, new Set(), TOP), bindings, resolver, TOP),
    };
  }

  #ask(bindings: Bindings | undefined, asked: Set<unknown>, place: Place): unknown {
    if (this.sources.length > MAX_SOURCES) {
      const problem =
        'the layers of rules multiply with depth; let their `fields` be the same function';
      throw ruleErrorAt(place, undefined, problem);
    }
    const isNew = (one: unknown) => asked.size < asked.add(one).size;
    const answers = this.sources.map((source) => {
      const part = filled(source, bindings);
      if (!isNew(part)) return REPEATED;
      if (typeof part !== 'function') return part;
      const rules = rulesFrom(part as () => unknown, place);
      return isNew(rules) ? rules : REPEATED;
    });
    return answers.length === 1 ? answers[0] : answers;
  }

  /** Whether nothing that was given before or after can be the same as what it gives. */
  get isAlone(): boolean {
    return this.later.likeness !== undefined;
  }

  /** A rehearsal and the real check get the same nodes, by which they know each other's answers. */
  resolve(given: unknown, outer: Bindings | undefined, resolver: Resolver, place: Place) {
    if (place.notes === undefined) return this.lower(given, outer, resolver, place);
    const lower = () => this.lower(given, outer, resolver, place);
    return once(place, undefined, [this, outer, ...listOf(given)], undefined, lower) as Resolution;
  }

  check(data: unknown, scope: Scope, _: Key, run: Run): Outcome {
    let { place } = scope;
    let given: unknown;
    if (this.isAlone) {
      const part = filled(this.sources[0], scope.bindings);
      given = typeof part === 'function' ? rulesFrom(part as () => unknown, place) : part;
    } else [given, place] = this.askAt(place, scope.bindings);
    const { node, bindings } = this.resolve(given, scope.bindings, run.call.resolver, place);
    return node.check(
      data,
      new Scope(data, place, scope.settings, bindings, scope.tag),
      undefined,
      run,
    );
  }

  /** What is given, and the place to go on at. */
  askAt(place: Place, bindings: Bindings | undefined): [given: unknown, place: Place] {
    const asked = new Set(place.notes?.asked);
    return [this.#ask(bindings, asked, place), this.hasCases ? noting(place, { asked }) : place];
  }
}

const MAX_LOOP_NODES = 200;

/** Whether only a function could bring a change, by giving other rules than those that it stands in. */
export function loopsUnchanged(start: Node): boolean {
  const found = new Set([start]);
  for (const node of found) {
    const { loop } = node as Partial<Reference>;
    if (node.traits & CHANGES || (node.later && !loop) || found.size > MAX_LOOP_NODES) return false;
    for (const next of loop ? [loop.node] : (node.contents?.members ?? node.parts()))
      found.add(next);
  }
  return true;
}

export const emitReference: Emitter<Reference> = (node, { frame }, unit) => {
  const [part, given, place] = [unit.name(js`part`), unit.name(js`given`), unit.name(js`place`)];
  if (!node.isAlone) {
    return js`const [${given}, ${place}] = ${unit.constant(node)}.askAt(${frame.place}, bindings);
      ${emitFollow(node, { ...frame, place }, given, unit)}`;
  }
  const ask = js`const ${part} = ${unit.part(node.sources[0])};
    const ${place} = ${frame.place};
    const ${given} = typeof ${part} !== "function" ? ${part}
      : ${place}.notes === undefined ? ${part}() : ${unit.constant(rulesFrom)}(${part}, ${place});`;
  const follow = emitFollow(node, { ...frame, place }, given, unit);
  if (!node.loop) return js`${ask} ${follow}`;
  // Rules that lead back to themselves are written out here, which spares each leaf of a tree a call.
  const { schema, template, node: own } = node.loop;
  const isOwn = schema
    ? js`${given} === ${unit.constant(schema)}`
    : js`${given} === ${unit.rulesBoundTo(template as object)}`;
  const enclosing = frame.enclosing.filter((other) => other !== own);
  return js`${ask}
    if (${isOwn}) { ${unit.container(own, { ...frame, enclosing })} } else { ${follow} }`;
};

function emitFollow(node: Reference, frame: Frame, given: Code, unit: Unit): Code {
  const found = unit.name(js`found`);
  // The rules may be made anew for each call, so they too must be hot before they get code.
  const link = js`${unit.constant(unit.kinds.linkTo)}(${found}.node, ${WARM_UP.calls})`;
  return js`const ${found} = ${unit.constant(node)}.resolve(${given}, bindings, ${frame.sink.run()}.call.resolver, ${frame.place});
    ${unit.call(link, frame, { bindings: js`${found}.bindings` })}`;
}
