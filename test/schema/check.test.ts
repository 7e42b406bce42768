import { RuleError } from 'paramguard';
import { expect, it, vi } from 'vitest';
import { describeBothPaths } from '../support/paths.js';

describeBothPaths('check', ({ run, runField, failedRules, failures }) => {
  it.each([[true], [undefined], [[]]])('passes on %j', (answer) => {
    expect(failedRules(1, { check: () => answer })).toEqual([]);
  });

  it.each([false, null, 0, ''])('fails on %j', (answer) => {
    expect(runField(1, { check: () => answer }).failures).toMatchObject([
      { rule: 'check', value: 1, message: 'x is invalid' },
    ]);
  });

  it.each([1, {}])('is a mistake when it returns %j', (answer) => {
    expect(() => runField(1, { check: () => answer })).toThrow(RuleError);
  });

  it('fails with a returned message, used as it is', () => {
    expect(runField(1, { check: () => 'Not {value}' }).failures).toMatchObject([
      { key: 'x', rule: 'check', reason: 'Not {value}', message: 'Not {value}' },
    ]);
  });

  it('fails once for each message of a list, or for the first under `bail`', () => {
    const check = () => ['One', 'Two'];
    expect(runField(1, { check }).messages).toEqual({ x: ['One', 'Two'] });
    expect(runField(1, { check, bail: true }).messages).toEqual({ x: ['One'] });
  });

  it("takes the field's message when it returns false", () => {
    expect(runField(1, { check: () => false, message: 'No' }).messages).toEqual({ x: ['No'] });
  });

  it('is told where it is, in a context that stays true after the call', () => {
    const contexts = [];
    const qty = { check: (_, ctx) => void contexts.push(ctx) };
    const data = { items: [{ qty: 1 }, { qty: 2 }] };
    run(data, { items: { each: { fields: { qty } } } });
    expect(contexts.map(({ key, path, data, root }) => ({ key, path, data, root }))).toEqual([
      { key: 'items[0].qty', path: ['items', 0, 'qty'], data: { qty: 1 }, root: data },
      { key: 'items[1].qty', path: ['items', 1, 'qty'], data: { qty: 2 }, root: data },
    ]);
  });

  it('is given the context, dependencies and signal of the call', () => {
    const options = { context: 'admin', deps: { db: {} }, signal: new AbortController().signal };
    const check = vi.fn();
    runField(1, { check }, options);
    const [, seen] = check.mock.calls[0];
    expect([seen.context].flat()).toEqual(['admin']);
    expect(seen.deps.db).toBe(options.deps.db);
    expect(seen.signal).toBe(options.signal);
  });

  it('adds failures at or below the field with addFailure, even if it returns true', () => {
    function check(_, { addFailure }) {
      addFailure('Here');
      addFailure('Below', ['days', 1]);
      return true;
    }
    expect(runField({ days: [1, 2] }, { check }).failures).toMatchObject([
      { key: 'x', path: ['x'], rule: 'check', message: 'Here' },
      { key: 'x.days[1]', path: ['x', 'days', 1], rule: 'check', message: 'Below' },
    ]);
  });

  it('on $root can blame one field', () => {
    const $root = { check: (_, ctx) => ctx.addFailure('Too early', 'end') };
    expect(failures({ end: 1 }, { $root, end: {} })).toEqual(['end check']);
  });
});
