import type { Reason } from '../../messages/types.js';
import { isTextOrReason } from '../../mistakes/arguments.js';
import { abandon } from '../../mistakes/synchronous.js';
import type { CustomValidator, Rule } from '../../validators/define.js';
import type { CheckContext } from '../../validators/types.js';
import { dig } from '../../values/fields.js';
import { isThenable, listOf } from '../../values/kinds.js';
import { describe } from '../../values/printable.js';
import { Refusal } from '../../values/refusal.js';
import { type Code, js } from '../run/code.js';
import { type Complaint, Context } from '../run/context.js';
import { CHANGES, READS_SIBLINGS, TRANSFORMS, WAITS } from '../run/facts.js';
import { hidesValue, Issue, messageOf } from '../run/issue.js';
import { Node } from '../run/node.js';
import { FAILED, type Outcome, Pending, settle } from '../run/outcome.js';
import { type Key, ruleErrorAt } from '../run/place.js';
import { absorb, failWithText, report } from '../run/report.js';
import type { Run } from '../run/run.js';
import type { Scope } from '../run/scope.js';
import { filled } from '../run/slot.js';
import type { Emitter } from '../run/unit.js';
import type { Voice } from '../run/voice.js';
import type { StandardIssue, StandardResult, StandardSchema } from '../types/standard-schema.js';
import { NamedRule } from './rule.js';

interface Caller {
  readonly name: string;
  readonly voice: Voice;
}

function needsAsyncCall(
  { name }: Caller,
  { place }: Scope,
  key: Key,
  answer?: PromiseLike<unknown>,
) {
  if (answer) abandon(answer);
  const problem = `${name} returns a promise; use validateAsync or safeValidateAsync`;
  return ruleErrorAt(place, key, problem);
}

/** Runs user code and has `judge` read its answer: now, or later if the answer is a promise. */
export function callUser(
  caller: Caller,
  scope: Scope,
  key: Key,
  run: Run,
  task: () => unknown,
  judge: (answer: unknown, run: Run) => Outcome,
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
    return absorb(error, caller.voice, scope, key, run);
  }
  if (!isThenable(answer)) return judge(answer, run);
  if (!scheduler) throw needsAsyncCall(caller, scope, key, answer);
  const fork = run.fork();
  later = fork;
  return new Pending(
    Promise.resolve(answer).then(
      (settled) => settle(settled === FAILED ? FAILED : judge(settled, fork)),
      (error) => settle(absorb(error, caller.voice, scope, key, fork)),
    ),
  );
}

/** A custom rule. */
export class CustomNode extends NamedRule {
  readonly kind = 'custom';

  constructor(voice: Voice, name: string, rule: Rule, arg: unknown) {
    super(WAITS | READS_SIBLINGS, voice, name, rule, arg);
  }

  get custom(): CustomValidator {
    return this.rule.custom as CustomValidator;
  }

  check(value: unknown, scope: Scope, key: Key, run: Run): Outcome {
    if (run.call.rehearsal) return value;
    const { validate, isAsync, isBatched } = this.custom;
    if (isAsync && !run.call.scheduler) throw needsAsyncCall(this, scope, key);
    const ctx = new Context(run.call, scope, key);
    const task = () => validate(value, filled(this.arg, scope.bindings), scope.data, ctx);
    const judge = (answer: unknown, run: Run) => judged(this, answer, ctx, value, scope, key, run);
    return callUser(this, scope, key, run, task, judge, isBatched);
  }
}

/** `check`, `transform`, or `with` and another library's schema. */
export class CodeNode extends Node {
  readonly kind = 'code';

  constructor(
    readonly voice: Voice,
    readonly name: 'check' | 'transform' | 'with',
    readonly arg: unknown,
  ) {
    super(WAITS | READS_SIBLINGS | (name === 'check' ? 0 : TRANSFORMS | CHANGES));
  }

  check(value: unknown, scope: Scope, key: Key, run: Run): Outcome {
    if (run.call.rehearsal) return value;
    const code = filled(this.arg, scope.bindings);
    const ctx = new Context(run.call, scope, key);
    const task = () =>
      this.name === 'with'
        ? (code as StandardSchema)['~standard'].validate(value)
        : (code as (value: unknown, ctx: CheckContext) => unknown)(value, ctx);
    const judge = (answer: unknown, run: Run) => judged(this, answer, ctx, value, scope, key, run);
    return callUser(this, scope, key, run, task, judge);
  }
}

function judged(
  node: CustomNode | CodeNode,
  answer: unknown,
  ctx: Context,
  value: unknown,
  scope: Scope,
  key: Key,
  run: Run,
): Outcome {
  const isCheck = node.kind === 'code' && node.name === 'check';
  const said = isCheck ? complaintsIn(answer, scope, key) : [];
  const complaints = [...(Context.complaintsOf(ctx) ?? []), ...said];
  const issue = () => new Issue(value, node.voice, scope, key, node.name, undefined, 'invalid');
  if (complaints.length > 0) return complain(complaints, node.voice.bails, issue(), run);
  if (node.kind === 'custom') {
    // Only our own edges can make a refusal.
    if (answer instanceof Refusal) return node.fail(value, scope, key, run, answer);
    return answer ? value : node.fail(value, scope, key, run, false);
  }
  if (isCheck) return answer || answer === undefined ? value : report(issue(), run);
  if (node.name === 'transform') return answer;
  const result = answer as StandardResult;
  if (!result.issues) return result.value;
  const { issues } = result;
  // Another library's message may quote the value.
  const keepsMessages =
    !hidesValue(node.voice, scope) && messageOf(node.voice, scope, key, 'with') === undefined;
  if (!keepsMessages || issues.length === 0) return report(issue(), run);
  const theirs = issues.map((one) => ({ message: one.message, subPath: pathOfIssue(one) }));
  return complain(theirs, false, issue(), run);
}

function complaintsIn(answer: unknown, { place }: Scope, key: Key): Complaint[] {
  if (answer === true || !answer) return [];
  return Array.from(listOf(answer), (message) => {
    if (isTextOrReason(message)) return { message: message as string | Reason, subPath: [] };
    for (const member of listOf(answer)) if (isThenable(member)) abandon(member);
    // Neither guess is safe: the check may have returned a record it found, or an error.
    const got = typeof message === 'object' ? 'an object' : describe(typeof message);
    const problem = `check must return true, false, a message or a list of messages, not ${got}`;
    throw ruleErrorAt(place, key, problem);
  });
}

function complain(complaints: readonly Complaint[], bails: boolean, about: Issue, run: Run) {
  let hasOwnFailure = false;
  for (const { message, subPath } of complaints) {
    if (run.stopped) break;
    if (subPath.length === 0 && hasOwnFailure && bails) continue;
    hasOwnFailure ||= subPath.length === 0;
    failWithText(about, dig(about.value, ...subPath), message, subPath, run);
  }
  return FAILED;
}

const pathOfIssue = ({ path = [] }: StandardIssue) =>
  path.map((segment) => {
    const key = typeof segment === 'object' ? segment.key : segment;
    return typeof key === 'number' ? key : String(key);
  });

/** For generated code, which calls the user's itself and cannot wait. */
const judgedAtOnce: typeof judged = (node, answer, ctx, value, scope, key, run) => {
  if (isThenable(answer)) throw needsAsyncCall(node, scope, key, answer);
  return judged(node, answer, ctx, value, scope, key, run);
};

export const emitUserCode: Emitter<CustomNode | CodeNode> = (node, spot, unit) => {
  if (node.kind === 'custom' && node.custom.isAsync) return undefined;
  const { value, frame } = spot;
  const { sink } = frame;
  const [label, ctx] = [unit.name(js`user`), unit.name(js`ctx`)];
  const [context, scope, key] = [
    unit.constant(Context),
    unit.scope(frame, true),
    unit.key(spot.key),
  ];
  const output = node.traits & CHANGES ? value : undefined;
  const arg = unit.part(node.arg);
  // The comma keeps the list of slots from becoming `this`.
  const own = js`(0, ${arg})(${value}, ${ctx})`;
  const [invoke, needsNoJudging]: Code[] =
    node.kind === 'custom'
      ? [
          js`${unit.constant(node.custom.validate)}(${value}, ${arg}, ${scope}.data, ${ctx})`,
          js`outcome === true`,
        ]
      : node.name === 'with'
        ? [js`${arg}["~standard"].validate(${value})`, js`false`]
        : [
            own,
            output
              ? js`typeof outcome !== "object"`
              : js`(outcome === true || outcome === undefined)`,
          ];
  const judge = js`${unit.constant(judgedAtOnce)}(${unit.constant(node)}, outcome, ${ctx}, ${unit.args(spot, true)})`;
  return js`${label}: {
    const ${ctx} = new ${context}(${sink.run()}.call, ${scope}, ${key});
    try { outcome = ${invoke as Code}; } catch (error) {
      ${unit.constant(absorb)}(error, ${unit.constant(node.voice)}, ${scope}, ${key}, ${sink.run()});
      ${sink.failed}
      break ${label};
    }
    if (${needsNoJudging as Code} && ${context}.complaintsOf(${ctx}) === undefined) {
      ${output ? js`${output} = outcome;` : js``}
    } else { ${unit.outcome(judge, sink, output)} }
  }`;
};
