import { hidesContent, isAwaitable, tagOf } from '../../coercion/entries.js';
import { isMissing, isObject, isPlainObject } from '../../values/kinds.js';
import { type Code, js } from '../run/code.js';
import { CHOOSES } from '../run/facts.js';
import { type Lazy, Node, type ValueNode } from '../run/node.js';
import type { Outcome } from '../run/outcome.js';
import { type Key, ruleErrorAt, TOP } from '../run/place.js';
import type { Run } from '../run/run.js';
import { Scope } from '../run/scope.js';
import type { Emitter, Frame, Unit } from '../run/unit.js';

/** The rules under `$root`, with the others as their `fields`. */
export interface Whole {
  readonly node: ValueNode;
  /** Whether they say what that missing value means. Else it counts as `{}`. */
  readonly takesUndefined: boolean;
  readonly takesNull: boolean;
  /** Whether they ask for an instance of some class, which may be a `Map` or a promise. */
  readonly asksForClass: boolean;
  /** The entries of a `Map` or `Headers` as fields, if the rules are for fields. */
  entriesOf(data: object, scope: Scope): unknown;
}

/** A whole set of rules, for a value of any kind: at the top, under `with`, or with a `$root`. */
export class Root extends Node {
  readonly kind = 'root';

  /** `fields` is given if there is no `$root`, so that an object needs nothing but its fields checked. */
  constructor(
    readonly whole: Lazy<Whole>,
    readonly fields: Lazy<Node> | undefined,
  ) {
    super(CHOOSES);
  }

  override parts(): readonly Node[] {
    return [this.whole.get(TOP).node];
  }

  check(given: unknown, outer: Scope, _: Key, run: Run): Outcome {
    const { place } = outer;
    if (this.fields && isPlainObject(given) && tagOf(given) === undefined)
      return this.fields.get(place).check(given, outer, undefined, run);
    const sent = isObject(given) ? this.#readable(given, outer) : given;
    if (this.fields && isObject(sent) && !hidesContent(sent)) {
      return this.fields
        .get(place)
        .check(sent, sent === given ? outer : outer.with(sent), undefined, run);
    }
    const { node, takesNull, takesUndefined } = this.whole.get(place);
    const data = isMissing(sent) && !(sent === null ? takesNull : takesUndefined) ? {} : sent;
    const scope = new Scope(data ?? {}, place, outer.settings, outer.bindings);
    return node.check(node.read(data, scope, undefined), scope, undefined, run);
  }

  /** A `Map` or `Headers` as fields, and an error for a promise, unless the rules ask for such a thing. */
  #readable(data: object, scope: Scope): unknown {
    const mustBeAwaited = isAwaitable(data);
    if (!mustBeAwaited && !hidesContent(data)) return data;
    const whole = this.whole.get(scope.place);
    if (whole.asksForClass) return data;
    if (mustBeAwaited)
      throw ruleErrorAt(scope.place, undefined, 'the data is a promise; await it first');
    return whole.entriesOf(data, scope) ?? data;
  }
}

/** A test for the values that are left to `check`. One with a tag may be a form or a `Map`. */
export function emitIsUnusual(node: Root, data: Code, unit: Unit): Code {
  const isOtherKind = node.fields
    ? js`!${unit.isObject(data)}`
    : js`${data} === undefined || ${data} === null`;
  // As in `isAwaitable`, plain data is not asked for a field that no rule names.
  const isPlain = js`${unit.constant(Object.getPrototypeOf)}(${data}) === ${unit.constant(Object.prototype)}`;
  const isThenable = js`!(${isPlain}) && typeof ${data}.then === "function"`;
  return js`(${isOtherKind} || ${unit.hasTag(data)} || (${isThenable}))`;
}

export const emitRoot: Emitter<Root> = (node, { frame, value }, unit) => {
  const check = js`${unit.constant(node)}.check(${value}, ${unit.scope(frame)}, undefined, ${frame.sink.run()})`;
  return js`if (${emitIsUnusual(node, value, unit)}) { ${unit.outcome(check, frame.sink, value)} }
    else { ${emitUsualRoot(node, frame, unit)} }`;
};

export function emitUsualRoot(node: Root, outer: Frame, unit: Unit): Code {
  if (node.fields) return unit.container(node.fields.get(TOP), outer);
  // The value is its own container, which stays as it was sent.
  const [whole, value] = [unit.name(js`whole`), unit.name(js`value`)];
  const frame = { ...outer, data: whole, tag: undefined };
  return js`const ${whole} = ${outer.data};
    ${unit.emitValue(node.whole.get(TOP).node, whole, { frame, key: undefined, value })}
    ${outer.data} = ${value};`;
}
