import { isForm, readForm, UnreadableForm } from '../coercion/forms.js';
import { isObject } from '../values/kinds.js';
import { announced, isHeard } from './events/announce.js';
import type { Audience } from './events/audience.js';
import { placeOf, TOP } from './place.js';
import { type CallResult, resultOf } from './result.js';
import { derive, type Settings, withOptions } from './settings.js';
import { startRun } from './walk/field.js';
import { Pending } from './walk/outcome.js';
import { fail, NO_RULES } from './walk/report.js';
import { walkRules } from './walk/rules.js';
import type { Run } from './walk/run.js';
import { Scheduler } from './walk/scheduler.js';
import { Scope } from './walk/scope.js';

/** Checks data without the walker if it can, and gives `undefined` if it cannot. */
export type Shortcut = (
  data: unknown,
  settings: Settings,
  input: unknown,
) => CallResult | undefined;

/** What a schema brings to a call, beyond its rules. */
export interface SchemaInCall {
  readonly audience: Audience;
  /** Its generated code for these settings, if it has any that can serve the call. */
  shortcutFor(settings: Settings, mayWait: boolean): Shortcut | undefined;
}

/** Whether a call would do nothing but run the shortcut, for any data that the shortcut takes. */
export const isPlainCall = (settings: Settings, schema: SchemaInCall): boolean =>
  settings.signal === undefined && typeof settings.now !== 'function' && !isHeard(schema.audience);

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
): CallResult | Promise<CallResult> {
  const call = isHeard(schema?.audience) ? checkAloud : check;
  const scheduler = new Scheduler(settings.concurrency, settings.signal);
  try {
    return call(input, rules, settings, schema, scheduler);
  } catch (error) {
    scheduler.close();
    throw error;
  }
}

const checkAloud: typeof check = (input, rules, settings, schema, scheduler) =>
  announced(input, settings.name, schema?.audience, () =>
    check(input, rules, settings, schema, scheduler),
  );

function check(
  input: unknown,
  rules: unknown,
  given: Settings,
  schema: SchemaInCall | undefined,
  scheduler: Scheduler | undefined,
): CallResult | Promise<CallResult> {
  given.signal?.throwIfAborted();
  let settings = typeof given.now === 'function' ? withOneNow(given, given.now) : given;
  let data = input;
  if (isForm(input)) {
    data = readForm(input, settings.maxDepth, namesFieldOf(rules));
    if (data instanceof UnreadableForm) return refuseForm(input, data, settings);
    if (settings.coerce === undefined) settings = derive(settings, COERCE, withOptions);
  }
  const result = schema?.shortcutFor(settings, scheduler !== undefined)?.(data, settings, input);
  if (result) return result;
  const run = startRun(data ?? {}, settings, scheduler);
  const outcome = walkRules(data, run, rules, TOP, settings, settings);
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
  const scope = new Scope({}, path.reduce(placeOf, TOP), settings);
  const target = { field: NO_RULES, key: undefined, scope };
  fail(undefined, run, target, cause.rule as string, cause.arg, cause.phrase);
  return resultOf(input, undefined, run, settings);
}
