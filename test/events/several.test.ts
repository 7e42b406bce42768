import { Observable, RuleError } from 'paramguard';
import { expect, test } from 'vitest';
import { setUp } from './support.js';

function listening(phase, types, options?) {
  const { bus, log } = setUp();
  const listener = (_, { type }) => log.push(type);
  const subscription = bus[phase](types, listener, options);
  const heard = (...emitted) => {
    for (const type of emitted) bus.emit(type);
    return log.splice(0);
  };
  return { bus, listener, subscription, heard };
}

test.each(['before', 'on', 'after'])('%s takes a list, as one subscription', (phase) => {
  const { bus, subscription, heard } = listening(phase, ['a', 'b.*']);
  expect([heard('a', 'b.c', 'c'), bus.listenerCount()]).toEqual([['a', 'b.c'], 1]);
  subscription.cancel();
  expect([heard('a', 'b.c'), bus.hasListeners()]).toEqual([[], false]);
});

test('an event that several entries match is heard once', () => {
  const { bus, heard } = listening('on', ['a.b', 'a.b', 'a.*', '*']);
  expect([heard('a.b', 'a.b'), bus.listenerCount('a.b')]).toEqual([['a.b', 'a.b'], 1]);
});

test('once and skip count over the whole list', () => {
  const { bus, heard } = listening('once', ['a', 'b'], { skip: 1 });
  expect([heard('a', 'b', 'a'), bus.hasListeners()]).toEqual([['b'], false]);
});

test('off ends one entry, and the subscription with the last', () => {
  const { bus, listener, subscription, heard } = listening('on', ['a', 'b', 'c']);
  bus.off('a', listener);
  expect([heard('a', 'b'), subscription.active]).toEqual([['b'], true]);
  bus.off(['b', 'c'], listener);
  expect([heard('b', 'c'), subscription.active, bus.hasListeners()]).toEqual([[], false, false]);
});

test('a class and waitFor take a list', async () => {
  class Order extends Observable {}
  const next = Order.waitFor(['paid', 'canceled']);
  new Order().emit('canceled', 7);
  expect([await next, Order.hasListeners()]).toEqual([7, false]);
});

test.each([[[]], [['a', 'b*']], [['a', undefined]]])('%j subscribes nothing', (types) => {
  const { bus, note } = setUp();
  expect(() => bus.on(types, note('heard'))).toThrow(RuleError);
  expect(bus.hasListeners()).toBe(false);
});
