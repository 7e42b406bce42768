import { inspect } from 'node:util';
import { schema } from 'paramguard';
import { expect, it, vi } from 'vitest';
import { describeBothPaths, summarize } from '../support/paths.js';

const form = (text) => new URLSearchParams(text);
const coerce = { coerce: true };
const [text, integer, boolean] = ['string', 'integer', 'boolean'].map((type) => ({ type }));

describeBothPaths('a default', ({ output }) => {
  const PORT = { ...integer, default: (env) => (env.TLS ? 443 : 80) };

  it.each([
    [{ TLS: 'false' }, boolean, 80],
    [{ TLS: 'yes' }, boolean, 443],
    [{}, { ...boolean, default: true }, 443],
    [{}, { ...boolean, default: () => true }, 443],
    [{ TLS: 'false' }, schema({ $root: boolean }), 80],
    [{ TLS: 'maybe' }, { ...boolean, catch: false }, 80],
  ])('sees %j prepared by %j, in either order', (env, TLS, port) => {
    expect(output(env, { TLS, PORT }, coerce).PORT).toBe(port);
    expect(output(env, { PORT, TLS }, coerce).PORT).toBe(port);
  });

  it('runs once, and finds itself missing in a cycle', () => {
    const [a, b] = [vi.fn((p) => (p.b ?? 0) + 1), vi.fn((p) => (p.a ?? 0) + 10)];
    expect(output({}, { a: { default: a }, b: { default: b } })).toEqual({ a: 11, b: 10 });
    expect([a.mock.calls.length, b.mock.calls.length]).toEqual([1, 1]);
  });

  it('gets an object that can be listed and logged, with the methods of what was sent', () => {
    class Person {
      name = ' Ada ';
      #title = 'Dr';
      title() {
        return this.#title;
      }
    }
    const seen = (p) => [Object.keys(p), inspect(p), p.title(), p instanceof Person];
    expect(output(new Person(), { name: { trim: true }, seen: { default: seen } }).seen).toEqual([
      ['name'],
      "{ name: 'Ada' }",
      'Dr',
      true,
    ]);
  });

  it('differs from `get`, which sees what was sent', () => {
    const rules = { TLS: boolean, sent: { get: (env) => env.TLS } };
    expect(output({ TLS: 'false' }, rules, coerce)).toEqual({ TLS: false, sent: 'false' });
  });
});

describeBothPaths('a condition', ({ failures, output, run }) => {
  const gift = { gift: boolean };

  it.each([
    ['inline', { fields: gift }],
    ['as a schema', schema(gift)],
    ['from a function', { fields: () => gift }],
    ['in anyOf', { anyOf: [{ fields: gift }] }],
    ['under when', { when: { if: {}, rules: { fields: gift } } }],
  ])("sees a sibling's children prepared: %s", (_, options) => {
    for (const condition of [(p) => p.options?.gift === true, { 'options.gift': true }]) {
      const note = { requiredIf: condition };
      for (const rules of [
        { options, note },
        { note, options },
      ]) {
        expect(failures(form('options[gift]=on'), rules)).toEqual(['note requiredIf']);
        expect(failures(form('options[gift]=0'), rules)).toEqual([]);
        expect(failures({ options: { gift: true } }, rules)).toEqual(['note requiredIf']);
      }
    }
  });

  it('sees them though others fail, and sees keys that will be stripped', () => {
    const rules = {
      options: { fields: { size: integer, ...gift } },
      note: { requiredIf: ({ options }) => options.gift === true && options.extra === 'x' },
    };
    const sent = form('options[size]=big&options[gift]=on&options[extra]=x');
    expect(failures(sent, rules, { unknown: 'strip' })).toEqual([
      'options.size type',
      'note requiredIf',
    ]);
  });

  it("runs none of the children's functions twice, and sees no transform", () => {
    const [id, check] = [vi.fn(() => 7), vi.fn()];
    const options = { fields: { id: { default: id, check, transform: String } } };
    const note = { when: { if: (p) => p.options.id === 7, rules: { default: 'seven' } } };
    for (const rules of [
      { options, note },
      { note, options },
    ]) {
      vi.clearAllMocks();
      expect(output({ options: {} }, rules)).toEqual({ options: { id: '7' }, note: 'seven' });
      expect([id.mock.calls.length, check.mock.calls.length]).toEqual([1, 1]);
    }
  });

  it('takes time in proportion to deep data that each level looks into', () => {
    const condition = vi.fn((p) => p.next?.size === 0);
    const level = { size: integer, note: { requiredIf: condition }, next: { fields: () => level } };
    const data = Array.from({ length: 60 }).reduce((next) => ({ size: '1', next }), { size: '0' });
    expect(run(data, level, coerce).failures).toMatchObject([{ path: { length: 60 } }]);
    expect(condition).toHaveBeenCalledTimes(61);
  });

  it.each([
    [{ ways: 'other' }, ['post', 'other'], true],
    [{ ways: 'other' }, ['post'], false],
    [{ ways: ['fax', 'other'] }, ['other'], true],
    [{ ways: [] }, [], true],
    [{ ways: [] }, ['post'], false],
    [{ 'ways[0]': 'post' }, ['post'], true],
  ])('%j on the list %j is met: %s', (requiredIf, ways, isMet) => {
    expect(run({ ways }, { ways: { each: text }, how: { requiredIf } }).ok).toBe(!isMet);
  });

  it('prefers a sibling whose name has a dot', () => {
    const rules = { note: { requiredIf: { 'a.b': 1 } } };
    expect(failures({ 'a.b': 2, a: { b: 1 } }, rules)).toEqual([]);
  });
});

describeBothPaths('a partial update', ({ failures, output }) => {
  const partial = { partial: true, coerce: true };
  const cents = (currency) => ({ coerce: { currency, minorUnits: true } });
  const price = (when) => ({ currency: { required: true }, amount: { ...integer, when } });

  it.each([
    [{ if: { currency: 'JPY' }, rules: cents('JPY'), otherwise: cents('USD') }],
    [{ if: (p) => p.currency === 'JPY', rules: cents('JPY'), otherwise: cents('USD') }],
    [{ if: { currency: 'JPY' }, rules: cents('JPY') }],
  ])('is asked for the sibling that %j hangs on', (when) => {
    expect(failures({ amount: '1000' }, price(when), partial)).toEqual(['currency required']);
    expect(summarize(schema(price(when)).partial().safeValidate({ amount: 1 }))).toEqual([
      'currency required',
    ]);
    expect(output({ amount: '1000', currency: 'JPY' }, price(when), partial).amount).toBe(1000);
    expect(output({}, price(when), partial)).toEqual({});
  });

  it('is asked once, and not where the answer is clear or only adds a limit', () => {
    const field = { when: { if: { a: 1, b: 1 }, rules: { min: 5 }, otherwise: { max: 3 } } };
    const rules = {
      a: {},
      b: {},
      c: field,
      d: field,
      e: { when: { if: { a: 1 }, rules: { min: 5 } } },
    };
    expect(failures({ b: 1, c: 1, d: 1 }, rules, partial)).toEqual(['a required']);
    expect(failures({ b: 2, c: 1, e: 1 }, rules, partial)).toEqual([]);
  });
});

describeBothPaths('a sibling that is asked for', ({ run }) => {
  it('keeps its own name when an alternative asks', () => {
    const cents = { when: { if: { currency: 'JPY' }, rules: { min: 1 }, otherwise: { min: 100 } } };
    const rules = { currency: text, amount: { label: 'Amount', anyOf: [cents] } };
    const [failure] = run({ amount: 5 }, rules, { partial: true }).failures;
    expect(failure.message).toBe('currency is required');
  });
});

describeBothPaths('a sibling that a condition looks into', ({ output }) => {
  it('runs its functions once, though a function makes them anew', () => {
    let count = 0;
    const rules = {
      note: { requiredIf: (p) => p.order.id !== count },
      order: { fields: () => ({ id: { default: () => ++count } }) },
    };
    expect(output({ order: {} }, rules)).toEqual({ order: { id: 1 } });
  });
});

describeBothPaths('a function inside a sibling that a condition looks into', ({ output }) => {
  const watched = (order) => ({ note: { requiredIf: (p) => !p.order }, order });

  it('answers for each alternative that shares it', () => {
    const shared = { kind: { default: (p) => typeof p.n }, why: { requiredIf: (p) => p.n === 1 } };
    const anyOf = [{ ...integer, coerce: true }, text].map((n) => ({ fields: { n, ...shared } }));
    expect(output({ order: { n: '1' } }, watched({ anyOf })).order).toEqual({
      n: '1',
      kind: 'string',
    });
  });

  it('sees what an earlier layer has transformed', () => {
    const later = schema({ got: { get: (p) => p.n }, given: { default: (p) => p.n } });
    const rules = watched({ fields: { n: { transform: (n) => n + 1 } }, with: later });
    expect(output({ order: { n: 1 } }, rules).order).toEqual({ n: 2, got: 2, given: 2 });
  });

  it('sees the fallback of a field that failed its check', () => {
    const fields = { n: { check: (n) => n < 5, catch: 0 }, copy: { default: (p) => p.n } };
    expect(output({ order: { n: 9 } }, watched({ fields })).order).toEqual({ n: 0, copy: 0 });
  });
});

describeBothPaths('the parent that a function gets', ({ output }) => {
  const name = { trim: true };

  it('is the data itself for a default, if nothing else was changed', () => {
    const data = { name: 'Ada' };
    const seen = new WeakSet([data]);
    expect(output(data, { name, own: { default: (p) => seen.has(p) } }).own).toBe(true);
  });

  it('can be cloned, with every sibling prepared', () => {
    const rules = {
      copy: { default: (p) => structuredClone(p) },
      name,
      id: { default: () => 7 },
      home: { fields: { name } },
    };
    const { copy } = output({ name: ' Ada', home: { name: ' Oslo' }, other: 1 }, rules);
    expect(copy).toEqual({ name: 'Ada', id: 7, home: { name: 'Oslo' }, other: 1 });
  });

  it('can be cloned by a condition', () => {
    const isOslo = (p) => structuredClone(p).home.name === 'Oslo';
    const rules = { home: { fields: { name } }, zip: { when: { if: isOslo, rules: name } } };
    expect(output({ home: { name: ' Oslo' }, zip: ' 1' }, rules).zip).toBe('1');
  });

  it('reaches a default that names no parameter', () => {
    const rules = { name, id: { default: () => 7 }, tag: { default: (...[p]) => p.name + p.id } };
    expect(output({ name: ' Ada' }, rules).tag).toBe('Ada7');
  });

  it('holds one prepared child, however often that is read', () => {
    const rules = {
      home: { fields: { name } },
      same: { default: (p) => p.home === { ...p }.home },
    };
    expect(output({ home: { name: ' Oslo' } }, rules).same).toBe(true);
  });
});
