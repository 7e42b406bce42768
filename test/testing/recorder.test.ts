import { createEmitter, events, Observable, publish, RuleError, validate } from 'paramguard';
import { anEventId, recordEvents } from 'paramguard/testing';
import { describe, expect, test } from 'vitest';

const types = (recorder) => recorder.events.map(({ type }) => type);

function recorded(...payloads) {
  const bus = createEmitter();
  const recorder = recordEvents(bus);
  for (const payload of payloads) bus.emit('a', payload);
  return recorder;
}

test('records the global emitter by default, until stopped', () => {
  const recorder = recordEvents();
  const event = publish('a', { n: 1 });
  recorder.stop();
  recorder.stop();
  publish('b', {});
  expect(recorder.events).toEqual([event]);
  expect(events.listenerCount()).toBe(0);
});

test('clear forgets and goes on; disposing stops', () => {
  const bus = createEmitter();
  const recorder = recordEvents(bus);
  bus.emit('a');
  recorder.clear();
  bus.emit('b');
  recorder[Symbol.dispose]();
  bus.emit('c');
  expect(types(recorder)).toEqual(['b']);
});

test('records an observable, or every instance of its class', () => {
  class Order extends Observable {}
  const order = new Order();
  const [one, all] = [recordEvents(order), recordEvents(Order)];
  order.emit('paid');
  new Order().emit('sent');
  expect([types(one), types(all)]).toEqual([['paid'], ['paid', 'sent']]);
  expect(one.events[0].subject).toBe(order);
});

test('leaves out validation events unless asked', () => {
  const options = { validation: true };
  const recorders = [recordEvents(), recordEvents(events, options), recordEvents(options)];
  validate({}, {});
  publish('validations.counted', {});
  for (const recorder of recorders) recorder.stop();
  const all = ['validation.started', 'validation.passed', 'validations.counted'];
  expect(recorders.map(types)).toEqual([['validations.counted'], all, all]);
});

test('received takes a pattern, and sees the validation events that it names', () => {
  const recorder = recordEvents();
  validate({}, {});
  publish('payment.card.failed', {});
  recorder.stop();
  const asked = ['payment.*', 'pay.*', 'validation.passed', 'validation.failed'];
  expect(asked.map((type) => recorder.received(type))).toEqual([true, false, true, false]);
  expect(recorder.received('*', { times: 1 })).toBe(true);
  expect(() => recorder.received('payment*')).toThrow('an event type');
  recorder.clear();
  expect(recorder.received('validation.*')).toBe(false);
});

describe.each(['emit', 'emitAsync'])('under %s', (emit) => {
  test.each([
    ['on', 'earlier'],
    ['after', 'earlier'],
    ['before', 'later'],
  ])('a %s listener, subscribed %s, neither hides nor reorders events', async (phase, when) => {
    const bus = createEmitter();
    const interfere = () =>
      bus[phase]('a', (_, event) => {
        bus.emit('b');
        event.stop();
      });
    if (when === 'earlier') interfere();
    const recorder = recordEvents(bus);
    if (when === 'later') interfere();
    await bus[emit]('a');
    expect(types(recorder)).toEqual(['a', 'b']);
  });
});

test('an earlier before listener runs ahead of the recorder, as the docs say', () => {
  const bus = createEmitter();
  bus.before('a', () => bus.emit('b'));
  bus.before('c', (_, event) => event.stop());
  const recorder = recordEvents(bus);
  bus.emit('a');
  bus.emit('c');
  expect(types(recorder)).toEqual(['b', 'a']);
});

describe('received', () => {
  test('counts events of exactly that type', () => {
    const recorder = recorded(1, 2, 2);
    const answers = [undefined, 0, 2, 3].map((times) => recorder.received('a', { times }));
    expect(answers).toEqual([true, false, false, true]);
    expect([recorder.received('a.*'), recorder.received('b')]).toEqual([false, false]);
    expect(recorder.received('b', { times: 0 })).toBe(true);
    expect(recorder.received('a', { times: 2, with: 2 })).toBe(true);
  });

  const cycle = () => {
    const node = {};
    return Object.assign(node, { node });
  };
  test.each([
    [{ a: [1] }, { a: [1] }, true],
    [{ a: 1, b: 2 }, { a: 1 }, false],
    [{ a: 1 }, { a: expect.any(Number) }, true],
    [0, 0, true],
    [0, false, false],
    [1, undefined, false],
    [Number.NaN, Number.NaN, true],
    [new Date(1), new Date(1), true],
    [new Date(1), new Date(2), false],
    [new Date(1), {}, false],
    [new Set([1]), new Set([1]), true],
    [new Error('a'), new Error('a'), true],
    [new Error('a'), new Error('b'), false],
    [cycle(), cycle(), true],
    [500, (amount, event) => amount > 100 && event.type === 'a', true],
    [50, (amount) => amount > 100, false],
  ])('%o with %o is %s', (data, wanted, answer) => {
    expect(recorded(data).received('a', { with: wanted })).toBe(answer);
  });
});

test.each([
  [() => recordEvents(null), 'takes an emitter'],
  [() => recordEvents(events, { validations: true }), 'did you mean validation?'],
  [() => recorded().received(), 'takes a string'],
  [() => recorded().received('a', { time: 1 }), 'did you mean times?'],
  [() => recorded().received('a', { times: -1 }), 'a whole number'],
  [() => recorded(1).received('a', { with: async () => false }), 'must be synchronous'],
])('refuses a mistake: %s', (call, text) => {
  expect(call).toThrow(RuleError);
  expect(call).toThrow(text);
  expect(events.listenerCount()).toBe(0);
});

test("anEventId stands for an event's id, in vitest's own matchers too", () => {
  expect(publish('a', {}).id).toEqual(anEventId());
  const near = ['a'.repeat(21), 'a'.repeat(23), `${'a'.repeat(21)}-`].map((end) => `evt_${end}`);
  for (const other of [...near, undefined, 1]) expect(other).not.toEqual(anEventId());
});
