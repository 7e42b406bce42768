import { configure, safeValidate, schema } from 'paramguard';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { summarize } from '../support/paths.js';

/** The source text of every attempt to generate code while `action` runs. */
function sourcesGeneratedBy(action, generate = Function) {
  const sources: string[] = [];
  function record(args) {
    sources.push(args.join('\n'));
    return generate(...args);
  }
  vi.stubGlobal(
    'Function',
    new Proxy(Function, {
      construct: (_, args) => record(args),
      apply: (_, _this, args) => record(args),
    }),
  );
  try {
    action();
  } finally {
    vi.unstubAllGlobals();
  }
  return sources;
}

const rules = { amount: { required: true, min: 1 } };

function compileAndUse() {
  const compiled = schema(rules);
  expect(compiled.validate({ amount: 1 })).toEqual({ amount: 1 });
  expect(summarize(compiled.safeValidate({ amount: 0 }))).toEqual(['amount min']);
}

afterEach(() => {
  configure({ codegen: true });
});

describe.skipIf(process.env.CODE_GENERATION === 'forbidden')('generated code', () => {
  it('is made for a schema', () => {
    expect(sourcesGeneratedBy(compileAndUse).join()).toContain('"amount"');
  });

  it('is not made again for each call', () => {
    const compiled = schema(rules);
    const use = () => [{ amount: 1 }, {}].map((data) => compiled.safeValidate(data));
    use();
    expect(sourcesGeneratedBy(use)).toEqual([]);
  });

  it('is not made again for a schema of thousands of objects, or for a context that it lacks', () => {
    const keys = Array.from({ length: 6000 }, (_, at) => `k${at}`);
    const compiled = schema(Object.fromEntries(keys.map((key) => [key, { fields: {} }])));
    const data = Object.fromEntries(keys.map((key) => [key, {}]));
    compiled.validate(data, { context: 'one' });
    expect(sourcesGeneratedBy(() => compiled.validate(data, { context: 'two' }))).toEqual([]);
  });

  it('holds keys only as JSON string literals, and no arguments or messages', () => {
    const key = 'odd"key\n';
    const field = {
      equals: 'MARKER',
      includedIn: ['MARKER'],
      format: /MARKER/,
      default: 'MARKER',
      label: 'MARKER',
      message: 'MARKER',
      description: 'MARKER',
      maxLength: 987654,
    };
    const source = sourcesGeneratedBy(() => schema({ [key]: field }).validate({})).join();
    expect(source).toContain(JSON.stringify(key));
    expect(source.replaceAll(JSON.stringify(key), '')).not.toMatch(/odd|MARKER|987654/);
  });
});

describe('without generated code', () => {
  it('plain rules work', () => {
    expect(sourcesGeneratedBy(() => safeValidate({ amount: 0 }, rules))).toEqual([]);
  });

  it('a schema works under `codegen: false`, making no attempt', () => {
    configure({ codegen: false });
    expect(sourcesGeneratedBy(compileAndUse)).toEqual([]);
  });

  // Last in the file, since the library may remember the refusal.
  it('a schema works where the attempt is refused, and does not keep trying', () => {
    const attempts = sourcesGeneratedBy(compileAndUse, () => {
      throw new EvalError('Code generation from strings disallowed for this context');
    });
    expect(attempts.length).toBeLessThanOrEqual(1);
  });
});
