import { format, inspect } from 'node:util';
import {
  guard,
  isValidationError,
  RuleError,
  safeValidate,
  schema,
  ValidationError,
  validate,
} from 'paramguard';
import { describe, expect, it, vi } from 'vitest';
import { describeBothPaths, summarize, thrownBy } from '../support/paths.js';
import { isCompiled } from '../support/project.js';
import { awkwardValues } from '../support/values.js';

describeBothPaths('a failure', ({ run }) => {
  it('is a plain object that says where, what and why', () => {
    const data = { items: [{ qty: 1 }, { qty: 1 }, { qty: 0 }] };
    expect(run(data, { items: { each: { fields: { qty: { min: 1 } } } } }).failures).toStrictEqual([
      {
        key: 'items[2].qty',
        path: ['items', 2, 'qty'],
        rule: 'min',
        arg: 1,
        value: 0,
        reason: 'must be at least 1',
        message: 'items[2].qty must be at least 1',
      },
    ]);
  });
});

describeBothPaths('a ValidationError', ({ run, runField }) => {
  const failed = () =>
    run(
      { n: 0.5, tags: [1, 'a'] },
      { n: { min: 1, isInteger: true }, tags: { each: { type: 'string' } } },
    ).error;

  it('is an Error with the key, rule and value of its first failure', () => {
    expect(failed()).toBeInstanceOf(Error);
    const { name, key, rule, value, truncated } = failed();
    expect([name, key, rule, value, truncated]).toEqual([
      'ValidationError',
      'n',
      'min',
      0.5,
      false,
    ]);
  });

  it('has one line of message for each failure', () => {
    expect(failed().message.split('\n')).toEqual([
      'n must be at least 1',
      'n must be an integer',
      'tags[0] must be a string',
    ]);
  });

  it('has three views of its messages', () => {
    const { messages, fullMessages, byField } = failed();
    const n = ['n must be at least 1', 'n must be an integer'];
    expect(messages).toEqual({
      n: ['must be at least 1', 'must be an integer'],
      tags: { 0: ['must be a string'] },
    });
    expect(fullMessages).toEqual({ n, tags: { 0: ['tags[0] must be a string'] } });
    expect(byField).toEqual({ n, 'tags[0]': ['tags[0] must be a string'] });
  });

  it('shows a failure of the whole input under $root', () => {
    const { messages, byField } = run(1, { a: {} }).error;
    expect(messages).toEqual({ $root: ['must be an object'] });
    expect(byField).toEqual({ $root: ['input must be an object'] });
  });

  it.each([[[[], ['a']]], [[['a'], []]]])(
    "shows a field's own messages under $root when its children have some: %j",
    (subPaths) => {
      function check(_, ctx) {
        for (const subPath of subPaths) ctx.addFailure(subPath.length ? 'Child' : 'Own', subPath);
      }
      expect(runField({}, { check }).error.messages).toEqual({
        x: { $root: ['Own'], a: ['Child'] },
      });
    },
  );

  it('shows its failures, but no submitted value, in JSON and on the console', () => {
    const { error } = run(
      { a: 'private-a', b: { c: 'private-b' } },
      { a: { min: 1 }, b: { min: 1 } },
    );
    const outputs = [
      JSON.stringify(error),
      inspect(error.toJSON(), { depth: null }),
      inspect(error, { depth: null }),
      inspect({ wrapped: new Error('Outer', { cause: error }) }, { depth: null }),
      // What console.dir and the report of an uncaught exception use.
      inspect(error, { depth: null, customInspect: false }),
      format('%s %o %O', error, error, error),
      error.stack,
    ];
    for (const output of outputs) {
      expect(output).toContain('must be at least 1');
      expect(output).not.toContain('private');
    }
  });

  it('can be serialised and printed whatever the value and the argument', () => {
    const errors = [
      ...Object.values(awkwardValues).map((value) => runField(value, { absent: true }).error),
      ...[1n, [1n], new Set([1n])].map((equals) => runField('a', { equals }).error),
    ];
    for (const error of errors) {
      expect(JSON.parse(JSON.stringify(error)).failures).toMatchObject([{ key: 'x' }]);
      expect(inspect(error)).toContain(error.message);
    }
  });
});

describe('the stack of a ValidationError', () => {
  const rules = { a: { required: true } };

  // There, the caller is the tests' own stand-in.
  it.skipIf(isCompiled).each([
    ['validate', () => validate({}, rules)],
    ['validate with a schema', () => validate({}, schema(rules))],
    ['the validate method', () => schema(rules).validate({})],
    ['a guarded function', () => guard(rules, () => 1)({})],
    [
      'the error of a result',
      () => {
        throw safeValidate({}, rules).error;
      },
    ],
  ])('starts at the caller of %s', (_, call) => {
    const lines = thrownBy(call).stack.split('\n');
    expect(lines[0]).toBe('ValidationError: a is required');
    expect(lines[1]).toContain('validation-error.test.ts');
  });
});

describe('new ValidationError', () => {
  it('makes one custom failure of a message', () => {
    const message = 'Nonprofit 4 does not exist';
    const error = new ValidationError(message, { key: 'nonprofitId' });
    expect(error.failures).toMatchObject([
      { key: 'nonprofitId', path: ['nonprofitId'], rule: 'custom', reason: message, message },
    ]);
    expect([error.message, error.key, error.rule]).toEqual([message, 'nonprofitId', 'custom']);
    expect(error.messages).toEqual({ nonprofitId: [message] });
  });

  it.each([
    [undefined, '$root', []],
    [{ key: '$root' }, '$root', []],
    [{ key: 'items[2].qty' }, 'items[2].qty', ['items', 2, 'qty']],
    [{ path: ['items', 2, 'qty'] }, 'items[2].qty', ['items', 2, 'qty']],
  ])('with %j has the key %s', (options, key, path) => {
    expect(new ValidationError('No', options).failures).toMatchObject([{ key, path }]);
  });

  it('takes a rule, a value and a cause', () => {
    const cause = new Error('Duplicate row');
    const error = new ValidationError('Taken', {
      key: 'a',
      rule: 'unique',
      value: 'private',
      cause,
    });
    expect([error.rule, error.value, error.cause]).toEqual(['unique', 'private', cause]);
    expect(JSON.stringify(error) + inspect(error)).not.toContain('private');
    expect('cause' in new ValidationError('Taken')).toBe(false);
  });

  it('takes a list of failures', () => {
    const { failures } = safeValidate({ b: 0 }, { a: { required: true }, b: { min: 1 } });
    const error = new ValidationError(failures, { cause: 'why' });
    expect(error.failures).toEqual(failures);
    expect([error.message, error.cause]).toEqual(['a is required\nb must be at least 1', 'why']);
  });

  it('can be subclassed', () => {
    class NotFound extends ValidationError {}
    expect(new NotFound('No')).toBeInstanceOf(ValidationError);
    expect(new NotFound('No')).toBeInstanceOf(NotFound);
    expect(new ValidationError('No')).not.toBeInstanceOf(NotFound);
  });
});

describe('recognising a ValidationError', () => {
  it.each([
    [new Error('No')],
    [new RuleError('No')],
    [{ name: 'ValidationError', failures: [] }],
    ['ValidationError'],
    [null],
    [undefined],
  ])('is not fooled by %s', (value) => {
    expect([isValidationError(value), value instanceof ValidationError]).toEqual([false, false]);
  });

  it('works across two copies of the package', async () => {
    vi.resetModules();
    const copy = await import('paramguard');
    const foreign = new copy.ValidationError('No', { key: 'a' });
    expect(copy.ValidationError).not.toBe(ValidationError);
    expect([isValidationError(foreign), foreign instanceof ValidationError]).toEqual([true, true]);
    expect(new ValidationError('No')).toBeInstanceOf(copy.ValidationError);

    function check() {
      throw foreign;
    }
    expect(summarize(safeValidate({ x: 1 }, { x: { check } }))).toEqual(['x.a custom']);
  });
});
