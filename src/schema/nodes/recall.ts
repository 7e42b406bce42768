// Alternatives that recurse into the same children would take exponential time. So within a contest,
// a node runs once at each place, however many alternatives lead to it.
import { type Fields, isPlainObject } from '../../values/kinds.js';
import { CLOSES, may } from '../run/facts.js';
import type { Finding } from '../run/issue.js';
import { Memory } from '../run/memory.js';
import type { Node } from '../run/node.js';
import { FAILED, type Outcome, Pending } from '../run/outcome.js';
import type { Outline } from '../run/outline.js';
import { type Place, pathTo } from '../run/place.js';
import type { Contest, Run } from '../run/run.js';
import { Scope } from '../run/scope.js';
import { type Bindings, haveSameRules } from '../run/slot.js';
import type { Link } from '../run/unit.js';
import type { Settings } from '../settings.js';

/** A long list has one for each member, so it keeps neither the scope nor the trial. */
class Tried {
  readonly #sent: unknown;
  readonly #settings: Settings;
  readonly #bindings: Bindings | undefined;
  readonly #beside: Outline | undefined;
  readonly #failure: Finding | undefined;
  readonly #loss: number;

  constructor(
    readonly node: Node,
    scope: Scope,
    readonly outcome: Outcome,
    trial: Run,
  ) {
    this.#sent = scope.sent;
    this.#settings = scope.settings;
    this.#bindings = scope.bindings;
    this.#beside = scope.place.notes?.beside;
    this.#failure = trial.collect()[0];
    this.#loss = trial.loss;
  }

  passOn(run: Run): Outcome {
    if (this.#failure) run.add(this.#failure);
    run.noteLoss(this.#loss);
    return this.outcome;
  }

  serves(node: Node, scope: Scope): boolean {
    if (this.#sent !== scope.sent || !areAlike(this.#settings, scope.settings)) return false;
    // A function that makes new rules each time is still the same function.
    const isSame = node.later?.likeness
      ? node.later.likeness === this.node.later?.likeness &&
        node.later.given(scope.bindings) === this.node.later.given(this.#bindings)
      : node === this.node && haveSameRules(this.#bindings, scope.bindings);
    if (!isSame) return false;
    // Which keys are unknown depends on the other rules for the container.
    const [own, other] = [scope.place.notes?.beside, this.#beside];
    if (own === other || !may(node, CLOSES)) return true;
    if (!own || !other) return (own ?? other)?.describers.length === 0;
    return own.covers(other) && other.covers(own);
  }
}

export const startContest = (depth: number): Contest =>
  Object.assign(new Memory(depth), { recall });

function recall(node: Node, scope: Scope, run: Run, link?: Link): Outcome {
  const contest = run.contest as Memory;
  const { sent, place, settings, bindings } = scope;
  const cell = contest.cellAt(pathTo(place, undefined, contest.depth));
  const earlier = cell.entries?.find(
    (one): one is Tried => one instanceof Tried && one.serves(node, scope),
  );
  if (earlier) return earlier.passOn(run);
  // A trial of its own, or a failure elsewhere could cut short a walk that is then remembered.
  const own = run.trial();
  const conclude = (outcome: Outcome, run: Run): Outcome => {
    if (outcome === FAILED && run.endsWith(own)) return FAILED;
    const tried = new Tried(node, scope, outcome, own);
    cell.add(tried);
    return tried.passOn(run);
  };
  const outcome = link
    ? link.trial(sent, own, place, settings, bindings, undefined)
    : node.check(sent, scope, undefined, own);
  if (!(outcome instanceof Pending)) return conclude(outcome, run);
  const later = run.fork();
  return outcome.leadTo(new Pending(), (settled) => conclude(settled, later));
}

/** The same for generated code, which may not know whether there is a contest. */
export function recallLink(
  node: Node,
  link: Link,
  value: unknown,
  run: Run,
  place: Place,
  settings: Settings,
  bindings: Bindings | undefined,
): Outcome {
  return run.contest
    ? recall(node, new Scope(value, place, settings, bindings), run, link)
    : link.trial(value, run, place, settings, bindings, undefined);
}

// As keys, since the build for browsers shortens these names.
const MADE_WHEN_NEEDED = Object.keys({ derived: 0, recent: 0, kin: 0, callValues: 0, mode: 0 });

/** A nested schema makes new settings on each route that leads to it. */
const areAlike = (one: Settings, other: Settings): boolean =>
  one === other ||
  (Object.keys(one) as (keyof Settings)[]).every(
    (name) =>
      one[name] === other[name] ||
      MADE_WHEN_NEEDED.includes(name) ||
      (name === 'deps' && haveSameEntries(one[name], other[name])),
  );

const haveSameEntries = (one: unknown, other: unknown): boolean =>
  isPlainObject(one) && isPlainObject(other) && covers(one, other) && covers(other, one);

const covers = (one: Fields, other: Fields): boolean =>
  Object.keys(other).every((name) => one[name] === other[name]);
