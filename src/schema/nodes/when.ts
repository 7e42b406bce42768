import { synchronous } from '../../mistakes/synchronous.js';
import { type Condition, isMet } from '../../validators/condition.js';
import { isMissing } from '../../values/kinds.js';
import { pathOf } from '../../values/paths.js';
import { Refusal } from '../../values/refusal.js';
import { type Code, joined, js } from '../run/code.js';
import { ASKS_USER, CHOOSES, READS_SIBLINGS, WATCHES } from '../run/facts.js';
import { Issue } from '../run/issue.js';
import { Held, type Node, type Reader, ValueNode, visible } from '../run/node.js';
import { FAILED, type Outcome } from '../run/outcome.js';
import { type Key, type Place, TOP } from '../run/place.js';
import { absorb, report } from '../run/report.js';
import type { Run } from '../run/run.js';
import type { Scope, WatchedFields } from '../run/scope.js';
import { filled, Slot } from '../run/slot.js';
import type { Emitter } from '../run/unit.js';
import { emitSimpleCondition } from './condition.js';
import { Due, type Prepared, Rejected } from './prepare.js';

export interface Choice {
  readonly condition: Condition | Slot;
  /** Whether taking it as unmet would be a guess, where an update leaves out what it reads. */
  readonly needsSiblings: boolean;
}

/** A value read by its own rules, which a layer may yet read otherwise. */
class Provisional extends Held {
  constructor(
    readonly given: unknown,
    value: unknown,
  ) {
    super(value);
  }

  check(node: ValueNode, scope: Scope, key: Key, run: Run): Outcome {
    return node.check(this.value, scope, key, run);
  }
}

const provisionally = (own: Prepared): Reader => ({
  read(sent, scope, key) {
    const given = own.fetch(sent, scope, key);
    return given instanceof Rejected
      ? given
      : new Provisional(given, own.finish(given, scope, key));
  },
  reread: (value, scope, key) => own.reread(value, scope, key),
});

/** Goes on with the value's rules and the layers that its conditions choose, lowered as one. */
export class WhenNode extends ValueNode {
  readonly kind = 'when';
  readonly #branches = new Map<string, ValueNode>();

  /** `inner` is the value without those layers. Its siblings see it as that reads it. */
  constructor(
    readonly choices: readonly Choice[],
    readonly inner: ValueNode,
    private readonly lower: (areMet: readonly boolean[], place: Place, key: Key) => ValueNode,
  ) {
    const asks = choices.some(
      ({ condition }) => typeof condition === 'function' || condition instanceof Slot,
    );
    const traits = CHOOSES | READS_SIBLINGS | WATCHES | (asks ? ASKS_USER : 0) | inner.traits;
    super(traits, inner.voice, inner.reader && provisionally(inner.reader as Prepared));
  }

  /** Between them, these have every layer. */
  override parts(): readonly Node[] {
    return [true, false].map((isMet) =>
      this.branch(
        this.choices.map(() => isMet),
        TOP,
        undefined,
      ),
    );
  }

  branch(areMet: readonly boolean[], place: Place, key: Key): ValueNode {
    let name = '';
    for (const isMet of areMet) name += isMet ? '1' : '0';
    const known = this.#branches.get(name);
    if (known) return known;
    const branch = this.lower(areMet, place, key);
    this.#branches.set(name, branch);
    return branch;
  }

  /** Whether each condition is met. `lacking` takes the left-out siblings that an answer hangs on. */
  decide(scope: Scope, key: Key, lacking?: Set<string>): boolean[] {
    const fields = scope.watched;
    if (!fields || fields.isPlain) return this.#decideAll(scope, key, lacking);
    return fields.deciding(key, this.#decideAll.bind(this, scope, key, lacking));
  }

  #decideAll(scope: Scope, key: Key, lacking: Set<string> | undefined): boolean[] {
    const { choices } = this;
    const areMet = new Array<boolean>(choices.length);
    for (let at = 0; at < choices.length; at++) {
      const condition = filled((choices[at] as Choice).condition, scope.bindings);
      areMet[at] =
        lacking && choices[at]?.needsSiblings
          ? isMetInUpdate(condition, scope, key, lacking, scope.bindings ?? this)
          : typeof condition === 'function'
            ? Boolean(synchronous(scope.ask(condition, key), 'a condition'))
            : isMet(condition, scope.settings, scope, scope.bindings ?? this);
    }
    return areMet;
  }

  check(value: unknown, scope: Scope, key: Key, run: Run): Outcome {
    const isUpdate = scope.watched?.mayBeLeftOut && !isMissing(visible(value, scope, key));
    const lacking = isUpdate ? new Set<string>() : undefined;
    let areMet: boolean[];
    try {
      areMet = this.decide(scope, key, lacking);
    } catch (error) {
      return absorb(error, this.voice, scope, key, run);
    }
    if (lacking?.size) return askFor(lacking, scope, run);
    const branch = this.branch(areMet, scope.place, key);
    return branch.check(readAgain(value, branch, scope, key), scope, key, run);
  }
}

function isMetInUpdate(
  condition: Condition,
  scope: Scope,
  key: Key,
  lacking: Set<string>,
  holder: object,
): boolean {
  const { settings } = scope;
  const fields = scope.watched as WatchedFields;
  const note = (name: string) => void (fields.isLeftOut(name) && lacking.add(name));
  if (typeof condition === 'function') {
    const ask = () => condition(fields.view(note));
    return Boolean(synchronous(scope.once(key, condition, ask), 'a condition'));
  }
  const siblingIn = (name: string) => (fields.voiceOf(name) ? name : String(pathOf(name)[0]));
  const isSent = (name: string) => !fields.isLeftOut(siblingIn(name));
  if (!Object.keys(condition).every(isSent)) {
    const sent = Object.entries(condition).filter(([name]) => isSent(name));
    if (isMet(Object.fromEntries(sent), settings, scope, holder))
      Object.keys(condition).map(siblingIn).forEach(note);
  }
  return isMet(condition, settings, scope, holder);
}

function askFor(names: ReadonlySet<string>, scope: Scope, run: Run): Outcome {
  for (const name of names) {
    const voice = scope.fields?.voiceOf(name);
    // A trial's failure may never be shown, and so does not stand for the others.
    if (!voice || !(run.isTrial || scope.watched?.isFirstToAskFor(name))) continue;
    report(new Issue(undefined, voice, scope, name, 'required', true, 'required'), run);
  }
  return FAILED;
}

/** Reads a value as the chosen layers have it. No user code runs twice. */
function readAgain(value: unknown, branch: ValueNode, scope: Scope, key: Key): unknown {
  if (value instanceof Rejected && !(value.cause instanceof Refusal)) return value;
  const earlier = value instanceof Provisional ? value : undefined;
  const seen = visible(value, scope, key);
  const read = branch.read(earlier ? earlier.given : seen, scope, key);
  const due = read instanceof Provisional ? read.value : read;
  if (!(due instanceof Due && earlier?.value instanceof Due)) return read;
  if (due.owner.how.roundOfDefault !== earlier.value.owner.how.roundOfDefault) return read;
  return read instanceof Provisional ? new Provisional(read.given, earlier.value) : earlier.value;
}

/** Writes the value once for each way that its conditions can fall. */
export const emitWhen: Emitter<WhenNode> = (node, spot, unit) => {
  const { frame, value } = spot;
  const { choices } = node;
  const mayAsk = frame.fields?.mayBeLeftOut && choices.some((choice) => choice.needsSiblings);
  if (2 ** choices.length > unit.choiceBudget) return undefined;
  unit.choiceBudget -= 2 ** choices.length;
  const [label, decided] = [unit.name(js`when`), unit.name(js`decided`)];
  const simple = choices.map(({ condition }) => emitSimpleCondition(condition, spot, unit));
  const isSimple = !simple.includes(undefined);
  const key = unit.key(spot.key);

  function emitFrom(areMet: readonly boolean[]): Code {
    const at = areMet.length;
    if (at < choices.length) {
      const test = isSimple ? (simple[at] as Code) : js`${decided}[${at}]`;
      return js`if (${test}) { ${emitFrom([...areMet, true])} } else { ${emitFrom([...areMet, false])} }`;
    }
    const branch = node.branch(areMet, TOP, '*');
    if (!branch.reader) return unit.emit(branch, spot);
    const read = js`${unit.constant(readAgain)}(${value}, ${unit.constant(branch)}, ${unit.scope(frame, true)}, ${key})`;
    return js`${value} = ${read}; ${unit.emit(branch, spot)}`;
  }

  if (isSimple) {
    if (!mayAsk) return emitFrom([]);
    // A simple condition reads only plain values. If all came, there is none to ask for.
    const names = choices.flatMap(({ condition }) => Object.keys(condition));
    const tests = names.map((name) => js`${frame.fields?.plainValue(name) as Code} === undefined`);
    return js`if (${joined([js`false`, ...tests], ' || ')}) { ${unit.byCheck(node, spot)} }
      else { ${emitFrom([])} }`;
  }
  if (mayAsk) return undefined;
  const scope = unit.scope(frame, true);
  return js`${label}: { let ${decided};
    try { ${decided} = ${unit.constant(node)}.decide(${scope}, ${key}); } catch (error) {
      ${unit.constant(absorb)}(error, ${unit.constant(node.voice)}, ${scope}, ${key}, ${frame.sink.run()});
      ${frame.sink.failed}
      break ${label};
    }
    ${emitFrom([])}
  }`;
};
