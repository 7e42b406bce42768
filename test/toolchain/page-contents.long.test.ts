// What a page holds of the production build for browsers: all that it can need, and little else.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInThisContext } from 'node:vm';
import { build } from 'esbuild';
import * as library from 'paramguard';
import paramguard from 'paramguard/plugin';
import { beforeAll, describe, expect, test } from 'vitest';
import { scratchPackage } from './scratch.js';

let folder: string;
beforeAll(async () => {
  folder = await scratchPackage();
  return () => rmSync(folder, { recursive: true, force: true });
});

let pages = 0;

/** Not minified, so that what it holds can be told by name. */
async function bundled(program: string, options = {}) {
  const entry = join(folder, `page-${pages++}.js`);
  writeFileSync(entry, program);
  const { outputFiles } = await build({
    entryPoints: [entry],
    tsconfigRaw: {},
    bundle: true,
    minifySyntax: true,
    write: false,
    ...options,
  });
  return outputFiles[0].text;
}

const compiled = (program: string, forms = true) =>
  bundled(program, { plugins: [paramguard.esbuild({ forms, strict: true })] });

const using = (name: string) => `import { ${name} } from 'paramguard/lite'; console.log(${name});`;
const declared = (code: string, names: string[]) =>
  names.filter((name) => new RegExp(`\\b${name}\\d*(?: = |\\()`).test(code));

const ENGINE = ['Engine', 'Draft', 'BUILT_IN_RULES', 'FIELD_KEYS'];
const CHANGES = ['Overrides', 'Catalogue'];

describe.each(['browser', 'node'])('for the %s', (platform) => {
  test('what needs no engine brings none', async () => {
    const names = `setMessage, addLocale, addValidator, events, ValidationError, isValidationError,
      RuleError, defineRules, isBlank, dig, createEmitter, Observable, Service`;
    const code = await bundled(using(names), { platform });
    expect(declared(code, [...ENGINE, ...CHANGES])).toEqual(CHANGES);
  });

  test('the engine alone cannot change its registries', async () => {
    const code = await bundled(using('schema'), { platform });
    expect(declared(code, [...ENGINE, ...CHANGES])).toEqual(ENGINE);
  });

  test('no declaration is kept for its own sake', async () => {
    expect((await bundled(using('isBlank'), { platform })).length).toBeLessThan(1500);
  });
});

const pageOf = (rules: string, before = '') =>
  `import { addLocale, addValidator, schema, setMessage } from 'paramguard';
  ${before}
  const rules = schema({ a: ${rules} });
  globalThis.page = { safeValidate: rules.safeValidate, '~standard': rules['~standard'] };`;

test('a compiled page holds only the rules, phrases and wording that it needs', async () => {
  const rules = `{ fields: {
    name: { type: 'string', minLength: 2, sameAs: 'kind' },
    age: { type: 'integer', min: 1 },
    kind: { includedIn: ['a', 'b'] },
  } }`;
  const code = await compiled(pageOf(rules), false);
  const spared = ['defineRule', 'Fingerprints', 'isDateOn', 'isPlainDate', 'isFile', 'explain'];
  const wording = ['formatDate', 'formatSize', 'formatScaled', 'pluralCategory', 'reviveHint'];
  expect(declared(code, [...ENGINE, ...CHANGES, ...spared, ...wording, 'formatList'])).toEqual([
    'formatList',
  ]);
  expect(code).toContain('must be at least');
  expect(code).not.toMatch(/must be at most|must be a date|must be a URL/);
});

const FIELDS = [
  ...[
    'string',
    'number',
    'integer',
    'bigint',
    'boolean',
    'date',
    'plainDate',
    'plainTime',
    'file',
  ].flatMap((type) => [`{ type: '${type}', nullable: false }`]),
  ...`required absent presence notBlank accepted isInteger isFloat isReference isArray isHash isJson
    isEmail isUrl isUuid isIp isIsoDate isIsoDateTime canBeDate distinct`
    .split(/\s+/)
    .map((rule) => `{ ${rule}: true }`),
  '{ isA: Date }',
  '{ isIp: 4 }',
  "{ distinct: 'b' }",
  '{ requiredIf: () => true }',
  "{ sameAs: 'other' }",
  '{ equals: new Date(0) }',
  "{ equals: 'secret', sensitive: true }",
  "{ includedIn: { One: 'one', Two: 'two' } }",
  '{ includedIn: [new Date(0), 1000] }',
  "{ notIncludedIn: ['x'], sensitive: true }",
  '{ format: /^a/ }',
  '{ min: 1500, max: 2, greaterThan: 7, lessThan: 0, multipleOf: 4, inRange: [8, 9] }',
  "{ type: 'number', min: 1500, max: 2, greaterThan: 7, lessThan: 0, inRange: [8, 9] }",
  "{ min: new Date(9e12), max: '1900-01-01', lessThan: '01/02/1900' }",
  "{ before: new Date(0), after: 'tomorrow' }",
  "{ type: 'integer', min: 500, coerce: { currency: 'EUR', minorUnits: true } }",
  "{ type: 'number', max: 0.01, coerce: { percent: true } }",
  "{ type: 'string', minLength: 50, maxLength: 0, lengthEquals: 51 }",
  '{ minLength: 50, maxLength: 0, lengthEquals: 51, lengthRange: [52, 53] }',
  "{ lengthRange: [50, Infinity], message: 'not {arg} but {value}' }",
  "{ maxSize: 1, mimeType: ['image/*', 'text/csv'] }",
  "{ each: { type: 'integer' }, coerce: { split: ',' } }",
  "{ tuple: [{ type: 'string' }] }",
  '{ keys: { minLength: 2 }, values: { absent: true } }',
  '{ arrayOfHashes: { c: { required: true } } }',
  "{ fields: {}, unknown: 'reject' }",
  "{ anyOf: [{ type: 'boolean' }, { type: 'bigint' }] }",
  '{ anyOf: [{ fields: { b: { equals: 2 } } }, { fields: { b: { equals: 3 } } }] }',
  "{ variants: { by: 'b', cases: { one: {}, two: {} } } }",
  '{ check: () => false }',
];

const TEXTS = [
  ...[
    '',
    'x',
    'secret',
    '1,5',
    '1.234.5',
    '€1.234',
    '$5',
    '5%',
    '9007199254740993',
    '[1]',
    '25:00',
  ],
  ...[
    'example.org',
    'ftp://example.org',
    '2026-02-30',
    '01/02/2026',
    '1 May 26',
    'Monday 1 May 2026',
  ],
  ...['2026-05-27T10:00:00Z', '2026-05-27T10:00:00 02:00', '2026-05-27 10:00 IST'],
];
const VALUES = [undefined, null, 5, [], [1, 1], [{ b: 1 }, { b: 1 }], { b: 1 }, new Date(1e12)];

function formOf(...entries: [string, string | Blob][]) {
  const form = new FormData();
  for (const [name, value] of entries) form.append(name, value);
  return form;
}

const DATA = [
  ...[...TEXTS, ...VALUES, new Blob(['long'])].map((a) => ({ a, other: 1 })),
  'no object',
];

const FORMS = [
  ...TEXTS.map((text) => formOf(['a', text])),
  formOf(['a', '1'], ['a', '2']),
  formOf(['a', '1'], ['a.b', '2']),
];

const wordsOf = (schema, inputs: unknown[]) =>
  inputs.map((input) => [
    schema.safeValidate(input).failures.map(({ message }) => message),
    schema['~standard'].validate(input).issues,
  ]);

function run(code: string) {
  runInThisContext(code);
  return globalThis.page;
}

// A page for each, since any other field could bring what this one lacks.
test.each(FIELDS)('a page of only %s has the words for its failures', async (rules) => {
  const full = library.schema({ a: runInThisContext(`(${rules})`) });
  const [plain, withForms] = await Promise.all(
    [false, true].map((forms) => compiled(pageOf(rules), forms)),
  );
  expect(wordsOf(run(plain), DATA)).toEqual(wordsOf(full, DATA));
  expect(wordsOf(run(withForms), FORMS)).toEqual(wordsOf(full, FORMS));
});

test('a compiled page follows the messages, locales and rules that it adds', async () => {
  const before = `import de from 'paramguard/locales/de';
    addLocale(de);
    setMessage('maxLength', '{label} is over {arg}');
    addValidator('never', () => false, { message: '{label} is not {arg}' });`;
  const rules = "{ includedIn: ['b', 'c'], minLength: 2, maxLength: 0, never: [new Date(0)] }";
  const { safeValidate } = run(await compiled(pageOf(rules, before)));
  expect(safeValidate({ a: 'a' }, { locale: 'de' }).fullMessages.a).toEqual([
    'a muss einer dieser Werte sein: b oder c',
    'a muss mindestens 2 Zeichen lang sein',
    'a is over 0',
    'a is not 1. Januar 1970',
  ]);
});
