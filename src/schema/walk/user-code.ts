import type { CustomValidator, Rule } from '../../validators/define.js';
import type { CheckContext } from '../../validators/types.js';
import { dig } from '../../values/fields.js';
import { isThenable, listOf } from '../../values/kinds.js';
import { describe } from '../../values/printable.js';
import { Refusal } from '../../values/refusal.js';
import { abandon } from '../../values/synchronous.js';
import { ruleErrorAt } from '../place.js';
import type { Step } from '../plan/field.js';
import { type Complaint, Context } from './context.js';
import { FAILED, type Outcome, Pending, settle } from './outcome.js';
import { absorb, fail, failStep, failWithText } from './report.js';
import type { Run } from './run.js';
import type { Target } from './scope.js';

const needsAsyncCall = ({ scope, key }: Target, name: string) =>
  ruleErrorAt(
    scope.place,
    key,
    `${name} returns a promise; use validateAsync or safeValidateAsync`,
  );

/** Runs user code and has `judge` read its answer: now, or later if the answer is a promise. */
export function callUser(
  run: Run,
  target: Target,
  name: string,
  task: () => unknown,
  judge: (answer: unknown, run: Run) => Outcome = (answer) => answer,
  isBatched = false,
): Outcome {
  const { scheduler } = run.call;
  let answer: unknown;
  let later: Run | undefined;
  try {
    // By the time its turn comes, the task's answer may no longer be wanted.
    answer =
      scheduler && !isBatched
        ? scheduler.run(() => (later?.isOvertaken() ? FAILED : task()))
        : task();
  } catch (error) {
    return absorb(error, run, target);
  }
  if (!isThenable(answer)) return judge(answer, run);
  if (!scheduler) {
    abandon(answer);
    throw needsAsyncCall(target, name);
  }
  const fork = run.fork();
  later = fork;
  return new Pending(
    Promise.resolve(answer).then(
      (settled) => settle(settled === FAILED ? FAILED : judge(settled, fork)),
      (error) => settle(absorb(error, fork, target)),
    ),
  );
}

function complain(
  value: unknown,
  run: Run,
  target: Target,
  rule: string,
  complaints: readonly Complaint[],
): typeof FAILED {
  const bails = target.field.bail ?? target.scope.settings.bail;
  let hasOwnFailure = false;
  for (const { message, subPath } of complaints) {
    if (run.stopped) break;
    if (subPath.length === 0 && hasOwnFailure && bails) continue;
    hasOwnFailure ||= subPath.length === 0;
    failWithText(dig(value, ...subPath), run, target, rule, message, subPath);
  }
  return FAILED;
}

export function runCustom(value: unknown, run: Run, target: Target, step: Step): Outcome {
  const { validate, isAsync, isBatched } = (step.rule as Rule).custom as CustomValidator;
  if (isAsync && !run.call.scheduler) throw needsAsyncCall(target, step.name);
  const complaints: Complaint[] = [];
  const ctx = new Context(run.call, target, complaints);
  const task = () => validate(value, step.arg, target.scope.data, ctx);
  const judge = (answer: unknown, run: Run) => {
    if (complaints.length > 0) return complain(value, run, target, step.name, complaints);
    // Only our own edges can make one.
    if (answer instanceof Refusal) return failStep(value, run, target, step, answer);
    return answer ? value : failStep(value, run, target, step, false);
  };
  return callUser(run, target, step.name, task, judge, isBatched);
}

export function runCheck(value: unknown, run: Run, target: Target, step: Step): Outcome {
  const check = step.arg as (value: unknown, ctx: CheckContext) => unknown;
  const complaints: Complaint[] = [];
  const task = () => check(value, new Context(run.call, target, complaints));
  return callUser(run, target, 'check', task, (answer, run) => {
    const passes = answer === true || answer === undefined;
    for (const message of passes || !answer ? [] : listOf(answer)) {
      if (typeof message !== 'string') {
        for (const member of listOf(answer)) if (isThenable(member)) abandon(member);
        // Neither guess is safe: the check may have returned a record it found, or an error.
        const got = typeof message === 'object' ? 'an object' : describe(typeof message);
        const problem = `check must return true, false, a message or a list of messages, not ${got}`;
        throw ruleErrorAt(target.scope.place, target.key, problem);
      }
      complaints.push({ message, subPath: [] });
    }
    if (complaints.length > 0) return complain(value, run, target, 'check', complaints);
    return passes || answer ? value : fail(value, run, target, 'check', undefined, 'invalid');
  });
}

export function runTransform(value: unknown, run: Run, target: Target, step: Step): Outcome {
  const transform = step.arg as (value: unknown, ctx: CheckContext) => unknown;
  const complaints: Complaint[] = [];
  const task = () => transform(value, new Context(run.call, target, complaints));
  return callUser(run, target, 'transform', task, (output, run) =>
    complaints.length > 0 ? complain(value, run, target, 'transform', complaints) : output,
  );
}
