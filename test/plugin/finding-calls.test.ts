import { readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { checking, useProjects } from './project.js';

const { bundle, compare, expectCompiled } = useProjects();

const RULES = '{ a: { required: true, minLength: 5 } }';
const RESULT = "export const result = s.safeValidate({ a: 'abc' }).messages;";

describe('a call is compiled', () => {
  test.each([
    ['renamed', `import { schema as make } from 'paramguard/lite'; const s = make(${RULES});`],
    ['on a namespace', `import * as pg from 'paramguard'; const s = pg.schema(${RULES});`],
    ['re-exported', `import { make } from './names'; const s = make(${RULES});`],
    ['through export *', `import { schema } from './all'; const s = schema(${RULES});`],
    ['through both', `import * as all from './all'; const s = all.pg.schema(${RULES});`],
    [
      'after wide characters',
      `import { schema } from 'paramguard'; /* é😀 */ const s = schema(${RULES});`,
    ],
  ])('%s', async (_, code) => {
    const { result } = await expectCompiled({
      'main.ts': `${code} ${RESULT}`,
      'names.ts': "export { schema as make, validate } from 'paramguard';",
      'all.ts': "export * from 'paramguard'; export * as pg from 'paramguard/lite';",
    });
    expect(result).toEqual({ a: ['must be at least 5 characters long'] });
  });

  test.each([
    ['strictSchema', "const s = strictSchema({ a: 'email', b: 'integer?' });"],
    ['with type arguments', `const s = schema<any, any>(${RULES},);`],
    [
      'in a function',
      `const make = () => { const rules = ${RULES}; return schema(rules); }; const s = make();`,
    ],
    ['a chain', `const s = schema(${RULES}).extend({ b: { max: 1 }, c: {} }).omit('c').partial();`],
    [
      'check',
      `const s = (schema({ a: {}, b: {} }) as any).pick('a').check((o) => o.a === 'x' || 'no');`,
    ],
    [
      'from an object of schemas',
      `const all = { one: schema(${RULES}) }; const s = all.one.partial();`,
    ],
    [
      'nested',
      `const inner = schema({ x: { check: (x) => x > 1 || 'low' } }); const s = schema({ c: inner, d: { with: inner } });`,
    ],
    [
      'from a map',
      `const all = new Map([['k', schema(${RULES})]]); const s = all.get('k').partial().omit('a');`,
    ],
    [
      'with other options',
      "const base = schema({ a: { contexts: { edit: { check: () => 'no' } } } }); const s = schema(base, { context: 'edit' });",
    ],
    [
      'inside another and in a callback',
      'const inner = schema({ x: { min: 1 } }); const s = schema({ c: inner, d: { check: (d) => inner.is(d) } });',
    ],
    ['recursive', `const s = schema({ a: { minLength: 5 }, c: { fields: () => s } });`],
  ])('%s', async (_, code) => {
    await expectCompiled({
      'main.ts': checking(code, "{ a: 'abc', b: 7, c: { x: 0, a: 'b' }, d: { x: 1 } }"),
    });
  });

  test.each(['jsx', 'tsx', 'js'])('beside JSX in a .%s file', async (extension) => {
    const code = `const h = (...all) => all; const s = schema(${RULES}); h(<p title={s.is({})} />);`;
    const loader = { '.js': 'jsx' } as const;
    await expectCompiled({ [`main.${extension}`]: checking(code) }, { jsxFactory: 'h', loader });
  });

  test('in a dependency, and derived from it', async () => {
    await expectCompiled({
      'main.js': `import { user } from 'shared'; const s = user.pick('a'); ${RESULT}`,
      'node_modules/shared/package.json':
        '{ "name": "shared", "peerDependencies": { "paramguard": "*" } }',
      'node_modules/shared/index.js': "export * from './user.js';",
      'node_modules/shared/user.js': `import { schema } from 'paramguard'; var user = schema(${RULES}); export { user };`,
    });
  });
});

test('a shadowed name, and a method of something else, are left alone', async () => {
  const { code, warnings } = await compare({
    'main.js': `import { schema } from 'paramguard';
      const call = (schema) => schema(1), other = { pick: (key) => key, rules: 2, events: 3 };
      export const result = [call((n) => n + 1), other.pick('a'), other.rules, other.events];`,
  });
  expect(warnings).toEqual([]);
  expect(code()).not.toContain('compiledSchema');
});

test('minifying drops an unused schema, but not a call on a new one', async () => {
  const { code, result } = await compare(
    {
      'main.js': `import { schema } from 'paramguard';
        const unused = schema({ neverUsed: { required: true } });
        export const result = [];
        schema({ a: { check: (a) => result.push(a) > 0 } }).validate({ a: 1 });`,
    },
    { minify: true },
  );
  expect(result).toEqual([1]);
  expect(code()).not.toContain('neverUsed');
});

test('a directive stays first', async () => {
  const { code } = await bundle({
    'main.js': `'use client'\n${checking(`const s = schema(${RULES});`)}`,
  });
  expect(code()).toMatch(/^("use strict";\n)?"use client";/);
});

test('the main entry is left out once nothing needs it', async () => {
  const { inputs } = await expectCompiled({ 'main.js': checking(`const s = schema(${RULES});`) });
  expect(inputs.join()).toContain('paramguard/dist/lite.js');
  expect(inputs.join()).not.toContain('paramguard/dist/index.js');
});

test('date words follow the whole program, as they do without the plugin', async () => {
  const { result } = await expectCompiled({
    'main.js': "import 'paramguard'; export * from './day.js';",
    'day.js': `import { schema } from 'paramguard/lite';
      export const result = schema({ a: { type: 'date', coerce: true } }).safeValidate({ a: '3 March 2020' }).ok;`,
  });
  expect(result).toBe(true);
});

test('nothing changes where the library is not bundled', async () => {
  const files = { 'main.js': checking(`const s = schema(${RULES});`) };
  const { code } = await bundle(files, {}, { external: ['paramguard'] });
  expect(code()).not.toContain('compiled');
});

test('the source map leads to a callback', async () => {
  const files = {
    'main.ts': checking("const s = schema({\n  a: { check: (a: string) => a === 'marker' },\n});"),
  };
  const { code, folder } = await bundle(files, {}, { sourcemap: true });
  const before = code().split('"marker"')[0].split('\n');
  const map = new SourceMap(JSON.parse(readFileSync(join(folder, 'out.cjs.map'), 'utf8')));
  expect(map.findEntry(before.length - 1, before.at(-1)!.length)).toMatchObject({
    originalSource: 'main.ts',
    originalLine: 2,
    originalColumn: 35,
  });
});
