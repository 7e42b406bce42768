import fc from 'fast-check';
import { scenarioArbitrary } from './data-arbitraries.js';

const oneOf = fc.constantFrom;
const now = new Date('2026-05-27T10:00:00Z');

const condition = oneOf(
  {},
  { a: 2 },
  { b: ['ab', 2, true] },
  { a: [1, 2] },
  (parent) => parent?.a === undefined,
  (parent) => typeof parent?.b === 'string',
);
const layer = oneOf(
  { required: true },
  { min: 2 },
  { default: 2 },
  { trim: true, maxLength: 2 },
  { type: 'integer', coerce: true },
  { fields: { a: { required: true } } },
  { each: { type: 'string' } },
  { check: (value) => value !== 'ab' },
  { transform: (value) => ({ value }) },
  { sensitive: true, equals: 1 },
  { when: { if: { a: 2 }, rules: { absent: true } } },
  { contexts: { admin: { required: true } } },
);
const record = (model, requiredKeys) => fc.record(model, { requiredKeys, noNullPrototype: true });
const when = record({ if: condition, rules: layer, otherwise: layer }, ['if', 'rules']);

const extraKeys = {
  coerce: oneOf(true, true, false),
  requiredIf: condition,
  when: fc.oneof(when, fc.array(when, { minLength: 1, maxLength: 2 })),
  contexts: record({ default: layer, admin: layer }, []),
};

const dateBound = oneOf('now', '18 years ago', '2026-04-01', now, { field: 'a' });
const dateRules = { canBeDate: oneOf(true), before: dateBound, after: dateBound };
const dateTexts = ['2026-05-27', '2026-05-27 10:00', '03/04/2026', 'tomorrow', '2026-02-30', now];
const numberTexts = ['2', ' 4 ', '1,234', '1.234,5', '1.5', '１２', '', 2];
const formatKind = (rule, ...samples) => ({
  type: 'string',
  samples,
  rules: { [rule]: oneOf(true) },
});

/** Values as people type them, in the form of `scalarKinds`. */
const extraKinds = [
  ...['date', 'plainDate', 'string'].map((type) => ({
    type,
    samples: dateTexts,
    rules: dateRules,
  })),
  ...['integer', 'number', 'bigint'].map((type) => ({
    type,
    samples: numberTexts,
    rules: { coerce: oneOf(true), max: oneOf(100) },
  })),
  { type: 'boolean', samples: ['on', 'No', '1', 'maybe'], rules: { coerce: oneOf(true) } },
  formatKind('isEmail', 'a@example.com', 'a@b'),
  formatKind('isUrl', 'https://example.com/a', 'ftp://example.com'),
  formatKind('isUuid', '00000000-0000-0000-0000-000000000000', '0'),
  formatKind('isIp', '192.0.2.1', '2001:db8::1', '256.0.0.0'),
  formatKind('isIsoDate', '2024-02-29', '2026-02-29'),
  formatKind('isIsoDateTime', '2026-05-27T10:00:00Z', '2026-05-27'),
];

const inputOptions = record(
  {
    now: oneOf(now, new Date(0), () => now),
    coerce: oneOf(true, true, false),
    numberLocale: oneOf('en', 'de', 'fr'),
    dateOrder: oneOf('dmy', 'mdy'),
    timeZone: oneOf('Asia/Tokyo', 'America/New_York'),
    context: oneOf('admin', ['default', 'admin'], []),
    locale: oneOf('de', 'de-AT', 'ja'),
  },
  // Without `now`, two calls would read different clocks.
  ['now'],
);

/** The entries of a form that would send this data. */
function entriesOf(value, name) {
  if (value === null || value === undefined) return [];
  if (value instanceof Date) return [[name, value.toISOString()]];
  if (typeof value !== 'object') return [[name, String(value)]];
  return Object.entries(value).flatMap(([key, member]) => {
    const isRepeated = Array.isArray(value) && typeof member !== 'object';
    return entriesOf(member, name === '' ? key : isRepeated ? name : `${name}[${key}]`);
  });
}

function formsOf([first, second]) {
  const formData = new FormData();
  for (const [name, text] of entriesOf(second, '')) formData.append(name, text);
  return [new URLSearchParams(entriesOf(first, '')), formData];
}

/**
 * Scenarios with coercion, dates, formats, conditions and forms. They name the locales `de` and
 * `ja`, which the test adds.
 */
export const inputScenarios = fc
  .tuple(scenarioArbitrary({ extraKeys, extraKinds }), inputOptions)
  .map(([{ rules, options, inputs }, more]) => ({
    rules,
    options: { ...options, ...more },
    inputs: [...inputs, ...formsOf(inputs)],
  }));
