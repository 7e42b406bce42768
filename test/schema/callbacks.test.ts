// Generated code calls user code itself, and must give it all that the nodes would.
import { schema } from 'paramguard';
import { describe, expect, it } from 'vitest';
import { deferredCheck, idle } from '../support/deferred.js';
import { describeBothAsyncPaths, describeBothPaths, summarize } from '../support/paths.js';
import { isCompiled } from '../support/project.js';

describeBothPaths('a check gets its ctx', ({ runField }) => {
  it.each([
    ['as a parameter', (_, ctx) => ctx.key],
    ['as a rest parameter', (...args) => args[1].key],
    ['with a default', (_, ctx = undefined) => ctx.key],
    ['once bound', ((_, ctx) => ctx.key).bind(undefined)],
    [
      'among its arguments',
      function check(_) {
        // biome-ignore lint/complexity/noArguments: this is the spelling under test
        return arguments[1].key;
      },
    ],
    [
      'behind a toString of its own',
      Object.assign((_, { key }) => key, { toString: () => 'v => v' }),
    ],
  ])('%s', (_, check) => {
    expect(runField(1, { check }).failures[0].message).toBe('x');
  });
});

describeBothAsyncPaths('an async call', ({ run }) => {
  it('waits for an earlier check when a later field ends the walk', async () => {
    const { check, calls } = deferredCheck();
    const rules = { a: { fields: { b: { check } } }, c: { min: 1 }, d: { check } };
    const result = run({ a: { b: 1 }, c: 0, d: 2 }, rules, { abortEarly: true });
    await idle();
    calls[0].resolve('is taken');
    expect([summarize(await result), calls.length]).toEqual([['a.b check'], 1]);
  });

  it('checks a member as it is when its turn comes', async () => {
    const { check, calls } = deferredCheck();
    const data = { ids: [1, 2] };
    const result = run(data, { ids: { each: { min: 1, check } } }, { concurrency: 1 });
    data.ids[1] = 0;
    for (let turn = 0; turn < 2; turn++) {
      await idle();
      calls[turn]?.resolve(true);
    }
    expect(summarize(await result)).toEqual(['ids[1] min']);
  });

  it('takes the answer of a promise, not that of a then of its own', async () => {
    const odd = () => Object.assign(Promise.resolve(false), { then: (take) => take(true) });
    const rules = { a: { check: odd }, b: { check: async () => false } };
    expect(summarize(await run({ a: 1, b: 1 }, rules))).toEqual(['a check', 'b check']);
  });

  it('keeps what was made of the members before and after one that waits', async () => {
    const transform = (value) => (value === 'b' ? Promise.resolve('B') : `${value}!`);
    const member = { trim: true, transform };
    const rules = {
      list: { each: member },
      pair: { tuple: [member, member] },
      map: { values: member },
    };
    const data = { list: [' a', 'b', 'c '], pair: ['b', ' c'], map: { x: ' a', y: 'b', z: 'c' } };
    expect((await run(data, rules)).output).toEqual({
      list: ['a!', 'B', 'c!'],
      pair: ['B', 'c!'],
      map: { x: 'a!', y: 'B', z: 'c!' },
    });
  });
});

describe('a tree whose function gives other rules for one node', () => {
  it.skipIf(isCompiled)('has that node changed, and the others as they were', () => {
    let isStray = false;
    const stray = { name: { trim: true } };
    const node = {
      name: {
        check(name) {
          isStray = name === 'before';
        },
      },
      children: { each: { fields: () => (isStray ? stray : node) } },
    };
    const tree = schema(node);
    const leaves = (name) => [{ name: 'a' }, { name }, { name: ' b ' }];
    const dataOf = (name) => ({ children: [{ children: [{ children: leaves(name) }] }] });
    for (let count = 0; count < 500; count++) tree.validate(dataOf('plain'));
    const data = dataOf('before');
    const { children } = tree.validate(data).children[0].children[0];
    expect(children).toEqual([{ name: 'a' }, { name: 'before' }, { name: 'b' }]);
    expect(data).toEqual(dataOf('before'));
  });
});
