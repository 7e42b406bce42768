import * as paramguard from 'paramguard';
import { describe } from 'vitest';

/** The failures of a result as `'key rule'`, the shortest form that says where and what. */
export const summarize = (result) => result.failures.map(({ key, rule }) => `${key} ${rule}`);

/** What `action` throws. Fails the test if it returns. */
export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Expected the call to throw, but it returned');
}

function definePath(name, prepare, api) {
  const run = (data, rules, options) => prepare(api, rules)(data, options);
  const runField = (value, rules, options) => run({ x: value }, { x: rules }, options);
  return {
    name,
    /** The same path on the registries of a `createValidator()`. */
    on: (otherApi) => definePath(name, prepare, otherApi),
    /** Binds the rules once, giving `(data, options) => result`. */
    prepare: (rules) => prepare(api, rules),
    /** The result of a safe call. */
    run,
    /** The failures as `'key rule'`. */
    failures: (data, rules, options) => summarize(run(data, rules, options)),
    /** The output of data that is expected to pass; throws its error if it does not. */
    output(data, rules, options) {
      const result = run(data, rules, options);
      if (!result.ok) throw result.error;
      return result.output;
    },
    /** The result for `{ x: value }` against `{ x: rules }`. */
    runField,
    /** The names of the rules that one value fails. */
    failedRules: (value, rules, options) =>
      runField(value, rules, options).failures.map(({ rule }) => rule),
  };
}

export const plain = definePath(
  'plain',
  (api, rules) => (data, options) => api.safeValidate(data, rules, options),
  paramguard,
);

export const compiled = definePath(
  'compiled',
  (api, rules) => {
    const compiledSchema = api.schema(rules);
    return (data, options) => compiledSchema.safeValidate(data, options);
  },
  paramguard,
);

export const paths = [plain, compiled];

/** Declares the same tests for plain rules and for `schema()`, which must never differ. */
export function describeBothPaths(title, defineTests) {
  for (const path of paths) describe(`${title} (${path.name})`, () => defineTests(path));
}

function defineAsyncPath(name, call, api) {
  const run = (data, rules, options) => call(api, data, rules, options);
  return {
    name,
    on: (otherApi) => defineAsyncPath(name, call, otherApi),
    /** The promise of a safe async call. */
    run,
    failures: async (data, rules, options) => summarize(await run(data, rules, options)),
  };
}

export const asyncPaths = [
  defineAsyncPath('plain', (api, ...call) => api.safeValidateAsync(...call), paramguard),
  defineAsyncPath(
    'compiled',
    (api, data, rules, options) => api.schema(rules).safeValidateAsync(data, options),
    paramguard,
  ),
];

/** As {@link describeBothPaths}, for async calls. The second argument is the same path in sync. */
export function describeBothAsyncPaths(title, defineTests) {
  asyncPaths.forEach((path, index) => {
    describe(`${title} (${path.name})`, () => defineTests(path, paths[index]));
  });
}
