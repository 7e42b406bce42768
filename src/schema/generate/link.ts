import { runNode } from '../interpret/interpreter.js';
import type { Outcome } from '../interpret/outcome.js';
import type { Run } from '../interpret/run.js';
import { Scope, type Tag } from '../interpret/scope.js';
import { runOnce } from '../interpret/trials.js';
import type { Place } from '../place.js';
import type { Node } from '../plan/nodes.js';
import type { Bindings } from '../plan/slot.js';
import type { Settings } from '../settings.js';
import { type Code, js } from './code.js';
import type { Frame, Unit } from './unit.js';

/** The function that runs one node. */
export type NodeCode = (
  value: unknown,
  run: Run,
  place: Place,
  settings: Settings,
  bindings: Bindings | undefined,
  tag: Tag | undefined,
) => Outcome;

export const interpreted =
  (node: Node): NodeCode =>
  (value, run, place, settings, bindings, tag) => {
    const scope = new Scope(value, place, settings, bindings);
    scope.tag = tag;
    return runNode(node, scope, run);
  };

/** How generated code calls a node that it does not write out. Each function is made when needed. */
export class Link {
  run: NodeCode;
  /** The same in a trial, which is written otherwise. */
  trial: NodeCode;

  constructor(
    readonly node: Node,
    visitsBeforeCode: number,
    generate: (node: Node, isTrial: boolean) => NodeCode | undefined,
  ) {
    const fallback = interpreted(node);
    let visitsLeft = visitsBeforeCode;
    const warming =
      (way: 'run' | 'trial'): NodeCode =>
      (...call) => {
        if (visitsLeft-- > 0) return fallback(...call);
        this[way] = generate(node, way === 'trial') ?? fallback;
        return this[way](...call);
      };
    this.run = warming('run');
    this.trial = warming('trial');
  }

  /** For the interpreter's functions that take a way to go on. */
  readonly runNode = (
    _: Node,
    { sent, place, settings, bindings, tag }: Scope,
    run: Run,
  ): Outcome => (run.isTrial ? this.trial : this.run)(sent, run, place, settings, bindings, tag);

  once(value: unknown, run: Run, place: Place, settings: Settings, bindings: Bindings | undefined) {
    return runOnce(this.node, new Scope(value, place, settings, bindings), run, this.runNode);
  }
}

export function emitTag({ tag }: Frame): Code {
  return typeof tag === 'object'
    ? js`{ sent: ${tag.sent}, value: ${tag.value} }`
    : (tag ?? js`undefined`);
}

export function emitInterpreted(unit: Unit, node: Node, frame: Frame): Code {
  const { data, sink, place } = frame;
  const call = js`${unit.constant(interpreted(node))}(${data}, ${sink.run()}, ${place}, settings, bindings, ${emitTag(frame)})`;
  return unit.outcome(call, sink, data);
}

/** Calls a link with the frame's container. */
export function emitCall(
  unit: Unit,
  link: Code,
  frame: Frame,
  { settings = js`settings`, bindings = js`bindings` } = {},
): Code {
  const { data, place, sink } = frame;
  const way = sink.isTrial ? js`trial` : js`run`;
  const call = js`${link}.${way}(${data}, ${sink.run()}, ${place}, ${settings}, ${bindings}, ${emitTag(frame)})`;
  return unit.outcome(call, sink, data);
}

/** The same where other alternatives may lead to the same node and container. */
export function emitCallOnce(unit: Unit, link: Code, frame: Frame): Code {
  const { data, place, sink } = frame;
  const once = js`${link}.once(${data}, ${sink.run()}, ${place}, settings, bindings)`;
  const remembered = unit.outcome(once, sink, data);
  if (sink.isContested === true) return remembered;
  // Nothing is remembered until some contest begins.
  return js`if (${sink.run()}.call.tried === undefined) { ${emitCall(unit, link, frame)} }
    else { ${remembered} }`;
}
