// What sets the two builds for browsers apart. `build.config.ts` tests what they have in common.
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { INTERNAL_NAMES } from '../../scripts/browser/internal-names.js';
import { scratchPackage } from '../toolchain/scratch.js';

let folder: string;
beforeAll(async () => {
  folder = await scratchPackage();
  return () => rmSync(folder, { recursive: true, force: true });
});

async function bundled(contents: string, conditions: string[] = []) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: folder },
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    conditions,
    write: false,
  });
  return outputFiles[0].text;
}

async function thrownBy(call: string, conditions?: string[]) {
  const program = `import { schema, validate } from 'paramguard/lite';
    try { ${call} } catch (error) { page.thrown = String(error) }`;
  const page = { thrown: undefined };
  runInNewContext(await bundled(program, conditions), { page });
  return page.thrown;
}

test.each([
  [
    'schema({ a: { fields: { b: { requierd: true } } } })',
    'a.b: unknown rule "requierd"',
    'a.b: unknown rule "requierd"; did you mean required?',
  ],
  [
    'validate({}, { a: { minLength: -1 } })',
    'a: minLength does not take -1',
    'a: minLength takes a whole number from 0, not -1',
  ],
  [
    "schema({}, { bail: 'yes' })",
    'option bail does not take "yes"',
    'option bail takes true or false, not "yes"',
  ],
])('%s names its mistake, and explains it in development', async (call, terse, full) => {
  expect(await thrownBy(call)).toBe(`RuleError: ${terse}`);
  expect(await thrownBy(call, ['development'])).toBe(`RuleError: ${full}`);
});

test("the rules' JSON Schema is bundled only with its export", async () => {
  const page = { form: undefined };
  const exporting = await bundled(`import { toJsonSchema } from 'paramguard/json-schema';
    page.form = toJsonSchema({ a: { required: true, type: 'array', distinct: true } })`);
  runInNewContext(exporting, { page });
  expect(page.form).toMatchObject({ properties: { a: { uniqueItems: true } } });

  const validating = await bundled("import { schema } from 'paramguard/lite'; schema({})");
  expect(validating).not.toContain('uniqueItems');
});

test("a page's schema points to toStandardJsonSchema, and carries none of the export", async () => {
  const call = "schema({})['~standard'].jsonSchema.input({ target: 'draft-07' })";
  for (const conditions of [[], ['development']]) {
    expect(await thrownBy(call, conditions)).toMatch(/^RuleError: .*use toStandardJsonSchema/);
    const code = await bundled("export * from 'paramguard'", conditions);
    expect(code).not.toMatch(/\$defs|\$ref|additionalProperties|json-schema\.org|openapi/);
  }

  const page = { form: undefined };
  const program = `import { strictSchema } from 'paramguard/lite';
    import { toStandardJsonSchema } from 'paramguard/json-schema';
    const to = strictSchema({ email: { isEmail: true } }, { meta: { id: 'To' } });
    const described = toStandardJsonSchema(strictSchema({ to }), { style: 'readable' });
    page.form = described['~standard'].jsonSchema.input({ target: 'draft-2020-12' })`;
  runInNewContext(await bundled(program), { page });
  expect(page.form).toMatchObject({
    $defs: { To: { properties: { email: { format: 'email' } } } },
  });
});

test('no shortened property is named in text, where it would not be found', () => {
  const chunks = join(folder, 'dist/browser/chunks');
  const code = readdirSync(chunks).map((file) => readFileSync(join(chunks, file), 'utf8'));
  const isQuoted = (name: string) => code.some((text) => text.includes(`"${name}"`));
  // These are also words in a message, or a value of `holds`.
  expect(INTERNAL_NAMES.filter(isQuoted).sort()).toEqual(['members', 'phrase', 'sibling', 'whole']);
});
