import { getEventListeners } from 'node:events';
import { safeValidateAsync } from 'paramguard';
import { describe, expect, it } from 'vitest';

describe('one signal in a thousand calls', () => {
  function startCalls() {
    const controller = new AbortController();
    const { signal } = controller;
    const answers = [];
    const rules = { a: { check: () => new Promise((resolve) => answers.push(resolve)) } };
    const start = () => safeValidateAsync({ a: 1 }, rules, { signal });
    const calls = Array.from({ length: 1000 }, start);
    const listeners = () => getEventListeners(signal, 'abort').length;
    return { controller, answers, start, calls, listeners };
  }

  it('has one listener, until the last call ends', async () => {
    const { answers, calls, listeners } = startCalls();
    for (const answer of answers.slice(1)) answer(true);
    await Promise.all(calls.slice(1));
    expect(listeners()).toBe(1);
    answers[0](true);
    await calls[0];
    expect(listeners()).toBe(0);
  });

  it('ends them all, and keeps no listener', async () => {
    const { controller, calls, listeners } = startCalls();
    expect(listeners()).toBe(1);
    controller.abort('stop');
    const reasons = (await Promise.allSettled(calls)).map(({ reason }) => reason);
    expect(reasons).toEqual(new Array(1000).fill('stop'));
    expect(listeners()).toBe(0);
  });

  it('ends a call that starts after all others have ended', async () => {
    const { controller, answers, start, calls } = startCalls();
    for (const answer of answers) answer(true);
    await Promise.all(calls);
    const late = start();
    controller.abort('stop');
    await expect(late).rejects.toBe('stop');
  });
});

it('a signal ends a call even if an earlier listener stops its event', async () => {
  const controller = new AbortController();
  const { signal } = controller;
  signal.addEventListener('abort', (event) => event.stopImmediatePropagation());
  const rules = { ids: { each: { check: async (id) => id === 1 } } };
  const call = safeValidateAsync({ ids: [1, 2] }, rules, { signal, concurrency: 1 });
  controller.abort('stop');
  await expect(call).rejects.toBe('stop');
});
