import { CHANGES, CHOOSES, ENTERS } from '../run/facts.js';
import { type Node, type ValueNode, visible } from '../run/node.js';
import { FAILED, type Outcome, Pending, type Settled } from '../run/outcome.js';
import type { Run } from '../run/run.js';
import type { Scheduler } from '../run/scheduler.js';
import type { Scope } from '../run/scope.js';
import { work } from '../run/warm-up.js';

/** A list's members to work on. Copying later would read them again, and a getter might then give an unchecked value. */
export const membersOf = (list: unknown, { traits }: Node): unknown[] =>
  traits & (CHANGES | ENTERS | CHOOSES) ? [...(list as unknown[])] : (list as unknown[]);

/** One pass over the members of a list, a tuple or a record. */
export class MemberWalk {
  readonly #scope: Scope;
  /** The members as sent, each replaced by its output once that is known. */
  readonly #members: unknown[];
  /** One node for all members, or one for each position. */
  readonly #nodes: ValueNode | readonly ValueNode[];
  /** A record's keys; `undefined` for a list. */
  readonly #names: readonly string[] | undefined;
  #count: number;
  #next = 0;
  #hasFailed = false;
  #isChanged = false;
  #waits: Set<Promise<void>> | undefined;
  #hasNotedWait = false;
  /** The member that must end before the next one starts. */
  #blocker: Promise<void> | undefined;

  constructor(
    scope: Scope,
    members: unknown[],
    nodes: ValueNode | readonly ValueNode[],
    names?: readonly string[],
    /** Makes the output of the members' outputs, where some differ from what was sent. */
    private readonly changed?: (outputs: unknown[], run: Run) => Outcome,
  ) {
    this.#scope = scope;
    this.#members = members;
    this.#nodes = nodes;
    this.#names = names;
    this.#count = Array.isArray(nodes) ? nodes.length : members.length;
    work.members += this.#count;
  }

  start(run: Run): Outcome {
    this.#advance(run);
    return this.#waits ? new Pending(this.#finishLater(run.fork())) : this.#output(run);
  }

  /** Checks members until they end, or until enough async work is under way. */
  #advance(run: Run): void {
    while (this.#next < this.#count) {
      if (run.stopped || (this.#waits && run.isOvertaken())) {
        this.#hasFailed = true;
        this.#count = 0;
        return;
      }
      // Starting a million waits at once would hold them all in memory, and outrun `maxFailures`.
      if (this.#waits && (this.#blocker || run.call.scheduler?.isFull)) return;
      const index = this.#next++;
      const sent = this.#members[index];
      const outcome = this.#check(sent, run, index);
      if (outcome instanceof Pending) this.#await(outcome, run, index, sent);
      else this.#record(outcome, index, sent);
    }
  }

  #check(sent: unknown, run: Run, index: number): Outcome {
    const scope = this.#scope;
    const key = this.#names?.[index] ?? index;
    const node = (Array.isArray(this.#nodes) ? this.#nodes[index] : this.#nodes) as ValueNode;
    const value = node.read(sent, scope, key);
    const outcome = node.check(value, scope, key, run);
    return outcome === FAILED && run.isLenient ? visible(value, scope, key) : outcome;
  }

  #await(pending: Pending, run: Run, index: number, sent: unknown): void {
    const scheduler = run.call.scheduler as Scheduler;
    this.#waits ??= new Set();
    const wait = pending.settled.then(([outcome]) => {
      this.#record(outcome, index, sent);
      this.#waits?.delete(wait);
    });
    // `finishLater` may be waiting for room, which members that hang would never make.
    wait.catch((error) => scheduler.fail(error));
    this.#waits.add(wait);
    if (typeof sent !== 'object') return;
    if (scheduler.revisits.holdsBack(this.#scope.sent, sent, !this.#hasNotedWait))
      this.#blocker = wait;
    this.#hasNotedWait = true;
  }

  #record(outcome: Outcome, index: number, sent: unknown): void {
    if (outcome === FAILED) {
      this.#hasFailed = true;
    } else if (!Object.is(outcome, sent)) {
      this.#members[index] = outcome;
      this.#isChanged = true;
    }
  }

  async #finishLater(run: Run): Promise<Settled> {
    const scheduler = run.call.scheduler as Scheduler;
    while (this.#next < this.#count) {
      if (this.#blocker) await this.#blocker;
      this.#blocker = undefined;
      if (scheduler.isFull) await scheduler.vacancy();
      this.#advance(run);
    }
    // `Promise.all` refuses more than two million.
    for (const wait of this.#waits ?? []) await wait;
    return [this.#output(run)];
  }

  #output(run: Run): Outcome {
    if (this.#hasFailed) return FAILED;
    if (!this.#isChanged) return this.#scope.sent;
    return this.changed ? this.changed(this.#members, run) : this.#members;
  }
}
