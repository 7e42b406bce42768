import type { Reason } from '../../messages/types.js';
import { isTextOrReason } from '../../mistakes/arguments.js';
import { abandon } from '../../mistakes/synchronous.js';
import type { CheckContext } from '../../validators/types.js';
import { dig } from '../../values/fields.js';
import { type Fields, isThenable, listOf } from '../../values/kinds.js';
import { describe } from '../../values/printable.js';
import { Refusal } from '../../values/refusal.js';
import { ruleErrorAt } from '../place.js';
import type { Step, UserCodeKind } from '../plan/field.js';
import { filled } from '../plan/slot.js';
import type { StandardIssue, StandardResult, StandardSchema } from '../types/index.js';
import { type Complaint, Context } from './context.js';
import { neededFields } from './needs.js';
import { FAILED, type Outcome, Pending, settle } from './outcome.js';
import { absorb, fail, failStep, failWithText, hidesValue, messageOf } from './report.js';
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

/** Runs a step of user code. */
export function runUserCode(value: unknown, run: Run, target: Target, step: Step): Outcome {
  const custom = step.rule?.custom;
  if (custom?.isAsync && !run.call.scheduler) throw needsAsyncCall(target, step.name);
  const { scope } = target;
  const arg = filled(step.arg, scope.bindings);
  const given = step.needs ? neededFields(value as Fields, target, step) : value;
  if (step.needs && !given) return value;
  const ctx = new Context(run.call, target);
  const validate = custom?.validate;
  const task = () => {
    if (validate) return validate(value, arg, scope.data, ctx);
    if (step.kind === 'foreign') return (arg as StandardSchema)['~standard'].validate(value);
    return (arg as (value: unknown, ctx: CheckContext) => unknown)(given, ctx);
  };
  const judge = (answer: unknown, run: Run) => judgeAnswer(answer, run, value, ctx, step);
  return callUser(run, target, step.name, task, judge, custom?.isBatched);
}

/** For generated code, which calls the user's itself and cannot wait. */
export function judgeAtOnce(answer: unknown, run: Run, value: unknown, ctx: Context, step: Step) {
  if (!isThenable(answer)) return judgeAnswer(answer, run, value, ctx, step);
  abandon(answer);
  throw needsAsyncCall(Context.targetOf(ctx), step.name);
}

function judgeAnswer(answer: unknown, run: Run, value: unknown, ctx: Context, step: Step) {
  const target = Context.targetOf(ctx);
  const kind = step.kind as UserCodeKind;
  const said = kind === 'check' ? complaintsIn(answer, target) : [];
  const complaints = [...(Context.complaintsOf(ctx) ?? []), ...said];
  // Beside the fields that a check needs, there may be marks of failure.
  const shown = step.needs ? neededFields(value as Fields, target, step) : value;
  if (complaints.length > 0) return complain(shown, run, target, step.name, complaints);
  switch (kind) {
    case 'custom':
      // Only our own edges can make a refusal.
      if (answer instanceof Refusal) return failStep(value, run, target, step, answer);
      return answer ? value : failStep(value, run, target, step, false);
    case 'check':
      if (answer || answer === undefined) return value;
      return fail(shown, run, target, 'check', undefined, 'invalid');
    case 'transform':
      return answer;
    case 'foreign':
      return judgeForeign(answer as StandardResult, run, value, target);
  }
}

function complaintsIn(answer: unknown, { scope, key }: Target): Complaint[] {
  if (answer === true || !answer) return [];
  return Array.from(listOf(answer), (message) => {
    if (isTextOrReason(message)) return { message: message as string | Reason, subPath: [] };
    for (const member of listOf(answer)) if (isThenable(member)) abandon(member);
    // Neither guess is safe: the check may have returned a record it found, or an error.
    const got = typeof message === 'object' ? 'an object' : describe(typeof message);
    const problem = `check must return true, false, a message or a list of messages, not ${got}`;
    throw ruleErrorAt(scope.place, key, problem);
  });
}

function complain(
  value: unknown,
  run: Run,
  target: Target,
  rule: string,
  complaints: readonly Complaint[],
): typeof FAILED {
  const bails = target.field.bail ?? target.field.mode.bail;
  let hasOwnFailure = false;
  for (const { message, subPath } of complaints) {
    if (run.stopped) break;
    if (subPath.length === 0 && hasOwnFailure && bails) continue;
    hasOwnFailure ||= subPath.length === 0;
    failWithText(dig(value, ...subPath), run, target, rule, message, subPath);
  }
  return FAILED;
}

function judgeForeign(result: StandardResult, run: Run, value: unknown, target: Target): Outcome {
  if (!result.issues) return result.value;
  // Another library's message may quote the value.
  const keepsMessages =
    !hidesValue(target) && messageOf(target.field, 'with', target.scope.bindings) === undefined;
  if (!keepsMessages || result.issues.length === 0) {
    return fail(value, run, target, 'with', undefined, 'invalid');
  }
  for (const issue of result.issues) {
    if (run.stopped) break;
    const path = pathOfIssue(issue);
    failWithText(dig(value, ...path), run, target, 'with', issue.message, path);
  }
  return FAILED;
}

const pathOfIssue = ({ path = [] }: StandardIssue) =>
  path.map((segment) => {
    const key = typeof segment === 'object' ? segment.key : segment;
    return typeof key === 'number' ? key : String(key);
  });
