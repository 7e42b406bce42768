import { safeValidateAsync, schema, ValidationError } from 'paramguard';
import { toProblem } from 'paramguard/http';
import { describe, expect, it } from 'vitest';
import { describeBothPaths, summarize } from '../support/paths.js';
import { isCompiled } from '../support/project.js';

const deep = (levels, leaf = '1') =>
  JSON.parse(`${'{"c":'.repeat(levels)}${leaf}${'}'.repeat(levels)}`);
const UNLIMITED = { maxDepth: Infinity };

describeBothPaths('comparing data that is deeper than the stack', ({ failures }) => {
  const [one, same, other] = [deep(20_000), deep(20_000), deep(20_000, '2')];

  it('tells whether it is the same', () => {
    const rules = { a: {}, b: { sameAs: 'a' } };
    expect(failures({ a: one, b: same }, rules, UNLIMITED)).toEqual([]);
    expect(failures({ a: one, b: other }, rules, UNLIMITED)).toEqual(['b sameAs']);
  });

  it('tells whether it is distinct', () => {
    const rules = { list: { distinct: true } };
    expect(failures({ list: [one, other] }, rules, UNLIMITED)).toEqual([]);
    expect(failures({ list: [one, other, same] }, rules, UNLIMITED)).toEqual(['list distinct']);
  });

  it.skipIf(isCompiled)('takes such data in the rules too', () => {
    expect(failures({ a: one }, { a: { equals: same } }, UNLIMITED)).toEqual([]);
  });
});

describeBothPaths('a failure as JSON', ({ run, prepare }) => {
  const asJson = (value) => JSON.parse(JSON.stringify(value));
  const a = deep(10_000);

  it.each([
    { type: 'string' },
    { check: () => 'No' },
    { anyOf: [{ type: 'string' }, { check: () => 'No' }] },
  ])('leaves out a value that is too deep, for %o', (rules) => {
    const result = run({ a }, { a: rules });
    const [failure] = result.failures;
    expect(failure.value === a).toBe(true);
    const rebuilt = new ValidationError([{ message: failure.message, key: 'a', value: a }]);
    for (const { failures } of [result, result.error.localize('en'), rebuilt]) {
      const [logged] = asJson(failures);
      expect(logged).toMatchObject({ key: 'a', message: failure.message });
      expect(logged).not.toHaveProperty('value');
    }
    expect(asJson(result).failures).toHaveLength(1);
    expect(asJson(result.error).failures).toHaveLength(1);
    expect(asJson(toProblem(result.error)).errors).toHaveLength(1);
  });

  it('does so once the rules are hot', () => {
    const call = prepare({ a: { type: 'string' } });
    for (let count = 0; count < 1000; count++) call({ a: 1 });
    expect(asJson(call({ a }).failures)[0]).not.toHaveProperty('value');
  });

  it('keeps any other value, and adds no key', () => {
    const [failure] = run({ a: deep(200) }, { a: { type: 'string' } }).failures;
    expect(asJson(failure).value).toEqual(deep(200));
    expect(Object.keys(failure).join()).toBe('key,path,rule,arg,value,reason,message');
  });
});

describe('an async walk, which the stack does not limit', () => {
  it('reports a failure at any depth', async () => {
    const node = schema({ c: { fields: () => node } }, { processInput: async (data) => data });
    const { failures } = await node.safeValidateAsync(deep(5000), UNLIMITED);
    expect(failures.map(({ path, rule }) => [path.length, rule])).toEqual([[5000, 'type']]);
  });

  it('explains alternatives at any depth', async () => {
    const rules = { c: { anyOf: [{ check: async () => false }, { fields: () => rules }] } };
    expect(summarize(await safeValidateAsync(deep(2500), rules, UNLIMITED))).toEqual(['c anyOf']);
  });
});
describeBothPaths('a path with more steps than a function takes arguments', ({ run }) => {
  it('can be given a failure', () => {
    const path = new Array(200_000).fill('c');
    const { failures } = run({ a: 1 }, { a: { check: (_, ctx) => ctx.addFailure('No', path) } });
    expect(failures[0].path).toHaveLength(200_001);
  });
});
