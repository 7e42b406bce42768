import { createEmitter } from 'paramguard';
import { onTestFinished, vi } from 'vitest';

/** An emitter, a log, and `note(name)`, which makes a listener that logs that name. */
export function setUp(options?) {
  const log = [];
  const note = (name) => () => void log.push(name);
  return { bus: createEmitter(options), log, note };
}

export const throwing = (error) => () => {
  throw error;
};

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('nothing was thrown');
}

/** Silences `console.error` for this test, and gives what it was called with. */
export function loggedErrors() {
  const errors = [];
  const spy = vi.spyOn(console, 'error').mockImplementation((error) => errors.push(error));
  onTestFinished(() => spy.mockRestore());
  return errors;
}
