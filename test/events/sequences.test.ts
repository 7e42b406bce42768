// Runs random programs on an emitter and on a plain list, and compares all that they did.
import fc from 'fast-check';
import { createEmitter } from 'paramguard';
import { expect, test } from 'vitest';
import { assertProperty } from '../support/properties.js';

const PHASES = ['before', 'on', 'after'];
const TYPES = ['a', 'a.b', 'a.b.c', 'a.c', 'ab'];

function referenceEmitter() {
  const list = [];
  const matching = (type) =>
    list.filter(
      ({ active, selector }) =>
        active &&
        (selector.endsWith('*') ? type.startsWith(selector.slice(0, -1)) : selector === type),
    );
  const subscribe = (phase) => (selector, listener, options) => {
    const entry = { phase, selector, listener, skip: 0, ...options, active: true };
    entry.cancel = () => Object.assign(entry, { active: false });
    list.push(entry);
    return entry;
  };
  return {
    ...Object.fromEntries(PHASES.map((phase) => [phase, subscribe(phase)])),
    listenerCount: (type) => (type ? matching(type) : list.filter(({ active }) => active)).length,
    off(selector) {
      for (const entry of list) if (entry.selector === selector) entry.cancel();
    },
    emit(type, data) {
      let stopped = false;
      const errors = [];
      const stop = () => {
        stopped = true;
      };
      for (const entry of PHASES.flatMap((at) => matching(type).filter((it) => it.phase === at))) {
        if (stopped || !entry.active || entry.skip-- > 0) continue;
        if (entry.once) entry.cancel();
        try {
          entry.listener(data, { type, stop });
        } catch (error) {
          errors.push(error);
        }
      }
      if (errors.length > 0) throw errors.length > 1 ? new AggregateError(errors) : errors[0];
      return !stopped;
    },
  };
}

const selector = fc.constantFrom(...TYPES, '*', 'a.*', 'a.b.*');
const step = (kind, fields = {}) => fc.record({ kind: fc.constant(kind), ...fields });
const emit = step('emit', { type: fc.constantFrom(...TYPES) });
const options = fc.option(fc.record({ once: fc.boolean(), skip: fc.nat(1) }), {
  nil: undefined,
  freq: 2,
});

function steps(depth) {
  const body = depth < 2 ? steps(depth + 1) : fc.constant([]);
  const subscribe = step('subscribe', {
    phase: fc.constantFrom(...PHASES),
    selector,
    options,
    body,
  });
  const any = fc.oneof(
    { weight: 4, arbitrary: subscribe },
    { weight: 4, arbitrary: emit },
    { weight: 2, arbitrary: step('cancel', { index: fc.nat(30) }) },
    step('off', { selector }),
    ...(depth > 0 ? [step('stop'), step('throw')] : []),
  );
  return fc.array(any, { maxLength: depth > 0 ? 3 : 40, size: 'max' });
}

function trace(bus, program) {
  const log = [];
  const subscriptions = [];
  let emits = 0;
  const actions = {
    subscribe({ phase, selector, options, body }) {
      if (subscriptions.length >= 60) return;
      const id = subscriptions.length;
      const listener = (data, event) => {
        log.push(`${id} heard ${event.type} ${data}`);
        run(body, event);
      };
      subscriptions.push(bus[phase](selector, listener, options));
    },
    emit({ type }, inside) {
      if (inside && emits >= 60) return;
      try {
        log.push(bus.emit(type, emits++), bus.listenerCount(type), bus.listenerCount());
      } catch (error) {
        log.push(error.errors ?? error);
      }
    },
    cancel: ({ index }) => subscriptions[index % subscriptions.length]?.cancel(),
    off: ({ selector }) => bus.off(selector),
    stop: (_, event) => event.stop(),
    throw() {
      throw log.length;
    },
  };
  const run = (list, event) => {
    for (const item of list) actions[item.kind](item, event);
  };
  run(program);
  return [log, subscriptions.map(({ active }) => active)];
}

test('an emitter does what a plain list does', () => {
  assertProperty(
    steps(0),
    (program) => {
      expect(trace(createEmitter(), program)).toEqual(trace(referenceEmitter(), program));
    },
    400,
  );
});
