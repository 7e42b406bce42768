import type { Settings } from '../settings.js';
import type { Resolver } from './facts.js';
import type { Finding } from './issue.js';
import type { Memory } from './memory.js';
import { FAILED, type Outcome, Pending } from './outcome.js';
import type { Scheduler } from './scheduler.js';
import { Tally } from './tally.js';

/** What all parts of one call share. */
export interface Call {
  /** The whole input. */
  root: unknown;
  /** Set in async calls only. */
  readonly scheduler: Scheduler | undefined;
  readonly resolver: Resolver;
  /** Set in a rehearsal, which runs none of the user's checks and transforms. */
  readonly rehearsal: Rehearsal | undefined;
  /** Set where a long list may be given generated code in the middle of the call. */
  runLong: ((node: never, scope: never, run: Run) => Outcome) | undefined;
  /** Whether user code threw an error whose own list was cut short. */
  isCutShort: boolean;
}

/** What alternatives that may enter the same containers have found there. */
export interface Contest extends Memory {
  /** Checks a container, unless another alternative has had the same node do so. */
  recall(node: never, scope: never, run: Run): Outcome;
}

interface Rehearsal {
  /** Whether a member that fails gives what was read of it, and no key is stripped. */
  readonly isLenient: boolean;
  /** The depth at which no `catch` applies, since the question is whether there is a value at all. */
  readonly uncaughtAt: number | undefined;
}

/** Only forks that have failures are kept, so that a long list that passes holds no memory. */
interface FailedForks {
  readonly runs: Run[];
  /** Their failures, by the order in which the forks were made. */
  readonly tally: Tally;
  /** The position of the first that has stopped. */
  firstStopped: number;
}

/** The run of one call. An async call brings a scheduler. */
export const startRun = (root: unknown, settings: Settings, scheduler?: Scheduler): Run =>
  new Run(callOn(root, settings, scheduler), stopAtOf(settings), false);

/** The run of a call that asks only whether the data passes. */
export function startVerdict(root: unknown, settings: Settings): Run {
  const run = new Run(callOn(root, settings, undefined), 1, true);
  run.isWeighed = false;
  return run;
}

const callOn = (root: unknown, settings: Settings, scheduler: Scheduler | undefined): Call => ({
  root,
  scheduler,
  resolver: { mayGenerate: settings.codegen, lowering: undefined, resolved: undefined },
  rehearsal: undefined,
  runLong: undefined,
  isCutShort: false,
});

/**
 * Collects failures in the order of the rules. Work that goes on after a wait reports to a fork,
 * which holds its place in that order.
 */
export class Run {
  /** Set once nothing found from here on could be reported. */
  stopped = false;
  /** Failures here and in forks. */
  count = 0;
  forks: FailedForks | undefined = undefined;
  forksMade = 0;
  /** Whether what it loses is counted, as in the choice among alternatives. */
  isWeighed: boolean;
  /** In a trial: how many keys no rule has named, where such keys are stripped. */
  unnamed = 0;
  /** In a trial: whether a value that was not text has been converted. */
  hasConverted = false;
  /** Set in the trials of alternatives that may enter the same containers. */
  contest: Contest | undefined = undefined;
  readonly failures: Finding[] = [];

  constructor(
    readonly call: Call,
    /** The number of failures at which the run stops. */
    readonly stopAt: number,
    /** A trial asks only whether a value passes, so its failure is worded only if it is shown. */
    readonly isTrial: boolean,
    /** For a fork: its run, and how many failures and forks that run had by then. */
    readonly origin?: { readonly run: Run; readonly failures: number; readonly forks: number },
  ) {
    this.isWeighed = isTrial;
  }

  add(failure: Finding): void {
    if (this.stopped) return;
    this.failures.push(failure);
    if (this.origin) this.#countInForks(failure);
    else if (++this.count >= this.stopAt || endsWalk(failure)) this.stopped = true;
  }

  #countInForks(failure: Finding): void {
    for (let run: Run | undefined = this; run; run = run.origin?.run) {
      if (++run.count >= run.stopAt || endsWalk(failure)) run.stopped = true;
      if (!run.origin) return;
      const { run: parent, forks: position } = run.origin;
      parent.forks ??= { runs: [], tally: new Tally(), firstStopped: Infinity };
      const { forks } = parent;
      if (run.count === 1) forks.runs.push(run);
      forks.tally.countAt(position);
      if (run.stopped) forks.firstStopped = Math.min(forks.firstStopped, position);
    }
  }

  /** What a trial that passes has cost. The keys count for more. */
  get loss(): number {
    return this.unnamed + (this.hasConverted ? CONVERSION : 0);
  }

  /** Takes a number of keys, or another run's `loss`. */
  noteLoss(loss: number): void {
    const top = this.#top;
    top.unnamed += Math.floor(loss);
    top.hasConverted ||= !Number.isInteger(loss);
  }

  get #top(): Run {
    let top: Run = this;
    while (top.origin) top = top.origin.run;
    return top;
  }

  /** Whether this is the main run of a lenient rehearsal, and not a trial within it. */
  get isLenient(): boolean {
    return this.call.rehearsal?.isLenient === true && this.stopAt === Infinity;
  }

  /** A run that only asks whether a value passes. */
  trial(contest = this.contest): Run {
    const run = new Run(this.call, 1, true);
    run.contest = contest;
    return run;
  }

  /** Takes over a trial's failure if no other rules could mend it, and says whether it did. */
  endsWith(trial: Run): boolean {
    const failure = trial.count > 0 ? trial.collect().find(endsWalk) : undefined;
    if (failure) this.add(failure);
    return failure !== undefined;
  }

  fork(): Run {
    const origin = { run: this, failures: this.failures.length, forks: this.forksMade++ };
    return this.inside(this.stopAt, this.isTrial, origin);
  }

  /** A run for a part of this one's work. */
  inside(stopAt: number, isTrial: boolean, origin?: Run['origin']): Run {
    const run = new Run(this.call, stopAt, isTrial, origin);
    run.contest = this.contest;
    return run;
  }

  /**
   * Whether failures that come earlier in the order have stopped the walk. Work that has waited asks
   * this, since they may have been found in other forks meanwhile.
   */
  isOvertaken(): boolean {
    if (!this.#top.stopped) return false;
    let earlier = this.count;
    for (let origin = this.origin; origin; origin = origin.run.origin) {
      earlier += origin.failures;
      const { forks } = origin.run;
      if (!forks) continue;
      if (forks.firstStopped < origin.forks) return true;
      earlier += origin.run.count - origin.run.failures.length - forks.tally.sumFrom(origin.forks);
    }
    return this.stopped || earlier >= this.stopAt;
  }

  /** The failures in order, as far as a walk that never waited would have come. */
  collect(): Finding[] {
    if (!this.forks) return this.failures;
    const ordered: Finding[] = [];
    // The next is last. Forks can nest deeper than the stack.
    const left: (Run | Finding)[] = [this];
    for (let next = left.pop(); next && ordered.length < this.stopAt; next = left.pop()) {
      if (next instanceof Run) next.#unfoldOnto(left);
      else if (ordered.push(next) && endsWalk(next)) break;
    }
    return ordered;
  }

  /** Adds its failures and its forks, from last to first. */
  #unfoldOnto(stack: (Run | Finding)[]): void {
    const forks = this.forks?.runs.sort((a, b) => (b.origin?.forks ?? 0) - (a.origin?.forks ?? 0));
    let left = this.failures.length;
    const addOwn = (start: number) => {
      while (left > start) stack.push(this.failures[--left] as Finding);
    };
    for (const fork of forks ?? []) {
      addOwn(fork.origin?.failures ?? 0);
      stack.push(fork);
    }
    addOwn(0);
  }
}

/** The number of failures that ends a call. One past the limit tells a full list from a cut one. */
export const stopAtOf = (settings: Settings): number =>
  settings.abortEarly ? 1 : settings.maxFailures + 1;

/** Going on past a cycle would take exponential time if the cycle branches. */
export const endsWalk = (failure: Finding): boolean => failure.rule === 'maxDepth';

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
  return pending.leadTo(new Pending(), (outcome) =>
    later.isOvertaken() ? FAILED : next(outcome as never, later, ...rest),
  );
}

/** The loss of a trial that converted a value. */
export const CONVERSION = 0.5;
