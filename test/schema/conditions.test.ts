import { createValidator, RuleError, schema } from 'paramguard';
import { expect, it, vi } from 'vitest';
import { describeBothPaths, summarize } from '../support/paths.js';

describeBothPaths('requiredIf', ({ failures, run }) => {
  it.each([
    [{ country: 'US' }, { country: 'US' }, true],
    [{ country: 'US' }, { country: 'US', state: null }, true],
    [{ country: 'US' }, { country: 'US', state: 'NY' }, false],
    [{ country: 'US' }, { country: 'DE' }, false],
    [{ country: 'US' }, {}, false],
    [{ country: ['US', 'CA'] }, { country: 'CA' }, true],
    [{ country: ['US', 'CA'] }, { country: 'DE' }, false],
    [{ country: 'US', ships: true }, { country: 'US', ships: true }, true],
    [{ country: 'US', ships: true }, { country: 'US', ships: false }, false],
    [{ to: { zone: [1] } }, { to: { zone: [1] } }, true],
    [{ qty: 1 }, { qty: '1' }, false],
    [(parent) => parent.qty > 1, { qty: 2 }, true],
    [(parent) => parent.qty > 1, { qty: 1 }, false],
  ])('%o on %j fails: %s', (requiredIf, data, fails) => {
    expect(failures(data, { state: { requiredIf } })).toEqual(fails ? ['state requiredIf'] : []);
  });

  it('says that the field is required', () => {
    const { messages } = run({ a: 1 }, { b: { requiredIf: { a: 1 }, type: 'string' } });
    expect(messages).toEqual({ b: ['is required'] });
  });

  it.each([{ country: 'US' }, ({ country }) => country === 'US'])(
    '%o sees a later sibling prepared, even when another field fails',
    (requiredIf) => {
      const rules = {
        n: { min: 1 },
        state: { requiredIf },
        country: { trim: true, default: 'US' },
      };
      expect(failures({ n: 0, country: ' US ' }, rules)).toEqual(['n min', 'state requiredIf']);
      expect(failures({}, rules)).toEqual(['state requiredIf']);
    },
  );

  it('looks at the nearest parent', () => {
    const rules = { to: { arrayOfHashes: { state: { requiredIf: { country: 'US' } } } } };
    const data = { country: 'US', to: [{ country: 'DE' }, { country: 'US' }] };
    expect(failures(data, rules)).toEqual(['to[1].state requiredIf']);
  });
});

describeBothPaths('when', ({ failures, output }) => {
  it.each([{ plan: 'team' }, { plan: ['team', 'firm'] }, ({ plan }) => plan === 'team'])(
    'chooses rules or otherwise by %o',
    (condition) => {
      const rules = {
        seats: { when: { if: condition, rules: { min: 2 }, otherwise: { max: 1 } } },
      };
      expect(failures({ plan: 'team', seats: 1 }, rules)).toEqual(['seats min']);
      expect(failures({ plan: 'team', seats: 2 }, rules)).toEqual([]);
      expect(failures({ plan: 'solo', seats: 2 }, rules)).toEqual(['seats max']);
      expect(failures({ plan: 'solo', seats: 1 }, rules)).toEqual([]);
    },
  );

  it('adds every layer of a list whose condition is met, after the own rules', () => {
    const when = [
      { if: { a: 1 }, rules: { min: 3 } },
      { if: { a: 2 }, rules: { max: 0 } },
      { if: { b: 1 }, rules: { multipleOf: 2 } },
    ];
    const rules = { x: { when, min: 5 } };
    expect(failures({ a: 1, b: 1, x: 1 }, rules)).toEqual(['x min', 'x min', 'x multipleOf']);
  });

  it('can require, default and trim', () => {
    const under = (rules) => ({ x: { when: { if: { on: true }, rules } } });
    expect(failures({ on: true }, under({ required: true }))).toEqual(['x required']);
    expect(failures({}, under({ required: true }))).toEqual([]);
    expect(output({ on: true }, under({ default: 1 }))).toEqual({ on: true, x: 1 });
    expect(output({ on: true, x: ' a ' }, under({ trim: true }))).toEqual({ on: true, x: 'a' });
  });

  it('merges nested shapes, so that the fields of both are known', () => {
    const when = { if: { on: true }, rules: { fields: { b: { min: 1 } } } };
    const rules = { x: { unknown: 'reject', fields: { a: { min: 1 } }, when } };
    expect(failures({ on: true, x: { a: 0, b: 0 } }, rules)).toEqual(['x.a min', 'x.b min']);
    expect(failures({ x: { a: 1, b: 1 } }, rules)).toEqual(['x.b unknown']);
  });

  it('nests', () => {
    const inner = { when: { if: { b: 1 }, rules: { required: true } } };
    const rules = { x: { when: { if: { a: 1 }, rules: inner } } };
    expect(failures({ a: 1, b: 1 }, rules)).toEqual(['x required']);
    expect(failures({ a: 1 }, rules)).toEqual([]);
    expect(failures({ b: 1 }, rules)).toEqual([]);
  });

  it('asks a condition once', () => {
    const condition = vi.fn(() => true);
    failures({ x: 1 }, { x: { when: { if: condition, rules: { min: 2 } } } });
    expect(condition).toHaveBeenCalledOnce();
  });

  it.each([{ rules: {} }, { if: true, rules: {} }, { if: {}, rules: {}, else: {} }])(
    'refuses %j',
    (when) => expect(() => failures({}, { x: { when } })).toThrow(RuleError),
  );
});

describeBothPaths('contexts', ({ prepare, failures, output }) => {
  const contexts = { default: { max: 1 }, admin: { equals: 9 }, audit: { multipleOf: 2 } };

  it('adds the rules of each context that the call names', () => {
    const run = prepare({ x: { min: 5, contexts } });
    const under = (context) => summarize(run({ x: 3 }, { context }));
    expect(under(undefined)).toEqual(['x min', 'x max']);
    expect(under('admin')).toEqual(['x min', 'x equals']);
    expect(under(['admin', 'audit', 'admin'])).toEqual(['x min', 'x equals', 'x multipleOf']);
    for (const other of ['guest', 'constructor', []]) expect(under(other)).toEqual(['x min']);
    expect(under('default')).toEqual(['x min', 'x max']);
  });

  it('reaches members and nested schemas', () => {
    const rules = { a: { each: { contexts } }, b: { fields: schema({ c: { contexts } }) } };
    const found = failures({ a: [3], b: { c: 3 } }, rules, { context: 'admin' });
    expect(found).toEqual(['a[0] equals', 'b.c equals']);
  });

  it('shows the context to user code', () => {
    const rules = { x: { transform: (_, ctx) => ctx.context } };
    expect(output({ x: 1 }, rules)).toEqual({ x: 'default' });
    expect(output({ x: 1 }, rules, { context: ['a', 'b'] })).toEqual({ x: ['a', 'b'] });
  });
});

describeBothPaths('deps', (path) => {
  const showsDeps = { x: { transform: (_, ctx) => ctx.deps } };

  it('are empty by default', () => {
    expect(path.output({ x: 1 }, showsDeps)).toEqual({ x: {} });
  });

  it("of the call are merged over the schema's and those of configure, for that call only", () => {
    const api = createValidator();
    api.configure({ deps: { a: 'configure', b: 'configure', c: 'configure' } });
    const rules = api.schema(showsDeps, { deps: { b: 'schema', c: 'schema' } });
    const deps = { c: 'call' };
    const merged = { a: 'configure', b: 'schema', c: 'call' };
    const { output } = path.on(api);
    expect(rules.validate({ x: 1 }, { deps }).x).toEqual(merged);
    expect(output({ x: 1 }, rules, { deps }).x).toEqual(merged);
    expect(output({ in: { x: 1 } }, { in: { fields: rules } }, { deps }).in.x).toEqual(merged);
    expect(output({ x: 1 }, rules).x).toEqual({ ...merged, c: 'schema' });
  });

  it('reach checks and custom validators', () => {
    const api = createValidator();
    api.addValidator('isFree', (value, _arg, _data, ctx) => !ctx.deps.taken.has(value));
    const check = (value, ctx) => !ctx.deps.taken.has(value);
    const rules = { a: { isFree: true }, b: { check }, c: { isFree: true, check } };
    const options = { deps: { taken: new Set([1]) } };
    const found = path.on(api).failures({ a: 1, b: 1, c: 2 }, rules, options);
    expect(found).toEqual(['a isFree', 'b check']);
  });
});
