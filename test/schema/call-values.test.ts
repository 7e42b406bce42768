import { createValidator, RuleError, safeValidate, schema } from 'paramguard';
import { describe, expect, it } from 'vitest';
import { isCompiled } from '../support/project.js';
import { at } from '../support/warm.js';

// A call's `deps`, `signal` and `now` are laid over settings that outlive it.
const ways = {
  'a schema': (rules) => schema(rules).safeValidate,
  'a schema without code': (rules) => schema(rules, { codegen: false }).safeValidate,
  'plain rules': (rules) => (data, options) => at('hot', () => safeValidate(data, rules, options)),
};
const thrice = <Value>(make: (turn: number) => Value) => [0, 1, 2].map(make);
const day = { type: 'plainDate', coerce: true };

describe.each(Object.entries(ways))('options that are new in each call, with %s', (_, prepare) => {
  it('reach that call and no other', () => {
    const call = prepare({ seen: { transform: (_, { deps, signal }) => [deps.user, signal] } });
    const { signal } = new AbortController();
    thrice((user) => {
      const seenWith = (options) => call({ seen: 1 }, options).output.seen;
      expect(seenWith({ deps: { user }, signal })).toEqual([user, signal]);
      expect(seenWith({ deps: undefined, signal: undefined })).toEqual([undefined, undefined]);
      expect(seenWith(undefined)).toEqual([undefined, undefined]);
    });
  });

  it.skipIf(isCompiled)('stay in a ctx that user code keeps', () => {
    const kept = [];
    const call = prepare({ a: { check: (_, ctx) => kept.push(ctx) > 0 } });
    const given = thrice((user) => ({
      deps: { user },
      signal: new AbortController().signal,
      context: ['admin'],
    }));
    for (const options of given) call({ a: 1 }, options);
    for (const [turn, options] of given.entries()) {
      for (const name of Object.keys(options)) expect(kept[turn][name]).toBe(options[name]);
    }
  });

  it.each([
    ['a catch', { ...day, catch: '', check: (_, { deps }) => deps.user !== 1 }, '2001-09-09', ''],
    ['a default', { default: ({ trip }) => trip.day }, undefined, '2001-09-09'],
  ])('serve a sibling with %s that is first read after the call', (_, on, sent, expected) => {
    const kept = [];
    const call = prepare({
      a: { check: (_, ctx) => kept.push(ctx) < 0 },
      on,
      trip: { fields: { day } },
    });
    const data = { a: 1, on: sent, trip: { day: 'today' } };
    call(data, { abortEarly: true, deps: { user: 1 }, now: new Date(1e12) });
    expect(kept[0].data.on).toBe(expected);
  });

  it("serve a condition's parent that is read after the call", () => {
    const kept = [];
    const when = { if: (parent) => kept.push(parent) < 0, rules: { required: true } };
    const call = prepare({ trip: { fields: { day } }, a: { when } });
    thrice((turn) => call({ trip: { day: 'today' }, a: 1 }, { now: new Date(turn * 864e5) }));
    expect(kept.map(({ trip }) => trip.day)).toEqual(['1970-01-01', '1970-01-02', '1970-01-03']);
  });

  it('outlast a call that a check makes, or one that throws', () => {
    const check = (depth, { deps }) => {
      if (deps.user === 'nobody') throw new Error('No user');
      return depth === 0 || call({ depth: 0, user: '' }, { deps: { user: 'inner' } }).ok;
    };
    const call = prepare({ depth: { check }, user: { transform: (_, { deps }) => deps.user } });
    thrice((user) => {
      expect(call({ depth: 1, user: '' }, { deps: { user } }).output.user).toBe(user);
      expect(() => call({ depth: 1 }, { deps: { user: 'nobody' } })).toThrow('No user');
    });
  });

  it('are checked in every call', () => {
    const call = prepare({ a: {} });
    const right = { deps: {}, signal: new AbortController().signal, now: new Date() };
    for (const name of Object.keys(right)) {
      thrice(() => call({}, right));
      expect(() => call({}, { ...right, [name]: 5 })).toThrow(RuleError);
    }
    expect(() => call({}, { ...right, signal: AbortSignal.abort('Too late') })).toThrow('Too late');
  });

  it('give each call its own time, and ask a clock once, even across a nested schema', () => {
    const call = prepare({ from: day, inner: schema({ to: day }, { locale: 'en' }) });
    thrice((turn) => {
      const [time, expected] = [new Date(Date.UTC(2026, 0, 1 + turn)), `2026-01-0${1 + turn}`];
      let asked = 0;
      const clock = () => new Date(time.getTime() + asked++ * 86_400_000);
      for (const now of [time, clock]) {
        const { output } = call({ from: 'today', inner: { to: 'today' } }, { now });
        expect(output).toEqual({ from: expected, inner: { to: expected } });
      }
      expect(asked).toBe(1);
    });
  });

  it("are merged over a nested schema's, into one object for the call", () => {
    const member = schema({ seen: { transform: (_, { deps }) => deps } }, { deps: { a: 1, b: 1 } });
    const call = prepare({ list: { each: member } });
    thrice((b) => {
      const [first, second] = call({ list: [{ seen: 1 }, { seen: 1 }] }, { deps: { b } }).output
        .list;
      expect(first.seen).toEqual({ a: 1, b });
      expect(second.seen).toBe(first.seen);
    });
  });

  it.skipIf(isCompiled)('count as they are now, if the caller has changed them', () => {
    const call = prepare({
      role: { contexts: { admin: { required: true } } },
      tags: { each: { type: 'string' } },
    });
    const options = { context: ['guest'], coerce: { split: ',' } };
    thrice(() => expect(call({ tags: 'a,b;c' }, options).output.tags).toEqual(['a', 'b;c']));
    options.coerce.split = ';';
    expect(call({ tags: 'a,b;c' }, options).output.tags).toEqual(['a,b', 'c']);
    options.context[0] = 'admin';
    expect(call({}, options).ok).toBe(false);
  });
});

it('a configured clock is asked once in each call, whatever options the call brings', () => {
  const own = createValidator();
  let asked = 0;
  own.configure({ now: () => new Date(Date.UTC(2026, 0, ++asked)) });
  const { validate } = own.schema({ from: day, inner: own.schema({ to: day }, { locale: 'en' }) });
  const data = { from: 'today', inner: { to: 'today' } };
  validate(data, { now: new Date(0) });
  const outputs = [undefined, { deps: {} }, { deps: {} }].map((one) => validate(data, one));
  const days = thrice((turn) => `2026-01-0${1 + turn}`);
  expect(outputs).toEqual(days.map((one) => ({ from: one, inner: { to: one } })));
});

it('a call that waits keeps its deps while others end at once', async () => {
  const check = (wait) => (wait ? Promise.resolve(true) : true);
  const { validateAsync } = schema({ user: { check, transform: (_, { deps }) => deps.user } });
  const outputs = [false, true, false, true, false].map((wait, user) =>
    validateAsync({ user: wait }, { deps: { user } }),
  );
  expect(await Promise.all(outputs)).toEqual([0, 1, 2, 3, 4].map((user) => ({ user })));
});

it('async calls that overlap keep their own deps', async () => {
  const user = { transform: async (_, { deps }) => deps.user, check: async () => true };
  const { validateAsync } = schema({ user });
  const outputs = thrice((user) => validateAsync({ user: '' }, { deps: { user } }));
  expect(await Promise.all(outputs)).toEqual(thrice((user) => ({ user })));
});
