import { RuleError, schema } from 'paramguard';
import { expect, it } from 'vitest';
import { describeBothPaths } from '../support/paths.js';

const rules = { id: { type: 'integer' } };

class Query {
  then() {}
}

describeBothPaths('the data', ({ run, failures, output }) => {
  it.each([[Promise.resolve({})], [new Query()]])('must be awaited if it is %o', (data) => {
    expect(() => run(data, rules)).toThrow(RuleError);
    expect(() => run(data, { $root: { required: true } })).toThrow(/await/);
  });

  it('may be a promise if the rules ask for one', () => {
    expect(run(Promise.resolve(), { $root: { isA: Promise } }).ok).toBe(true);
  });

  it('is read by its entries if it is a Map', () => {
    expect(failures(new Map([['id', 'x']]), rules)).toEqual(['id type']);
    expect(
      output(
        new Map([
          ['id', 1],
          [2, 3],
        ]),
        rules,
      ),
    ).toEqual({ id: 1, 2: 3 });
    expect(failures({ a: new Map([['id', 'x']]) }, { a: schema(rules) })).toEqual(['a.id type']);
    expect(failures(new Map([[{}, 1]]), rules)).toEqual(['$root type']);
  });

  it('stays a Map for rules and code that take it as one', () => {
    const map = new Map([['n', 1]]);
    expect(output(map, { $root: { isA: Map, minLength: 1 } })).toBe(map);
    expect(output({ map }, { map: { isA: Map, fields: { size: { min: 1 } } } }).map).toBe(map);
    expect(output(map, { id: { get: (sent) => sent.get('n') } }).id).toBe(1);
    expect(output(map, rules, { processInput: (sent) => ({ id: sent.size }) })).toEqual({ id: 1 });
  });

  it('is read as text, in any letter case, if it is Headers', () => {
    const own = { 'X-Count': { required: true, type: 'integer' } };
    expect(output(new Headers({ 'x-count': '2' }), own)).toEqual({ 'X-Count': 2 });
    const bad = new Headers({ 'x-count': 'two' });
    expect(failures(bad, own)).toEqual(['X-Count type']);
    expect(failures(bad, { $root: { fields: { 'X-Count': rules.id } } })).toEqual(['X-Count type']);
  });

  it.each([
    [new Map()],
    [new Set()],
    [new Headers()],
    [new URLSearchParams()],
    [Promise.resolve()],
  ])('cannot pass unchecked as a nested %o', (a) => {
    expect(failures({ a }, { a: { fields: rules } })).toEqual(['a type']);
    expect(failures({ a }, { a: { values: rules.id } })).toEqual(['a type']);
  });

  it('has a nested Map read under coercion', () => {
    const data = { a: new Map([['id', '1']]) };
    expect(output(data, { a: { coerce: true, fields: rules } })).toEqual({ a: { id: 1 } });
  });

  it('is checked after a processInput that changes it and returns nothing', () => {
    const processInput = (data) => {
      data.id = data.ID;
    };
    expect(failures({ ID: 'x' }, rules, { processInput })).toEqual(['id type']);
    expect(output({ ID: 1 }, rules, { processInput })).toEqual({ ID: 1, id: 1 });
  });

  it.each([undefined, null])('is judged by $root when it is %s', (data) => {
    expect(failures(data, { ...rules, $root: { required: true } })).toEqual(['$root required']);
    expect(output(data, { $root: { absent: true } })).toBe(data);
    expect(output(data, { $root: { required: false, type: 'string' } })).toBe(data);
    expect(output(data, { id: { required: true }, $root: { required: false } })).toBe(data);
    expect(output(data, { ...rules, $root: { check: () => true } })).toEqual({});
  });
});

describeBothPaths("a record's keys", ({ runField, failedRules }) => {
  it.each([
    [{ 1: 100, '-2': 0 }, { type: 'integer' }],
    [{ 1.5: 1 }, { type: 'number', min: 1 }],
    [{ true: 1 }, { type: 'boolean' }],
    [{ 1: 1, a: 2 }, { includedIn: [1, 'a'] }],
  ])('pass as what they spell: %j', (record, keys) => {
    expect(runField(record, { keys }).output.x).toBe(record);
  });

  it.each(['a', '01', '1.0', ' 1', '1.5', ''])('fail as an integer when one is %j', (key) => {
    expect(failedRules({ [key]: 1 }, { keys: { type: 'integer' } })).toEqual(['type']);
  });
});

describeBothPaths('an upload', ({ failedRules }) => {
  it('is no record', () => {
    expect(failedRules(new File(['x'], 'a.exe'), { values: { type: 'boolean' } })).toEqual([
      'type',
    ]);
  });
});
