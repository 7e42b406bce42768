/** The outcome of a value that has failures. They are already on the run. */
export const FAILED = Symbol('failed');

/** What checking a value gives: its output, {@link FAILED}, or a {@link Pending} outcome. */
export type Outcome = unknown;

/** `Object.is`, for an outcome and what was sent. V8 compares objects in one instruction. */
export const isSame = (outcome: Outcome, sent: unknown): boolean =>
  typeof sent === 'object' ? outcome === sent : Object.is(outcome, sent);

/** Given in place of an outcome by a continuation that has more to wait for. */
export const NOT_YET = Symbol('not yet');

type Next = (outcome: Outcome) => Outcome;

/**
 * An outcome that waits for async user code. Sync calls never make one. It is no promise: each level
 * of the data would cost one, and data with a `then` field would be taken for another.
 */
export class Pending {
  #heir: Pending | undefined = undefined;
  #next: Next | undefined = undefined;
  #outcome: Outcome = this;

  /** The outcome, if that came while nothing waited for it. Else this. */
  get current(): Outcome {
    return this.#outcome;
  }

  /** Has `heir` settle with what `next` makes of the outcome. It has one heir at most. */
  leadTo(heir: Pending, next?: Next): Pending {
    this.#heir = heir;
    this.#next = next;
    return heir;
  }

  /** Runs all that waited for this. It is a loop, since the data may be deeper than the stack. */
  settle(first: Outcome): void {
    let pending: Pending = this;
    for (let outcome = first; outcome !== NOT_YET; ) {
      if (outcome instanceof Pending) return void outcome.leadTo(pending);
      const heir = pending.#heir;
      const next = pending.#next;
      if (heir === undefined) {
        pending.#outcome = outcome;
        return;
      }
      if (next !== undefined) outcome = next(outcome);
      pending = heir;
    }
  }
}

/** An outcome as far as it is known by now. */
export const currentOf = (outcome: Outcome): Outcome =>
  outcome instanceof Pending ? outcome.current : outcome;

/** Puts the outcome of each that is pending in its place in the list, and then calls `next`. */
export function whenAll(outcomes: Outcome[], next: (outcomes: Outcome[]) => Outcome): Pending {
  const all = new Pending();
  let left = 0;
  const waitFor = (one: Pending, index: number) =>
    one.leadTo(all, (outcome) => {
      outcomes[index] = outcome;
      return --left === 0 ? next(outcomes) : NOT_YET;
    });
  for (let index = 0; index < outcomes.length; index++) {
    const one = outcomes[index];
    if (typeof one !== 'object' || !(one instanceof Pending)) continue;
    left++;
    waitFor(one, index);
  }
  return all;
}

/** The list of these outcomes, once none of them is pending. */
export const allOf = (outcomes: Outcome[]): Pending => whenAll(outcomes, (all) => all);
