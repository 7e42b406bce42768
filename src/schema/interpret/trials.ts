import { type Fields, isPlainObject } from '../../values/kinds.js';
import type { Owner, Place } from '../place.js';
import type { Node } from '../plan/nodes.js';
import type { ReferenceNode } from '../plan/reference.js';
import { type Bindings, filled } from '../plan/slot.js';
import type { Settings } from '../settings.js';
import { FAILED, type Outcome, Pending } from './outcome.js';
import { endsWalk, type Run, type RunNode } from './run.js';
import type { Scope } from './scope.js';

/** What a container gave under a node, remembered while `anyOf` tries its alternatives. */
export interface Tried {
  readonly node: Node;
  readonly scope: Scope;
  readonly outcome: Outcome;
  /** The trial that found it out. */
  readonly trial: Run;
}

/** A run that only asks whether a value passes. */
export const trialOf = (run: Run): Run => run.inside(1, true);

/** Passes on a failure that no other alternative could mend, and says whether there was one. */
export function endedWalk(trial: Run, run: Run): boolean {
  const [failure] = trial.collect();
  if (!failure || !endsWalk(failure)) return false;
  run.add(failure);
  return true;
}

/** Past this many, failures at other places go, or a list filled with one object takes quadratic time. */
const MAX_REMEMBERED = 32;

/**
 * Runs a node once on a container, however many alternatives lead to it. Without this, alternatives
 * that recurse into the same children take exponential time.
 */
export function runOnce(node: Node, scope: Scope, trial: Run, runNode: RunNode): Outcome {
  trial.call.tried ??= new Map();
  const tried = trial.call.tried.get(scope.sent) ?? [];
  const earlier = tried.find((one) => isSameTry(one, node, scope) && holdsAt(one, scope, trial));
  if (earlier) return passOn(earlier, trial);
  if (tried.length > MAX_REMEMBERED) {
    const elsewhere = tried.findIndex((one) => isSameTry(one, node, scope));
    if (elsewhere >= 0) tried.splice(elsewhere, 1);
  }
  trial.call.tried.set(scope.sent, tried);
  // A trial of its own, or a failure elsewhere could cut short a walk that is then remembered.
  const own = trialOf(trial);
  const conclude = (outcome: Outcome, run: Run): Outcome => {
    if (outcome === FAILED && endedWalk(own, run)) return FAILED;
    const done = { node, scope, outcome, trial: own };
    tried.push(done);
    return passOn(done, run);
  };
  const outcome = runNode(node, scope, own);
  if (!(outcome instanceof Pending)) return conclude(outcome, trial);
  // Not remembered until it ends: in cyclic data, a walk would find itself and wait for ever.
  const later = trial.fork();
  return new Pending(outcome.settled.then(([settled]) => [conclude(settled, later)]));
}

function passOn({ outcome, trial }: Tried, run: Run): Outcome {
  const [failure] = trial.collect();
  if (failure) run.add(failure);
  run.noteLoss(trial.loss);
  return outcome;
}

/**
 * A failure names its place, and one object may stand in several. Within one trial it serves all the
 * same, or data that shares its parts would take exponential time.
 */
const holdsAt = (tried: Tried, { place }: Scope, trial: Run): boolean =>
  tried.outcome !== FAILED ||
  tried.trial.topTrial === trial.topTrial ||
  isSamePath(tried.scope.place, place);

const isSamePath = (one: Place | undefined, other: Place | undefined): boolean =>
  one === other || (one?.key === other?.key && isSamePath(one?.parent, other?.parent));

const isLoneReference = (node: Node): node is ReferenceNode =>
  node.kind === 'reference' && node.standsAlone;

function isSameTry(tried: Tried, node: Node, scope: Scope): boolean {
  const { node: other, scope: earlier } = tried;
  if (!areAlike(earlier.settings, scope.settings)) return false;
  if (!isLoneReference(node) || !isLoneReference(other)) {
    return (
      node === other &&
      haveSameRules(earlier.bindings, scope.bindings) &&
      haveSameNeighbours(earlier.place, scope.place, NEIGHBOUR_LEVELS)
    );
  }
  // A function that makes new rules each time is still the same function.
  return (
    filled(node.given, scope.bindings) === filled(other.given, earlier.bindings) &&
    (['mode', 'isOpen', 'isPartial'] as const).every((how) => node.shape[how] === other.shape[how])
  );
}

/** Comparing all the way up would make recursive alternatives take exponential time again. */
const NEIGHBOUR_LEVELS = 3;

/** Which keys are unknown depends on the other rules for the object, and for those around it. */
function haveSameNeighbours(
  one: Place | undefined,
  other: Place | undefined,
  levels: number,
): boolean {
  if (levels === 0 || !(one?.isShared || other?.isShared)) return true;
  return (
    haveSameOwners(one?.owner, other?.owner) &&
    haveSameNeighbours(one?.parent, other?.parent, levels - 1)
  );
}

const haveSameOwners = (one: Owner | undefined, other: Owner | undefined): boolean =>
  one === other || (one?.step === other?.step && haveSameOwners(one?.outer, other?.outer));

const haveSameRules = (one: Bindings | undefined, other: Bindings | undefined): boolean =>
  one === other || (one?.rules === other?.rules && haveSameRules(one?.outer, other?.outer));

const MADE_WHEN_NEEDED = ['derived', 'recent', 'isKept', 'mode'];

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
