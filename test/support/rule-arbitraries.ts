import fc from 'fast-check';
import { ValidationError } from 'paramguard';
import { oddKeys } from './values.js';

const oneOf = fc.constantFrom;
const mostlyOn = oneOf(true, true, true, false);
const epoch = new Date(0);
const plainKeys = ['a', 'b', 'c', 'd'];

export const keyArbitrary = fc.oneof(
  { arbitrary: oneOf(...plainKeys), weight: 6 },
  { arbitrary: oneOf(...oddKeys), weight: 1 },
);

const numberRules = {
  min: oneOf(0, 1, -5, 1n),
  max: oneOf(4, 100, 100n),
  greaterThan: oneOf(0, -1.5),
  lessThan: oneOf(5, 1000),
  inRange: oneOf([0, 10], [2, 2]),
  multipleOf: oneOf(1, 2, 0.01),
  isFloat: mostlyOn,
};
const lengthRules = {
  minLength: oneOf(0, 1, 2),
  maxLength: oneOf(2, 10),
  lengthRange: oneOf([0, 8], [1, 3]),
  lengthEquals: oneOf(1, 2),
};

/**
 * Kinds of single value: the `type` that names the kind, the rules that suit it, and values that
 * tend to pass them. Drawing a field's rules from one kind is what lets random data pass.
 */
export const scalarKinds = [
  {
    type: 'string',
    samples: ['ab', 'ab', 'abc', ' ab ', 'a😀', '', ' '],
    rules: {
      ...lengthRules,
      notBlank: mostlyOn,
      trim: mostlyOn,
      format: oneOf(/^a/, /b/g, /a/y, '^\\w+$'),
      includedIn: oneOf(['ab', 'abc'], new Set(['ab', ''])),
      notIncludedIn: oneOf(['abc'], new Set([''])),
      equals: oneOf('ab'),
      isA: oneOf(String, [String, Number]),
    },
  },
  {
    type: 'string',
    samples: ['1', '1', '2', ' 4', '007', '1.5'],
    rules: {
      ...numberRules,
      trim: mostlyOn,
      isInteger: mostlyOn,
      isReference: mostlyOn,
      isJson: mostlyOn,
    },
  },
  {
    type: 'integer',
    samples: [2, 2, 4, 1, 0],
    rules: {
      ...numberRules,
      isInteger: mostlyOn,
      isReference: mostlyOn,
      includedIn: oneOf([2, 4], { Two: 2, Four: 4, 2: 'Two', 4: 'Four' }),
    },
  },
  { type: 'number', samples: [2, 2, 1.5, 0.07, -0], rules: { ...numberRules, isA: oneOf(Number) } },
  { type: 'bigint', samples: [2n, 4n, 0n], rules: { min: numberRules.min, max: numberRules.max } },
  {
    type: 'boolean',
    samples: [true, true, false],
    rules: { accepted: mostlyOn, equals: oneOf(true) },
  },
  {
    type: 'date',
    samples: [new Date(1000), epoch],
    rules: { min: oneOf(epoch), lessThan: oneOf(new Date(5000)), isA: oneOf(Date) },
  },
  { type: 'plainDate', samples: ['2024-02-29', '2026-05-27'], rules: { notBlank: mostlyOn } },
  {
    type: 'plainTime',
    samples: ['09:00', '12:30:15', '23:00'],
    rules: {
      min: oneOf('09:00:00', { field: 'a' }),
      before: oneOf('23:00', { field: 'b' }),
      inRange: oneOf(['09:00', '17:00'], ['22:00', '10:00']),
    },
  },
  {
    type: 'file',
    samples: [new File(['ab'], 'a.png', { type: 'image/png' }), new Blob(['abc'])],
    rules: { maxSize: oneOf(2, 1024), mimeType: oneOf('*/*', ['image/*', 'text/csv']) },
  },
  {
    type: 'array',
    samples: [[1, 2], [1, 1], [{ a: 1 }], []],
    rules: { ...lengthRules, isArray: mostlyOn, distinct: oneOf(true, 'a'), equals: oneOf([1, 2]) },
  },
  {
    type: 'object',
    samples: [{ a: 1 }, { a: 1, b: [] }, {}],
    rules: { ...lengthRules, isHash: mostlyOn, includedIn: oneOf([{ a: 1 }]) },
  },
];

const standardSchema = (validate) => ({ '~standard': { version: 1, vendor: 'test', validate } });

/** Keys that suit any field. The functions are pure, so that two runs can be compared. */
const sharedKeys = {
  required: mostlyOn,
  presence: oneOf(true, 'optional'),
  absent: oneOf(false, undefined, true),
  nullable: fc.boolean(),
  omittable: mostlyOn,
  allowBlank: mostlyOn,
  bail: mostlyOn,
  sensitive: mostlyOn,
  sameAs: oneOf(...plainKeys),
  unknown: oneOf('keep', 'strip', 'reject'),
  label: oneOf('Label'),
  description: oneOf('Described'),
  message: oneOf('{label} is wrong', ({ key, path }) => `${key} at depth ${path.length}`),
  messages: oneOf({ required: 'Fill in {key}', min: '{value} is below {arg}' }),
  get: oneOf(
    (parent) => parent?.a,
    () => 2,
  ),
  transform: oneOf(
    (value) => value,
    (value) => [value],
    (value) => typeof value,
  ),
  check: oneOf(
    () => true,
    () => [],
    (value) => value !== 2,
    (value) => (value === 'abc' ? ['first', 'second'] : undefined),
    (value, ctx) => value !== 1 || `${ctx.key}|${ctx.path.length}|${typeof ctx.data?.b}`,
    (value, ctx) => {
      if (Array.isArray(value) && value.length > 1) ctx.addFailure('is one too many', [1]);
    },
    (value) => {
      if (value === 4) throw new ValidationError('Four is taken', { key: 'inner' });
    },
  ),
  with: oneOf(
    standardSchema((value) => ({ value: { wrapped: value } })),
    standardSchema((value) =>
      value === 'ab' ? { issues: [{ message: 'is taken', path: ['inner'] }] } : { value },
    ),
  ),
};

/** Up to `maxLength` entries of a table of arbitraries, in any order. */
function someEntries(table, maxLength) {
  const entries = Object.entries(table).map(([name, arg]) => fc.tuple(fc.constant(name), arg));
  return fc.array(fc.oneof(...entries), { maxLength });
}

/** The kind whose samples suit a generated field, for the data arbitraries. */
export const kindOfField = new WeakMap();

function scalarField(kind, extraKeys) {
  const defaults = oneOf(...kind.samples, () => kind.samples[0]);
  return fc
    .tuple(
      fc.boolean(),
      someEntries(kind.rules, 2),
      someEntries({ ...sharedKeys, ...extraKeys, default: defaults }, 3),
      fc.boolean(),
    )
    .map(([typed, own, shared, reversed]) => {
      const entries = [...(typed ? [['type', kind.type]] : []), ...own, ...shared];
      const field = Object.fromEntries(reversed ? entries.reverse() : entries);
      kindOfField.set(field, kind);
      return field;
    });
}

/**
 * Arbitraries for well-formed rules: `field` for one field, `shape` for an object's fields and
 * `rules` for a whole call. `extraKeys` adds field keys, as `{ name: arbitraryOfItsArgument }`,
 * and `extraKinds` adds to `scalarKinds`.
 */
export function ruleArbitraries(extraKeys = {}, extraKinds = []) {
  const kinds = [...scalarKinds, ...extraKinds];
  const scalar = fc.oneof(...kinds.map((kind) => scalarField(kind, extraKeys)));
  const shapeOf = (field) =>
    fc
      .array(fc.tuple(keyArbitrary, field), { minLength: 1, maxLength: 3 })
      .map((entries) => Object.fromEntries(entries));
  const container = (structure, ownKeys) =>
    fc
      .tuple(structure, someEntries({ ...sharedKeys, ...extraKeys, ...ownKeys }, 2))
      .map(([children, entries]) => ({ ...Object.fromEntries(entries), ...children }));
  const record = (model) => fc.record(model, { noNullPrototype: true });
  const listKeys = { maxLength: lengthRules.maxLength, distinct: mostlyOn, default: oneOf([]) };
  const objectKeys = { type: oneOf('object'), isHash: mostlyOn, default: oneOf({}) };
  const keys = oneOf({ maxLength: 1 }, { format: /^[a-c]/ }, { type: 'string' });

  function containerOf(field) {
    const shape = shapeOf(field);
    const lazyShape = shape.map((fields) => () => fields);
    const cases = record({ card: shape, bank: shape });
    const few = fc.array(field, { minLength: 1, maxLength: 3 });
    return fc.oneof(
      container(record({ fields: shape }), objectKeys),
      container(record({ fields: fc.oneof(shape, lazyShape) }), objectKeys),
      container(record({ each: field }), listKeys),
      container(record({ tuple: few }), listKeys),
      container(record({ arrayOfHashes: shape }), listKeys),
      container(fc.oneof(record({ values: field }), record({ keys, values: field })), objectKeys),
      container(record({ anyOf: few }), {}),
      container(record({ variants: record({ by: fc.constant('kind'), cases }) }), objectKeys),
    );
  }

  const shallow = fc.oneof(scalar, scalar, containerOf(scalar));
  const field = fc.oneof(scalar, containerOf(shallow));
  const shape = shapeOf(field);
  const rootKeys = record({ check: sharedKeys.check, maxLength: lengthRules.maxLength });
  const rules = fc.oneof(
    { arbitrary: shape, weight: 8 },
    {
      arbitrary: fc.tuple(shape, rootKeys).map(([rest, $root]) => ({ ...rest, $root })),
      weight: 1,
    },
    { arbitrary: record({ $root: field }), weight: 1 },
  );
  return { field, shape, rules };
}

/** Call options, most often none or one. `extraOptions` adds more, as `{ name: arbitrary }`. */
export function optionsArbitrary(extraOptions = {}) {
  const options = {
    unknown: oneOf('keep', 'strip', 'reject'),
    bail: mostlyOn,
    abortEarly: mostlyOn,
    partial: mostlyOn,
    maxFailures: oneOf(1, 2, 3),
    maxDepth: oneOf(1, 2, 3),
    processInput: oneOf((data) => data, [(data) => ({ ...data, d: 2 })]),
    processOutput: oneOf((output) => ({ output })),
    ...extraOptions,
  };
  return someEntries(options, 2).map((entries) =>
    entries.length === 0 ? undefined : Object.fromEntries(entries),
  );
}
