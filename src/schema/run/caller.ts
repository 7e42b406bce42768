import { abandon } from '../../mistakes/synchronous.js';
import { isThenable } from '../../values/kinds.js';
import { Context } from './context.js';
import { FAILED, type Outcome, Pending } from './outcome.js';
import { type Key, ruleErrorAt } from './place.js';
import { absorb } from './report.js';
import type { Run } from './run.js';
import type { Scheduler } from './scheduler.js';
import type { Scope } from './scope.js';
import type { Voice } from './voice.js';

/** Calls one piece of user code that may give a promise, and reads its answer. */
export interface Caller {
  readonly name: string;
  readonly voice: Voice;
  /** Whether the code gathers its calls into one piece of work, and so is not held to `concurrency`. */
  readonly isBatched: boolean;
  invoke(value: unknown, scope: Scope, ctx: Context): unknown;
  /** There is no `ctx` if the code could not have used one. */
  judge(
    answer: unknown,
    ctx: Context | undefined,
    value: unknown,
    scope: Scope,
    key: Key,
    run: Run,
  ): Outcome;
}

export function needsAsyncCall({ name }: Caller, { place }: Scope, key: Key) {
  const problem = `${name} returns a promise; use validateAsync or safeValidateAsync`;
  return ruleErrorAt(place, key, problem);
}

/** Runs user code, now or when its turn comes, and gives the outcome. */
export function callUser(caller: Caller, value: unknown, scope: Scope, key: Key, run: Run) {
  const mustQueue = run.call.scheduler?.isFull && !caller.isBatched;
  return (mustQueue ? callInTurn : callNow)(caller, value, scope, key, run);
}

function callNow(caller: Caller, value: unknown, scope: Scope, key: Key, run: Run): Outcome {
  const ctx = new Context(run.call, scope, key);
  let answer: unknown;
  try {
    answer = caller.invoke(value, scope, ctx);
  } catch (error) {
    return absorb(error, caller.voice, scope, key, run);
  }
  return takeAnswer(caller, answer, ctx, value, scope, key, run);
}

const callInTurn: typeof callNow = (caller, value, scope, key, run) => {
  const later = run.fork();
  const pending = new Pending();
  // By then the answer may no longer be wanted.
  run.call.scheduler?.queueTask(() =>
    pending.settle(later.isOvertaken() ? FAILED : callNow(caller, value, scope, key, later)),
  );
  return pending;
};

/** Has the caller judge an answer: now, or later if it is a promise. */
export function takeAnswer(
  caller: Caller,
  answer: unknown,
  ctx: Context | undefined,
  value: unknown,
  scope: Scope,
  key: Key,
  run: Run,
): Outcome {
  if (!isThenable(answer)) return caller.judge(answer, ctx, value, scope, key, run);
  if (run.call.scheduler) return awaitAnswer(caller, answer, ctx, value, scope, key, run);
  abandon(answer);
  throw needsAsyncCall(caller, scope, key);
}

const awaitAnswer: typeof takeAnswer = (caller, promise, ctx, value, scope, key, run) => {
  const later = run.fork();
  const pending = new Pending();
  const take = (answer: unknown, isError: boolean) =>
    pending.settle(
      isError
        ? absorb(answer, caller.voice, scope, key, later)
        : caller.judge(answer, ctx, value, scope, key, later),
    );
  const scheduler = run.call.scheduler as Scheduler;
  scheduler.watch(promise as PromiseLike<unknown>, caller.isBatched ? 0 : 1, take);
  return pending;
};
