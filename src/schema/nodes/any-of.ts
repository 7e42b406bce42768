import { SHORTCUTS } from '../../values/shortcuts.js';
import { type Code, joined, js } from '../run/code.js';
import {
  CALLS_USER,
  CHANGES,
  CHOOSES,
  CLOSES,
  ENTERS,
  factsOf,
  localFactsOf,
  may,
  SHARES,
  UNKNOWN,
} from '../run/facts.js';
import { type Lazy, Node, type ValueNode } from '../run/node.js';
import { FAILED, type Outcome, Pending } from '../run/outcome.js';
import { Outline } from '../run/outline.js';
import { type Key, type Place, placeOf, TOP } from '../run/place.js';
import { report } from '../run/report.js';
import { type Contest, type Run, resume } from '../run/run.js';
import type { Scope } from '../run/scope.js';
import { type Emitter, readsFields, type Sink } from '../run/unit.js';
import type { Voice } from '../run/voice.js';
import { AnyOfIssue } from './causes.js';
import { type Precedent, precedentFor } from './precedent.js';
import { startContest } from './recall.js';
import { sweep } from './sweep.js';

/** An alternative that has passed. */
interface Candidate {
  readonly index: number;
  readonly output: unknown;
  readonly loss: number;
  /** What its `catch` gave, which siblings see only if it wins. */
  readonly fallback: readonly [unknown] | undefined;
}

/** `anyOf`. The first alternative to pass at no loss wins, or else the one that loses least. */
export class AnyOf extends Node {
  readonly kind = 'anyOf';
  #isContested: boolean | undefined = undefined;

  /** Each alternative describes the same value as the voice does, with the same siblings. */
  constructor(
    readonly voice: Voice,
    readonly lazies: readonly Lazy<ValueNode>[],
  ) {
    super(CHOOSES);
  }

  override parts(): readonly ValueNode[] {
    return this.lazies.map((one) => one.get(TOP));
  }

  /** Whether two ways through the alternatives may enter one container, and so repeat each other's work. */
  get isContested(): boolean {
    this.#isContested ??= mayEnterTwice(this);
    return this.#isContested;
  }

  contestIn(run: Run, place: Place): Contest | undefined {
    return run.contest ?? (this.isContested ? startContest(place.depth) : undefined);
  }

  check(value: unknown, scope: Scope, key: Key, run: Run): Outcome {
    if (SHORTCUTS && typeof value !== 'object' && passesLeaf(this, value, scope)) {
      scope.watched?.setFallback(key, undefined);
      return value;
    }
    const contest = typeof value === 'object' ? this.contestIn(run, scope.place) : run.contest;
    return new Search(this, value, scope, key, contest).goOn(run);
  }

  /**
   * For generated code, which keeps no record of why an alternative without user code failed. Such a
   * one is `undefined` among the trials, and is tried again if its cause is wanted.
   */
  failTried(
    value: unknown,
    scope: Scope,
    key: Key,
    run: Run,
    trials: readonly (Run | undefined)[],
  ): Outcome {
    let search: Search | undefined;
    const again = (index: number) => {
      search ??= new Search(this, value, scope, key, this.contestIn(run, scope.place));
      search.try(index, run);
      return search.trials[index];
    };
    return report(new AnyOfIssue(value, this, scope, key, (at) => trials[at] ?? again(at)), run);
  }
}

/** Whether the first alternative to pass is one of built-in rules alone, which needs no trial. */
function passesLeaf({ lazies }: AnyOf, value: unknown, scope: Scope): boolean {
  for (const lazy of lazies) {
    const alternative = lazy.made;
    if (alternative?.leaf === undefined || alternative.reader) return false;
    if (alternative.leaf.letsBy(value, scope)) return true;
  }
  return false;
}

function mayEnterTwice(node: AnyOf): boolean {
  let entering: ValueNode[];
  try {
    entering = node.parts().filter((one) => localFactsOf(one) & ENTERS);
  } catch {
    // A mistake, which shows if its alternative is tried.
    return true;
  }
  if (entering.some((one) => localFactsOf(one) & SHARES)) return true;
  const types = entering.map(({ reader, voice }) => (reader ? undefined : voice.type));
  return (
    types.length > 2 ||
    (types.length === 2 && !(types.includes('array') && types.includes('object')))
  );
}

/** One value's way through the alternatives. */
class Search {
  readonly trials: Run[] = [];
  #next = 0;
  #best: Candidate | undefined = undefined;
  #precedent: Precedent | undefined = undefined;
  /** The keys that the latest alternative leaves unknown, should it pass otherwise. */
  #rejected: Run | undefined = undefined;

  constructor(
    private readonly node: AnyOf,
    private readonly value: unknown,
    private readonly scope: Scope,
    private readonly key: Key,
    private readonly contest: Contest | undefined,
  ) {}

  try(index: number, run: Run): Outcome {
    const { node, scope, key } = this;
    const trial = run.trial(this.contest);
    this.trials[index] = trial;
    scope.watched?.setFallback(key, undefined);
    const alternative = (node.lazies[index] as Lazy<ValueNode>).get(placeOf(scope.place, key));
    const value = scope.place.notes ? this.#swept(alternative, trial) : this.value;
    return alternative.check(alternative.read(value, scope, key), scope, key, trial);
  }

  #swept(alternative: ValueNode, trial: Run): unknown {
    const { node, value, scope, key } = this;
    const beside = placeOf(scope.place, key).notes?.beside;
    if (!beside?.describers.some((one) => may(one.node, CLOSES)) || trial.call.rehearsal?.isLenient)
      return value;
    const outlineOf = (one: Node) =>
      new Outline([{ node: one, bindings: scope.bindings }], trial.call.resolver);
    const naming = { beside, tried: outlineOf(alternative), all: outlineOf(node) };
    this.#rejected = trial.trial();
    return sweep(value, naming, scope, key, node.voice.mode, trial, this.#rejected);
  }

  goOn(run: Run): Outcome {
    const { node, scope, key } = this;
    const count = node.lazies.length;
    if (this.#next === 0 && run.contest)
      this.#precedent ??= precedentFor(node, this.value, scope, key, run);
    const favourite = this.#precedent?.favourite;
    while (this.#next < count) {
      const turn = this.#next++;
      const index =
        favourite === undefined || turn > favourite ? turn : turn === 0 ? favourite : turn - 1;
      const outcome = this.try(index, run);
      if (outcome instanceof Pending) return this.#after(outcome, index, run);
      if (this.#isDecided(outcome, index, run)) return this.#conclude(outcome, run);
    }
    if (this.#best) return this.#conclude(this.#best.output, run);
    scope.watched?.setFallback(key, undefined);
    return report(new AnyOfIssue(this.value, node, scope, key, (at) => this.trials[at]), run);
  }

  #after(pending: Pending, index: number, run: Run): Outcome {
    return resume(pending, run, (outcome: Outcome, later) =>
      this.#isDecided(outcome, index, later) ? this.#conclude(outcome, later) : this.goOn(later),
    );
  }

  #isDecided(output: Outcome, index: number, run: Run): boolean {
    const trial = this.trials[index] as Run;
    if (output === FAILED) return run.endsWith(trial);
    const [stray] = this.#rejected?.failures ?? [];
    if (stray) trial.add(stray);
    if (stray) return false;
    const { loss } = trial;
    const best = this.#best;
    if (!best || loss < best.loss || (loss === best.loss && index < best.index)) {
      this.#best = { index, output, loss, fallback: this.scope.watched?.fallbackOf(this.key) };
    }
    return (
      (loss === 0 && (this.#precedent?.favourite === undefined || this.#next > 1)) ||
      this.#precedent?.confirms(index, loss) === true
    );
  }

  #conclude(outcome: Outcome, run: Run): Outcome {
    if (outcome === FAILED) return FAILED;
    const { index, output, loss, fallback } = this.#best as Candidate;
    this.#precedent?.note(index, loss);
    this.scope.watched?.setFallback(this.key, fallback);
    run.noteLoss(loss);
    return output;
  }
}

/** Tries each alternative in a block that a failure leaves. */
export const emitAnyOf: Emitter<AnyOf> = (node, spot, unit) => {
  const { frame, value } = spot;
  const { sink } = frame;
  // Only `check` can take up the search after a wait.
  if (node.lazies.length > unit.choiceBudget || unit.mayWait(node)) return undefined;
  const isContested = node.isContested || sink.isContested;
  // Only `check` follows precedents.
  if (
    sink.isContested &&
    factsOf(node) & UNKNOWN &&
    node.voice.mode.unknown === 'strip' &&
    node.isContested
  )
    return undefined;
  unit.choiceBudget -= node.lazies.length;
  const [all, best, least] = [unit.name(js`anyOf`), unit.name(js`best`), unit.name(js`least`)];
  const contest = unit.name(js`contest`);
  const canChange = may(node, CHANGES);
  const start = () =>
    node.isContested
      ? js`${sink.run()}.trial(${contest} ??= ${unit.constant(node)}.contestIn(${sink.run()}, ${frame.place}))`
      : js`${sink.run()}.trial()`;
  let isWeighed = false;

  function emitTry(alternative: ValueNode): { code: Code; trial: Code } {
    const [label, trial, own] = [unit.name(js`try`), unit.name(js`trial`), unit.name(js`value`)];
    // User code must not run again for the sake of a message.
    const isQuiet = sink.isQuiet || !may(alternative, CALLS_USER);
    let hasRun = false;
    const run = () => {
      hasRun = true;
      return js`(${trial} ??= ${start()})`;
    };
    const inTrial: Sink = {
      run,
      failed: js`break ${label};`,
      isTrial: true,
      isWeighed: true,
      isQuiet,
      isContested,
    };
    const inner = { frame: { ...frame, sink: inTrial, tag: undefined }, key: spot.key, value: own };
    const code = unit.emitValue(alternative, value, inner);
    const win = js`${canChange ? js`${value} = ${own};` : js``} break ${all};`;
    if (!hasRun) return { code: js`${label}: { ${code} ${win} }`, trial: js`undefined` };
    isWeighed = true;
    return {
      code: js`let ${trial}; ${label}: { ${code}
          if (${trial} === undefined || ${trial}.loss === 0) { ${win} }
          if (${trial}.loss < ${least}) { ${least} = ${trial}.loss; ${best} = ${own}; }
        }
        if (${trial} !== undefined && ${sink.run()}.endsWith(${trial})) { ${sink.failed} break ${all}; }`,
      trial: isQuiet ? js`undefined` : trial,
    };
  }

  const tries = node.parts().map(emitTry);
  const trials = joined(
    tries.map(({ trial }) => trial),
    ', ',
  );
  const report = sink.isQuiet
    ? js``
    : js`${unit.constant(node)}.failTried(${unit.args(spot, readsFields(node))}, [${trials}]);`;
  const takeBest = () => js`if (${least} !== Infinity) {
    ${value} = ${best};
    ${sink.isTrial ? js`${sink.run()}.noteLoss(${least});` : js``}
    break ${all};
  }`;
  return js`${all}: { let ${best}, ${contest}, ${least} = Infinity;
    ${tries.map(({ code }) => code)} ${isWeighed ? takeBest() : js``} ${report} ${sink.failed} }`;
};
