// What a programmer reads in an editor: the errors, hovers and completions of strict rules.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript-5.9';
import { expect, test } from 'vitest';

const fromHere = (path: string) => fileURLToPath(new URL(path, import.meta.url));
const fileName = fromHere('./edited.ts');
const { config } = ts.readConfigFile(fromHere('../../../tsconfig.json'), ts.sys.readFile);
const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, fromHere('../../..'));

let source = '';
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => ({ ...options, rootDir: undefined }),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [fileName],
  getScriptVersion: (name) => (name === fileName ? source : ''),
  getScriptSnapshot: (name) =>
    ts.ScriptSnapshot.fromString(name === fileName ? source : readFileSync(name, 'utf8')),
});

/** Gives the position of the `^` in the code. */
function write(code: string): number {
  const text = `import { strictSchema } from '../../../src/lite.js';\nimport { z } from 'zod';\n${code}`;
  source = text.replace('^', '');
  return text.indexOf('^');
}

test.each([
  [
    `{ ^requierd: true }`,
    'unknown rule requierd: check its spelling, or declare it in CustomRules',
  ],
  [`{ each: { ^requierd: true, check: (b) => b !== 1 } }`, 'unknown rule requierd'],
  [`{ ^each: 'strnig' }`, `Did you mean '"string"'?`],
  [`{ ^sameAs: 'pasword' }`, 'sameAs names an unknown sibling: pasword'],
  [`{ when: { ^if: { b: 1 }, rules: {} } }`, 'when names an unknown sibling: b'],
  [`{ type: 'string', ^min: 1 }`, 'min is not for text or a list; did you mean minLength?'],
  [`{ type: 'integer', ^default: '1' }`, `'string' is not assignable to type 'Default<number>'`],
  [`{ ^each: z.string() }`, "another library's schema goes under with"],
])('%s is one line, on the mistake', (field, words) => {
  const position = write(`strictSchema({ a: ${field} });`);
  const errors = service.getSemanticDiagnostics(fileName);
  expect(errors.map(({ start }) => start)).toEqual([position]);
  const [line] = ts.flattenDiagnosticMessageText(errors[0]?.messageText, '\n').split('\n');
  expect(line).toContain(words);
});

test.each([
  [`{ a: { ^ } }`, ['optional', 'type', 'minLength', 'fields', 'check']],
  [`{ a: { type: 'string', ^ } }`, ['optional', 'min', 'check']],
  [`{ a: { fields: { b: { ^ } } } }`, ['optional', 'type']],
  [`{ a: '^' }`, ['email', 'string[]?']],
  [`{ a: { type: '^' } }`, ['integer']],
])('%s is completed', (rules, names) => {
  const position = write(`strictSchema(${rules});`);
  const entries = service.getCompletionsAtPosition(fileName, position, {})?.entries ?? [];
  expect(entries.map(({ name }) => name)).toEqual(expect.arrayContaining(names));
});

test('the output is shown as a plain object, in the order written', () => {
  const position = write(`const ^user = strictSchema({ z: 'date?', a: { fields: { b: 'url' } } })
    .extend({ c: 'integer[]' }).validate({});`);
  const shown = ts.displayPartsToString(
    service.getQuickInfoAtPosition(fileName, position)?.displayParts,
  );
  expect(shown.replace(/\s+/g, ' ')).toBe(
    'const user: { z?: Date | undefined; a: { b: string; }; c: number[]; }',
  );
});

test("an exported schema's declaration names no type that the package hides", () => {
  write(`export const a = strictSchema({
      id: 'uuid',
      size: { type: 'string', transform: (text, ctx) => text.length + ctx.key.length },
      either: { anyOf: ['date', { fields: { b: 'string?' } }] },
      root: { fields: { $root: { check: () => true }, c: { includedIn: [1], default: 1 } } },
    });
    export const b = a.extend({ inner: a }).omit('id').partial();`);
  const [declaration] = service.getEmitOutput(fileName, true).outputFiles;
  const imported = [...(declaration?.text.matchAll(/import\("[^"]+"\)\.(\w+)/g) ?? [])];
  expect([...new Set(imported.map(([, name]) => name))].sort()).toEqual([
    'CheckContext',
    'StrictSchema',
  ]);
});
