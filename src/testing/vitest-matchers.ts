import { type ExpectStatic, onTestFinished, type TestContext } from 'vitest';
import { RuleError } from '../mistakes/rule-error.js';
import { abandon } from '../mistakes/synchronous.js';
import { isValidationError } from '../schema/errors/validation-error.js';
import { isThenable } from '../values/kinds.js';
import { watch } from './awaiting.js';
import type { Equals } from './difference.js';
import { judgeEvents } from './judge-events.js';
import { expectedFailures, failuresIn, judgeFailures } from './judge-failures.js';
import { eventsOf, isRecorder, type Recorder, recordEvents } from './recorder.js';
import type { Extent } from './search.js';
import { stepsOf } from './sequence.js';
import { show } from './show.js';
import { asksFor } from './validation-events.js';
import type { Verdict } from './verdict.js';

type Matcher = Parameters<ExpectStatic['extend']>[0][string];
type State = ThisParameterType<Matcher>;

const equalsOf =
  ({ equals, customTesters, utils }: State): Equals =>
  (actual, expected) =>
    equals(actual, expected, [...customTesters, utils.iterableEquality]);

function wrongSubject(matcher: string, expected: string, subject: unknown): RuleError {
  if (isThenable(subject)) abandon(subject);
  const given = isThenable(subject) ? 'a promise' : show(subject);
  return new RuleError(`${matcher} needs ${expected}, not ${given}. Write: expect(() => …)`);
}

/** Fails the test at its end unless it waited for the verdict. `release` runs then in any case. */
function mustBeAwaited(
  state: State,
  matcher: string,
  verdict: Promise<Verdict>,
  release?: () => void,
): Promise<Verdict> {
  // The task's own hook finds the right one among concurrent tests. Older versions give no task.
  const { task } = state as { task?: { context: TestContext } };
  try {
    (task?.context.onTestFinished ?? onTestFinished)(() => {
      release?.();
      watched.check();
    });
  } catch {
    // Outside a test there is none to fail, and vitest reports a rejection that nobody handles.
    return verdict;
  }
  const watched = watch(matcher, verdict, state.soft ? 2 : 1);
  return watched.promise;
}

function eventMatcher(name: string, extent: Extent): Matcher {
  return function (subject: unknown, ...expected: unknown[]) {
    const steps = stepsOf(name, expected);
    const equals = equalsOf(this);
    const judge = (recorder: Recorder) => {
      const events = eventsOf(recorder, (event) =>
        steps.some((step) => asksFor(step, event, equals)),
      );
      return judgeEvents({ events, steps, extent, equals });
    };
    if (isRecorder(subject)) return judge(subject);
    if (typeof subject !== 'function') {
      throw wrongSubject(name, 'a recorder or a function to run', subject);
    }

    const recorder = recordEvents();
    let pending: Promise<unknown> | undefined;
    try {
      const result: unknown = subject();
      if (isThenable(result)) pending = Promise.resolve(result);
    } finally {
      if (!pending) recorder.stop();
    }
    if (!pending) return judge(recorder);

    let isCutShort = false;
    const verdict = pending
      .finally(() => recorder.stop())
      .then(() => {
        // The record lacks whatever came after the test, so it proves nothing.
        if (isCutShort) throw new RuleError(`${name} was still running when its test ended`);
        return judge(recorder);
      });
    return mustBeAwaited(this, name, verdict, () => {
      isCutShort = true;
      recorder.stop();
    });
  };
}

const toFailValidation: Matcher = function (subject: unknown, ...args: unknown[]) {
  const expected = expectedFailures(args);
  if (typeof subject !== 'function') {
    throw wrongSubject('toFailValidation', 'a function to run', subject);
  }
  const equals = equalsOf(this);
  const returned = (result: unknown) =>
    judgeFailures(failuresIn(result), 'returned', expected, equals);
  const threw = (error: unknown) => {
    // Any other error is a fault of its own, which `.not` must not turn into a pass.
    if (!isValidationError(error)) throw error;
    return judgeFailures(error.failures, 'threw', expected, equals);
  };

  let result: unknown;
  try {
    result = subject();
  } catch (error) {
    return threw(error);
  }
  if (!isThenable(result)) return returned(result);
  return mustBeAwaited(this, 'toFailValidation', Promise.resolve(result).then(returned, threw));
};

const EXTENTS: Record<string, Extent> = {
  toHavePublishedEvent: 'anywhere',
  toHavePublishedEvents: 'anywhere',
  toHavePublishedEventsStartingWith: 'start',
  toHavePublishedEventsEndingWith: 'end',
  toHaveOnlyPublishedEvent: 'all',
  toHaveOnlyPublishedEvents: 'all',
};

/** The matchers, by name, as `expect.extend` takes them. */
export const matchers: Record<string, Matcher> = {
  ...Object.fromEntries(
    Object.entries(EXTENTS).map(([name, extent]) => [name, eventMatcher(name, extent)]),
  ),
  toFailValidation,
};
