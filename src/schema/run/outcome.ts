/** The outcome of a value that has failures. They are already on the run. */
export const FAILED = Symbol('failed');

/** What checking a value gives: its output, {@link FAILED}, or a {@link Pending} outcome. */
export type Outcome = unknown;

/** An outcome in a list of one, so that data with a `then` field is not taken for a promise. */
export type Settled = readonly [Outcome];

/** An outcome that waits for async user code. Sync calls never make one. */
export class Pending {
  constructor(readonly settled: Promise<Settled>) {
    // Another field may throw first, and then nobody is left to await this one.
    settled.catch(() => {});
  }
}

export const settle = (outcome: Outcome): Settled | Promise<Settled> =>
  outcome instanceof Pending ? outcome.settled : [outcome];

/** The list of these outcomes, once none of them is pending. */
export const allOf = (outcomes: readonly Outcome[]): Pending =>
  new Pending(Promise.all(outcomes.map(settle)).then((all) => [all.map(([outcome]) => outcome)]));
