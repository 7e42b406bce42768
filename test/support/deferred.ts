import { onTestFinished } from 'vitest';

/** Resolves once every promise that can settle by itself has done so. */
export const idle = () => new Promise((resolve) => setImmediate(resolve));

/** An async `check` that answers only when the test says so. `calls` lists its calls in order. */
export function deferredCheck() {
  const calls = [];
  const check = (value, ctx) =>
    new Promise((resolve, reject) => calls.push({ value, ctx, resolve, reject }));
  return { check, calls, started: () => calls.map(({ value }) => value) };
}

/** Gives a function that lists the rejections left unhandled so far in this test. */
export function watchRejections() {
  const reasons = [];
  const note = (reason) => reasons.push(reason);
  process.on('unhandledRejection', note);
  onTestFinished(() => {
    process.off('unhandledRejection', note);
  });
  return async () => {
    await idle();
    return reasons;
  };
}
