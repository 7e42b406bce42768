import { expect, test, vi } from 'vitest';
import { setUp } from './support.js';

test('methods run in their phases, in order of subscription, with the observer as this', () => {
  const { bus, log, note } = setUp();
  class Audit {
    name = 'audit';
    beforePaymentCreated(data, event) {
      log.push([this.name, data, event.context]);
    }
    onPaymentCreated = note(2);
    afterPaymentCreated = note(4);
    onOther = 'not a method';
  }
  bus.on('payment.created', note(1));
  bus.attach(new Audit(), { context: 'here' });
  bus.on('payment.created', note(3));
  bus.emit('payment.created', 5);
  bus.emit('other');
  expect(log).toEqual([['audit', 5, 'here'], 1, 2, 3, 4]);
});

test.each(['a.bC', 'a_b_c', 'a-b:c', 'a/b c', 'aBC', '.a..b.c.'])('%j calls onABC', (type) => {
  const { bus, log, note } = setUp();
  bus.attach({ onABC: note('heard'), on: note('wrong') }).emit(type);
  bus.emit('.');
  expect(log).toEqual(['heard']);
});

test('a function hears every event once, however often it is attached', () => {
  const { bus, log } = setUp();
  const observer = (data, { type }) => log.push(type + data);
  expect(bus.attach([observer, observer]).attach(observer)).toBe(bus);
  bus.emit('a', 1);
  bus.emit('b.c', 2);
  expect(bus.detach([observer, {}])).toBe(bus);
  bus.emit('a', 3);
  expect(log).toEqual(['a1', 'b.c2']);
});

test('once gives every phase of the first event it has a method for, and no other', () => {
  const { bus, log } = setUp();
  const beforeA = vi.fn(() => bus.emit('a', 'nested'));
  bus.attach({ beforeA, afterA: (data) => log.push(data) }, { once: true });
  bus.emit('other');
  bus.emit('a', 'first');
  bus.emit('a', 'second');
  expect([beforeA.mock.calls.length, log, bus.hasListeners()]).toEqual([1, ['first'], false]);
});

test('an observer detached during an event gets no more of it', () => {
  const { bus, log, note } = setUp();
  const observer = { beforeA: () => bus.detach(observer), onA: note('on') };
  bus.attach(observer).emit('a');
  expect(log).toEqual([]);
});
