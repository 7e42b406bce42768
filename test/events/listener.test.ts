import { getEventListeners } from 'node:events';
import { RuleError } from 'paramguard';
import { describe, expect, test } from 'vitest';
import { idle } from '../support/deferred.js';
import { loggedErrors, setUp, throwing } from './support.js';

describe.each(['emit', 'emitAsync'])('options under %s', (emit) => {
  test.each([
    ['once', { once: true }, [1]],
    ['switched off', { once: false, until: false, skip: 0, with: undefined }, [1, 2, 3, 4]],
    ['if', { if: (n, event) => n % 2 === 0 && event.type === 'a' }, [2, 4]],
    ['if does not use up once', { once: true, if: (n) => n > 2 }, [3]],
    ['until a test', { until: (n, event) => n === 2 && event.type === 'a' }, [1, 2]],
    ['until a truthy answer', { until: true }, [1, 2, 3]],
    ['skip', { skip: 2 }, [3, 4]],
    ['skip counts after if', { skip: 1, once: true, if: (n) => n > 1 }, [3]],
    ['until ignores skipped events', { skip: 1, until: () => true }, [2]],
    ['with a value', { with: null, once: true }, [null]],
    ['with a function', { with: (event) => -event.data, if: (n) => n > 2 }, [-3, -4]],
  ])('%s', async (_, options, expected) => {
    const { bus, log } = setUp();
    bus.on('a', (data) => log.push(data) && data === 3, options);
    for (const n of [1, 2, 3, 4]) await bus[emit]('a', n);
    expect(log).toEqual(expected);
  });

  test('until: true looks at what a promise gives', async () => {
    const { bus, log } = setUp();
    bus.on('a', async (n) => log.push(n) === 2, { until: true });
    for (const n of [1, 2, 3]) await Promise.all([bus[emit]('a', n), idle()]);
    expect(log).toEqual([1, 2]);
  });

  test('each listener keeps its own context, even after waiting', async () => {
    const { bus, log } = setUp();
    const listener = (_, event) => Promise.resolve().then(() => log.push(event.context));
    for (const options of [{ context: 0 }, undefined, { context: 'b' }]) {
      bus.on('a', listener, options);
    }
    await Promise.all([bus[emit]('a'), idle()]);
    expect(log).toEqual([0, undefined, 'b']);
  });
});

test('emitAsync tests until when the listener has finished', async () => {
  const { bus, log, note } = setUp();
  const subscription = bus.on('a', () => idle().then(note(1)), { until: () => log.length > 0 });
  await bus.emitAsync('a');
  expect(subscription.active).toBe(false);
});

test.each(['if', 'until'])('an async %s is an error, not a yes', (option) => {
  const { bus } = setUp();
  bus.on('a', () => {}, { [option]: async () => false });
  expect(() => bus.emit('a')).toThrow(RuleError);
});

test('once fires once though its filter emits', () => {
  const { bus, log } = setUp();
  bus.once('a', (n) => log.push(n), { if: (n) => n === 2 || bus.emit('a', 2) });
  bus.emit('a', 1);
  expect(log).toEqual([2]);
});

describe('signal', () => {
  test('cancels at its abort, or at once', () => {
    const { bus, log, note } = setUp();
    const controller = new AbortController();
    const { signal } = controller;
    signal.addEventListener('abort', () => bus.emit('a'));
    const early = [bus.on('a', note(1), { signal }), bus.on('a', note(2), { signal })];
    bus.emit('a');
    controller.abort();
    const late = bus.on('a', note(3), { signal });
    expect([...early, late].map(({ active }) => active)).toEqual([false, false, false]);
    expect([log, bus.hasListeners()]).toEqual([[1, 2], false]);
  });

  test('has one abort listener while any subscription needs it', () => {
    const { bus, note } = setUp();
    const { signal } = new AbortController();
    for (let count = 0; count < 20; count++) bus.on('a', note(), { signal });
    expect(getEventListeners(signal, 'abort')).toHaveLength(1);
    bus.off('a');
    expect(getEventListeners(signal, 'abort')).toHaveLength(0);
  });
});

describe('a subscription', () => {
  test.each([
    ['cancel', (_, { cancel }) => cancel()],
    ['off', (bus) => bus.off('a')],
    ['once', (bus) => bus.emit('a')],
  ])('ends by %s, and calls back once', (_, end) => {
    const { bus, log, note } = setUp();
    const subscription = bus.once('a', () => {}).onCancel(note('ended'));
    expect(subscription.active).toBe(true);
    end(bus, subscription);
    expect([subscription.active, bus.hasListeners(), log]).toEqual([false, false, ['ended']]);
    subscription.cancel();
    subscription.onCancel(note('late'));
    expect(log).toEqual(['ended', 'late']);
  });

  test('works with using', () => {
    const { bus, log, note } = setUp();
    {
      using _subscription = bus.on('a', note('heard'));
      bus.emit('a');
    }
    bus.emit('a');
    expect(log).toEqual(['heard']);
  });

  test('logs the error of a callback, and carries on', () => {
    const logged = loggedErrors();
    const { bus, log, note } = setUp();
    const subscription = bus.once('a', note('heard'));
    subscription.onCancel(throwing('x')).onCancel(note('ended'));
    bus.emit('a');
    expect([logged, log]).toEqual([['x'], ['ended', 'heard']]);
    expect(() => subscription.onCancel('x')).toThrow(RuleError);
  });
});
