import { TOP } from './place.js';
import { type CallResult, resultOf } from './result.js';
import type { Settings } from './settings.js';
import { startRun } from './walk/field.js';
import { Pending } from './walk/outcome.js';
import { walkRules } from './walk/rules.js';
import { Scheduler } from './walk/scheduler.js';

/** Checks data without the walker if it can, and gives `undefined` if it cannot. */
export type Shortcut = (
  data: unknown,
  settings: Settings,
  input: unknown,
) => CallResult | undefined;

/** One synchronous call. */
export function callSync(
  input: unknown,
  rules: unknown,
  settings: Settings,
  shortcut?: Shortcut,
): CallResult {
  return call(input, rules, settings, shortcut, undefined) as CallResult;
}

/** One call that may wait. It gives a promise only if some user code did. */
export function callAsync(
  input: unknown,
  rules: unknown,
  settings: Settings,
  shortcut?: Shortcut,
): CallResult | Promise<CallResult> {
  const scheduler = new Scheduler(settings.concurrency);
  try {
    return call(input, rules, settings, shortcut, scheduler);
  } catch (error) {
    scheduler.close();
    throw error;
  }
}

function call(
  input: unknown,
  rules: unknown,
  settings: Settings,
  shortcut: Shortcut | undefined,
  scheduler: Scheduler | undefined,
): CallResult | Promise<CallResult> {
  settings.signal?.throwIfAborted();
  const result = shortcut?.(input, settings, input);
  if (result) return result;
  const run = startRun(input ?? {}, settings, scheduler);
  const outcome = walkRules(input, run, rules, TOP, settings, settings);
  if (!(outcome instanceof Pending)) return resultOf(input, outcome, run, settings);
  return (scheduler as Scheduler)
    .supervise(outcome.settled, settings.signal)
    .then(([output]) => resultOf(input, output, run, settings));
}
