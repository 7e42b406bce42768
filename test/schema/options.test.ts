import { configure, schema } from 'paramguard';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { describeBothPaths, summarize } from '../support/paths.js';

afterEach(() => {
  configure({ unknown: 'keep', bail: false });
});

describeBothPaths('partial', ({ failures, output }) => {
  const partial = { partial: true };
  const rules = {
    name: { required: true, type: 'string' },
    bio: { presence: true },
    terms: { accepted: true },
    role: { default: 'member' },
    address: { required: true, fields: { city: { required: true }, zip: { default: '0' } } },
  };

  it('lets top-level fields be left out, and gives them no defaults', () => {
    expect(output({}, rules, partial)).toStrictEqual({});
  });

  it('still checks what was sent, null included', () => {
    expect(failures({ name: null, bio: '', terms: false }, rules, partial)).toEqual([
      'name required',
      'bio presence',
      'terms accepted',
    ]);
  });

  it('does not reach nested fields', () => {
    expect(failures({ address: {} }, rules, partial)).toEqual(['address.city required']);
    expect(output({ address: { city: 'Oslo' } }, rules, partial).address.zip).toBe('0');
  });
});

describeBothPaths('processInput and processOutput', ({ run, output }) => {
  const add = (amount) => (data) => ({ n: data.n + amount });
  const double = (data) => ({ n: data.n * 2 });

  it('run before and after the rules', () => {
    const options = { processInput: add(1), processOutput: double };
    const result = run({ n: 1 }, { n: { equals: 2 } }, options);
    expect([result.input, result.output]).toEqual([{ n: 1 }, { n: 4 }]);
  });

  it.each(['processInput', 'processOutput'])('run a list in order: %s', (option) => {
    expect(output({ n: 1 }, { n: {} }, { [option]: [add(1), double] })).toEqual({ n: 4 });
  });

  it('can turn text into data', () => {
    const processInput = (text) => JSON.parse(text);
    expect(output('{"n":1}', { n: { required: true } }, { processInput })).toEqual({ n: 1 });
  });

  it('leave a failed call without output', () => {
    const processOutput = vi.fn();
    expect(run({}, { n: { required: true } }, { processOutput }).ok).toBe(false);
    expect(processOutput).not.toHaveBeenCalled();
  });
});

describeBothPaths('configure', ({ failures, prepare }) => {
  it('sets defaults that a call can override', () => {
    configure({ unknown: 'reject' });
    expect(failures({ b: 1 }, { a: {} })).toEqual(['b unknown']);
    expect(failures({ b: 1 }, { a: {} }, { bail: true })).toEqual(['b unknown']);
    expect(failures({ b: 1 }, { a: {} }, { unknown: undefined })).toEqual(['b unknown']);
    expect(failures({ b: 1 }, { a: {} }, { unknown: 'keep' })).toEqual([]);
  });

  it('adds to earlier defaults', () => {
    configure({ unknown: 'reject' });
    configure({ bail: true });
    expect(failures({ a: 0, b: 1 }, { a: { min: 1, equals: 1 } }).sort()).toEqual([
      'a min',
      'b unknown',
    ]);
  });

  it('reaches rules already in use', () => {
    const run = prepare({ a: {} });
    expect(run({ b: 1 }).ok).toBe(true);
    configure({ unknown: 'reject' });
    expect(run({ b: 1 }).ok).toBe(false);
  });
});

describe('the options of a schema', () => {
  it('beat the defaults, and are beaten by those of a call, for that call only', () => {
    configure({ unknown: 'reject' });
    const stripping = schema({ a: {} }, { unknown: 'strip' });
    expect(stripping.validate({ b: 1 }, { unknown: 'keep' })).toEqual({ b: 1 });
    expect(stripping.validate({ b: 1 })).toEqual({});
  });

  it('are merged with the others one option at a time', () => {
    configure({ bail: true });
    const strict = schema(
      { a: { min: 1, equals: 1 }, c: { required: true } },
      { unknown: 'reject' },
    );
    const result = strict.safeValidate({ a: 0, b: 1 }, { partial: true });
    expect(summarize(result).sort()).toEqual(['a min', 'b unknown']);
  });
});
