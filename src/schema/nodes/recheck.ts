// A container's rules run before its members are read, so that a list that is too long costs nothing
// more. But they are meant for the members as they turn out, short of what a transform makes of them.
import { normalize } from '../../coercion/normalize.js';
import { js } from '../run/code.js';
import { ASKS_USER, CATCHES, CHANGES, holds, may, PREPARES, TRANSFORMS } from '../run/facts.js';
import { remembering } from '../run/memory.js';
import { type Node, ValueNode, Wrapper } from '../run/node.js';
import { FAILED, type Outcome, Pending } from '../run/outcome.js';
import type { Key } from '../run/place.js';
import { preview } from '../run/rehearse.js';
import { type Run, resume } from '../run/run.js';
import type { Scope } from '../run/scope.js';
import { filled } from '../run/slot.js';
import { type Emitter, readsFields } from '../run/unit.js';
import { emitTest, type NamedRule, type RuleNode } from './rule.js';

const verdictOf = ({ rule, arg }: RuleNode, value: unknown, scope: Scope) =>
  rule.test(value, filled(arg, scope.bindings), scope.settings, scope);

/** A step after which the value has more to pass, if the step changed it. */
abstract class Afterwards extends Wrapper {
  abstract judge(output: unknown, scope: Scope, key: Key, run: Run, sent: unknown): Outcome;

  check(sent: unknown, scope: Scope, key: Key, run: Run): Outcome {
    const outcome = this.inner.check(sent, scope, key, run);
    if (outcome instanceof Pending) return this.after(outcome, sent, scope, key, run);
    return outcome === sent || outcome === FAILED
      ? outcome
      : this.judge(outcome, scope, key, run, sent);
  }

  after(pending: Pending, sent: unknown, scope: Scope, key: Key, run: Run): Outcome {
    return resume(pending, run, (outcome: Outcome, later) =>
      outcome === sent || outcome === FAILED
        ? outcome
        : this.judge(outcome, scope, key, later, sent),
    );
  }
}

/** Tests the value's own rules again, on a container or on text that a step has tidied. */
export class Recheck extends Afterwards {
  readonly kind = 'recheck';

  constructor(
    inner: Node,
    readonly rules: readonly RuleNode[],
  ) {
    super(0, inner);
  }

  judge(output: unknown, scope: Scope, key: Key, run: Run, sent: unknown): Outcome {
    if (!isSameKindOfThing(sent, output)) return output;
    const untransformed = () => preview(this.inner, sent, scope, key);
    const isTransformed =
      !run.call.rehearsal &&
      holds(this.inner, TRANSFORMS, scope.bindings) &&
      !(typeof sent === 'string' && untransformed() === output);
    let outcome: Outcome = output;
    for (const one of this.rules) {
      if (isTransformed && !one.rule.comparesMembers) continue;
      const verdict = verdictOf(one, isTransformed ? untransformed() : output, scope);
      if (verdict === true) continue;
      outcome = one.fail(sent, scope, key, run, verdict);
      if (one.voice.bails) break;
    }
    return run.isLenient ? output : outcome;
  }
}

/** A container, or text that was only tidied. The rules were not written for what a conversion gives. */
function isSameKindOfThing(sent: unknown, output: unknown): boolean {
  if (typeof sent === 'string') return typeof output === 'string' && gist(sent) === gist(output);
  return typeof sent === 'object' && typeof output === 'object' && output !== null;
}

/** Three changes of case bring `ẞ`, `ß` and `SS` to one form. */
const gist = (text: string): string =>
  normalize(text.trim(), ['newlines', 'lowercase', 'uppercase', 'lowercase', 'nfc']);

/** Fails a required value that a nested schema has read as nothing. */
export class Demanded extends Afterwards {
  readonly kind = 'demanded';

  constructor(
    inner: Node,
    readonly rules: readonly [NamedRule],
  ) {
    super(0, inner);
  }

  judge(output: unknown, scope: Scope, key: Key, run: Run): Outcome {
    const isMeant = output !== undefined || holds(this.inner, TRANSFORMS | CATCHES, scope.bindings);
    return isMeant ? output : this.rules[0].fail(output, scope, key, run, false);
  }
}

export const emitAfterwards: Emitter<Recheck | Demanded> = (node, spot, unit) => {
  const code = unit.emit(node.inner, spot);
  if (!may(node, CHANGES)) return code;
  const { value, frame } = spot;
  const [sent, before] = [unit.name(js`sent`), unit.name(js`before`)];
  const needsFields = [node, ...node.rules].some(readsFields);
  const isDue = node.kind === 'demanded' ? js`${value} === undefined` : js`${value} !== ${sent}`;
  const judge = js`${unit.constant(node)}.judge(${unit.args(spot, needsFields)}, ${sent})`;
  const after = () =>
    js`if (pending !== undefined) {
      pending = ${unit.constant(node)}.after(pending, ${unit.args({ ...spot, value: sent }, needsFields)});
    } else`;
  return js`const ${sent} = ${value}, ${before} = failures; ${code}
    ${unit.mayWait(node) ? after() : js``}
    if (${isDue} && failures === ${before}) { ${unit.outcome(judge, frame.sink)} }`;
};

/** A rule that compares members, and is not to fail them for being alike only as they were sent. */
export class AsRead extends Wrapper {
  readonly kind = 'asRead';

  /** `members` is the step that enters the list. */
  constructor(
    readonly rule: RuleNode,
    readonly members: Node,
  ) {
    super(0, rule);
  }

  check(value: unknown, scope: Scope, key: Key, run: Run): Outcome {
    const { rule, members } = this;
    const verdict = verdictOf(rule, value, scope);
    if (verdict === true) return value;
    const mayDiffer =
      verdict === false && Array.isArray(value) && holds(members, PREPARES, scope.bindings);
    if (mayDiffer && verdictOf(rule, preview(members, value, scope, key), scope) === true)
      return value;
    return rule.fail(value, scope, key, run, verdict);
  }
}

export const emitAsRead: Emitter<AsRead> = (node, spot, unit) =>
  may(node.members, PREPARES)
    ? js`if (!(${emitTest(node.rule, spot, unit).passes})) { ${unit.byCheck(node, spot, true)} }`
    : unit.emit(node.rule, spot);

/** A value whose steps may be rehearsed as well as run. */
export class Remembering extends ValueNode {
  readonly kind = 'remembering';

  constructor(readonly inner: ValueNode) {
    super(inner.traits, inner.voice, inner.reader);
  }

  override parts(): readonly Node[] {
    return [this.inner];
  }

  check(value: unknown, scope: Scope, key: Key, run: Run): Outcome {
    const inside = may(this, ASKS_USER) ? scope.at(remembering(scope.place)) : scope;
    return this.inner.check(value, inside, key, run);
  }
}

export const emitRemembering: Emitter<Remembering> = (node, spot, unit) => {
  if (!may(node, ASKS_USER)) return unit.emit(node.inner, spot);
  const place = unit.name(js`place`);
  const frame = { ...spot.frame, place, fixed: undefined };
  return js`const ${place} = ${unit.constant(remembering)}(${spot.frame.place});
    ${unit.emit(node.inner, { ...spot, frame })}`;
};
