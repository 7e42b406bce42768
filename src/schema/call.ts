// A call's way through the engine: read a form, find the plan, then run its generated code if it has
// any that can serve, and else the interpreter.
import { isForm, readForm, UnreadableForm } from '../coercion/forms.js';
import { type Fields, isObject } from '../values/kinds.js';
import { Direct } from './direct.js';
import { announceEnd, announceStart, isEveryCallHeard, isHeard } from './events/announce.js';
import type { Audience } from './events/audience.js';
import { generator } from './generate/generator.js';
import { runNode, startRun } from './interpret/interpreter.js';
import { runProcessors } from './interpret/nested-schema.js';
import { Pending } from './interpret/outcome.js';
import { fail } from './interpret/report.js';
import type { Run } from './interpret/run.js';
import { Scheduler } from './interpret/scheduler.js';
import { Scope } from './interpret/scope.js';
import { placeOf, ruleErrorAt, TOP } from './place.js';
import { Field } from './plan/field.js';
import { notRules } from './plan/mistakes.js';
import { modeOf } from './plan/mode.js';
import { Planner } from './plan/planner.js';
import { type Plans, planRoot, withProcessors } from './plan/plans.js';
import type { RootNode } from './plan/root.js';
import { hasProcessors } from './plan/shape.js';
import type { Bindings } from './plan/slot.js';
import { type CallResult, resultOf } from './result.js';
import { derive, type Settings, withOptions } from './settings.js';
import { isRulesObject } from './source.js';

/** What a schema brings to a call, beyond its rules. */
export interface SchemaInCall {
  readonly audience: Audience;
  readonly plans: Plans;
  direct: Direct | undefined;
}

type Ending = CallResult | Promise<CallResult>;

/** Whether a call would do nothing but run generated code, for any valid data that the code takes. */
const isPlainCall = (settings: Settings, schema: SchemaInCall | undefined): boolean =>
  // Other settings hold what a caller gave for one call, such as its `deps`.
  (settings.pinned === undefined || settings.isKept) &&
  settings.signal === undefined &&
  typeof settings.now !== 'function' &&
  !isEveryCallHeard(schema?.audience);

/** One synchronous call. */
export function callSync(
  input: unknown,
  rules: unknown,
  settings: Settings,
  schema?: SchemaInCall,
): CallResult {
  const call = isHeard(schema?.audience) ? checkAloud : check;
  return call(input, rules, settings, schema, undefined) as CallResult;
}

/** One call that may wait. It gives a promise only if some user code did. */
export function callAsync(
  input: unknown,
  rules: unknown,
  settings: Settings,
  schema?: SchemaInCall,
): Ending {
  const call = isHeard(schema?.audience) ? checkAloud : check;
  const scheduler = new Scheduler(settings.concurrency, settings.signal);
  try {
    return call(input, rules, settings, schema, scheduler);
  } catch (error) {
    scheduler.close();
    throw error;
  }
}

const checkAloud: typeof check = (input, rules, settings, schema, scheduler) => {
  announceStart(input, settings.name, schema?.audience);
  const ending = check(input, rules, settings, schema, scheduler);
  return ending instanceof Promise
    ? ending.then((result) => announceEnd(result, settings.name, schema?.audience))
    : announceEnd(ending, settings.name, schema?.audience);
};

function check(
  input: unknown,
  rules: unknown,
  given: Settings,
  schema: SchemaInCall | undefined,
  scheduler: Scheduler | undefined,
): Ending {
  given.signal?.throwIfAborted();
  let settings = typeof given.now === 'function' ? withOneNow(given, given.now) : given;
  let data = input;
  if (isForm(input)) {
    data = readForm(input, settings.maxDepth, namesFieldOf(rules));
    if (data instanceof UnreadableForm) return refuseForm(input, data, settings);
    if (settings.coerce === undefined) settings = derive(settings, COERCE, withOptions);
  }
  const bindings = schema
    ? undefined
    : settings.registries.templates.recognise(rules as Fields, settings.codegen);
  const owner = schema ?? bindings?.template;
  if (!owner)
    return interpret(input, data, planOnce(rules, settings), settings, undefined, scheduler);
  const plan = owner.plans.for(settings);
  if (settings.codegen && plan.code === undefined && plan.callsBeforeCode-- === 0) {
    plan.code = generator?.call(plan.root, bindings?.template);
  }
  const code = settings.codegen && !(scheduler && plan.mayWait) ? plan.code : undefined;
  if (code && !hasProcessors(settings)) {
    if (!scheduler && settings === given && isPlainCall(settings, schema)) {
      owner.direct = new Direct(settings, code);
    }
    const result = code(data, settings, input, rules);
    if (result) return result;
  }
  return interpret(input, data, plan.root, settings, bindings, scheduler, code !== undefined);
}

function planOnce(rules: unknown, settings: Settings): RootNode {
  if (!isRulesObject(rules)) throw ruleErrorAt(TOP, undefined, notRules(rules));
  return planRoot(new Planner(false), rules, settings);
}

function interpret(
  input: unknown,
  data: unknown,
  root: RootNode,
  settings: Settings,
  bindings: Bindings | undefined,
  scheduler: Scheduler | undefined,
  hasCode = false,
): Ending {
  const run = startRun(data ?? {}, settings, scheduler);
  if (!root.planner.isLasting) run.call.planner = root.planner;
  const scope = new Scope(data, TOP, settings, bindings);
  const node = withProcessors(root, settings);
  const outcome =
    hasCode && node.kind === 'processors'
      ? runProcessors(node, scope, run, generator?.runNode)
      : runNode(node, scope, run);
  return outcome instanceof Pending
    ? resultOfPending(input, outcome, run, settings)
    : resultOf(input, outcome, run, settings);
}

const namesFieldOf = (rules: unknown) => (key: string) =>
  isObject(rules) && Object.hasOwn(rules, key);

const COERCE = { coerce: true };

/** Asks the user's clock at most once, so that all fields of a call agree on the time. */
function withOneNow(settings: Settings, clock: () => Date): Settings {
  let time: Date | undefined;
  const now = () => {
    time ??= clock();
    return time;
  };
  return withOptions(settings, { now });
}

async function resultOfPending(input: unknown, outcome: Pending, run: Run, settings: Settings) {
  const scheduler = run.call.scheduler as Scheduler;
  const [output] = await scheduler.supervise(outcome.settled);
  return resultOf(input, output, run, settings);
}

function refuseForm(input: unknown, { path, cause }: UnreadableForm, settings: Settings) {
  const run = startRun(input, settings);
  const scope = new Scope({}, path.reduce(placeOf, TOP), settings, undefined);
  const target = { field: new Field(new Planner(false), modeOf(settings)), key: undefined, scope };
  fail(undefined, run, target, cause.rule as string, cause.arg, cause.phrase);
  return resultOf(input, undefined, run, settings);
}
