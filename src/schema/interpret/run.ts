import type { Failure } from '../errors/failure.js';
import type { Node } from '../plan/nodes.js';
import type { Planner } from '../plan/planner.js';
import type { Settings } from '../settings.js';
import { FAILED, type Outcome, Pending, settle } from './outcome.js';
import type { Resolution } from './reference.js';
import type { Scheduler } from './scheduler.js';
import type { Scope, Target } from './scope.js';
import type { Tried } from './trials.js';

export type RunNode = (node: Node, scope: Scope, run: Run) => Outcome;

/** What all parts of one call share. */
export interface Call {
  /** The whole input. */
  root: unknown;
  /** How the kinds of node reach each other. Passed along, since imports would form a cycle. */
  readonly checkField: (value: unknown, run: Run, target: Target) => Outcome;
  readonly runNode: RunNode;
  /** Runs a long list by generated code, where the call allows that. */
  runLong: RunNode | undefined;
  /** Set in async calls only. */
  readonly scheduler: Scheduler | undefined;
  /** Option `codegen`. */
  readonly mayGenerate: boolean;
  /** Plans the rules that are not recognised, for this call alone. */
  planner: Planner | undefined;
  /** The latest of what references have given. */
  resolved: Resolution | undefined;
  tried: Map<unknown, Tried[]> | undefined;
  /** By path: the alternative that kept most there, and how often that was searched for. */
  winners: Map<string, { index: number; searches: number }> | undefined;
  /** Whether user code threw an error whose own list was cut short. */
  isCutShort: boolean;
}

/**
 * Collects failures in the order of the rules. Work that goes on after a wait reports to a fork,
 * which holds its place in that order.
 */
export class Run {
  /** Set once nothing found from here on could be reported. */
  stopped = false;
  /** Failures here and in forks. */
  count = 0;
  /** Only forks that have failures are kept, so that a long list that passes holds no memory. */
  forks: Run[] | undefined = undefined;
  forksMade = 0;
  /** In a trial: how many values `unknown: 'strip'` has dropped. */
  loss = 0;
  /** The outermost trial that this run is a part of. */
  topTrial: Run | undefined = undefined;
  readonly failures: Failure[] = [];

  constructor(
    readonly call: Call,
    /** The number of failures at which the run stops. */
    readonly stopAt: number,
    /** A trial asks only whether a value passes, so its failure is worded only if it is shown. */
    readonly isTrial: boolean,
    /** For a fork: its run, and how many failures and forks that run had by then. */
    readonly origin?: { readonly run: Run; readonly failures: number; readonly forks: number },
  ) {}

  add(failure: Failure): void {
    if (this.stopped) return;
    this.failures.push(failure);
    if (this.origin) this.#countInForks(failure);
    else if (++this.count >= this.stopAt || endsWalk(failure)) this.stopped = true;
  }

  #countInForks(failure: Failure): void {
    for (let run: Run | undefined = this; run; run = run.origin?.run) {
      if (run.count++ === 0 && run.origin) {
        run.origin.run.forks ??= [];
        run.origin.run.forks.push(run);
      }
      if (run.count >= run.stopAt || endsWalk(failure)) run.stopped = true;
    }
  }

  noteLoss(count: number): void {
    if (this.origin) this.origin.run.noteLoss(count);
    else this.loss += count;
  }

  fork(): Run {
    const origin = { run: this, failures: this.failures.length, forks: this.forksMade++ };
    return this.inside(this.stopAt, this.isTrial, origin);
  }

  /** A run for a part of this one's work. */
  inside(stopAt: number, isTrial: boolean, origin?: Run['origin']): Run {
    const run = new Run(this.call, stopAt, isTrial, origin);
    if (isTrial) run.topTrial = this.topTrial ?? run;
    return run;
  }

  /**
   * Whether failures that come earlier in the order have stopped the walk. Work that has waited asks
   * this, since they may have been found in other forks meanwhile.
   */
  isOvertaken(): boolean {
    let top: Run = this;
    while (top.origin) top = top.origin.run;
    if (!top.stopped) return false;
    let earlier = this.count;
    for (let origin = this.origin; origin; origin = origin.run.origin) {
      earlier += origin.failures;
      for (const fork of origin.run.forks ?? []) {
        if ((fork.origin?.forks ?? 0) >= origin.forks) continue;
        if (fork.stopped) return true;
        earlier += fork.count;
      }
    }
    return this.stopped || earlier >= this.stopAt;
  }

  /** The failures in order, as far as a walk that never waited would have come. */
  collect(): Failure[] {
    if (!this.forks) return this.failures;
    const ordered: Failure[] = [];
    let taken = 0;
    const takeOwn = (end: number) => {
      while (taken < end) ordered.push(this.failures[taken++] as Failure);
    };
    for (const fork of this.forks.sort((a, b) => (a.origin?.forks ?? 0) - (b.origin?.forks ?? 0))) {
      takeOwn(fork.origin?.failures ?? 0);
      for (const failure of fork.collect()) ordered.push(failure);
    }
    takeOwn(this.failures.length);
    return ordered.slice(0, Math.min(this.stopAt, ordered.findIndex(endsWalk) + 1 || Infinity));
  }
}

/** The number of failures that ends a call. One past the limit tells a full list from a cut one. */
export const stopAtOf = (settings: Settings): number =>
  settings.abortEarly ? 1 : settings.maxFailures + 1;

/** Going on past a cycle would take exponential time if the cycle branches. */
export const endsWalk = (failure: Failure): boolean => failure.rule === 'maxDepth';

/**
 * Calls `next` with the settled outcome. Its other arguments are passed rather than captured,
 * since a closure in the caller would cost the synchronous walk an allocation on every visit.
 */
export function resume<Rest extends unknown[]>(
  pending: Pending,
  run: Run,
  next: (outcome: never, run: Run, ...rest: Rest) => Outcome,
  ...rest: Rest
): Pending {
  const later = run.fork();
  return new Pending(
    pending.settled.then(([outcome]) =>
      settle(later.isOvertaken() ? FAILED : next(outcome as never, later, ...rest)),
    ),
  );
}
