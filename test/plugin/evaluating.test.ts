import { describe, expect, test } from 'vitest';
import { checking, useProjects } from './project.js';

const { bundle, expectCompiled, expectFallback } = useProjects();

const withRule = (before: string, rules: string) =>
  checking(`${before}\nconst s = schema({ a: ${rules} });`);

describe('rules may be made of', () => {
  test.each([
    [
      'constants',
      'const N = 2, { M = 3 } = {}, [L] = [N * M + 1];',
      '{ minLength: L, label: `A${N}` }',
    ],
    [
      'enums',
      "enum R { X = 'x', Y = X + 'y' } const enum N { A = 3, B }",
      '{ includedIn: Object.values(R), minLength: N.B }',
    ],
    [
      'assertions',
      "const base = { type: 'string' } as const satisfies object;",
      '{ ...base!, maxLength: <number>1 }',
    ],
    ['definers', 'const rules = defineRules({ x: defineField({ maxLength: 1 }) });', 'rules.x'],
    [
      'a helper',
      'const required = (type, more = {}) => ({ required: true, type, ...more });',
      "required('number')",
    ],
    [
      'fromEntries',
      "const all = Object.fromEntries(['x', 'y'].map((k, i) => [k, { maxLength: i }]));",
      'all.y',
    ],
    [
      'a loop',
      'function make(...ns) { const out = {}; let n = 0; for (const k of ns) { if (!k) continue; out[k] = ++n; } return out; }',
      "make('minLength', '', 'maxLength')",
    ],
    [
      'a switch',
      'function make(k) { switch (k) { case 1: return {}; default: return { maxLength: 1 }; } }',
      'make(2)',
    ],
    ['patterns', 'const digits = String.raw`\\d+`;', "{ format: new RegExp(`^${digits}$`, 'u') }"],
    ['fixed dates', '', "{ after: new Date('2020-01-01') }"],
    [
      'a sorted copy',
      "const L = ['y', 'x']; [...L].sort(); L.map((x) => x).reverse();",
      '{ includedIn: L }',
    ],
    ['a set', "const L = new Set(['x']); console.assert(L.has('x'));", '{ includedIn: [...L] }'],
    [
      'the known part of an object',
      'const config = { max: 1, started: Date.now() }; Math.abs(config.started);',
      '{ maxLength: config.max }',
    ],
    [
      'a list that a helper reads',
      "const L = ['x']; const first = (list) => list[0]; first(L);",
      '{ includedIn: L }',
    ],
    [
      'a frozen list that is passed on',
      "const L = Object.freeze(['x']); globalThis.take?.(L);",
      '{ includedIn: L }',
    ],
    [
      'a readonly list that is passed on',
      "const L = ['x'] as const; globalThis.take?.(L);",
      '{ includedIn: L }',
    ],
    ['a class', 'class Money { static zero = globalThis.zero }', '{ isA: Money }'],
    ['a built-in class', '', '{ isA: URL }'],
    ['a built-in function', '', '{ transform: String, default: Date.now, type: "string" }'],
    [
      "another library's schema",
      "import { z } from 'zod'; const long = z.string().min(5);",
      '{ with: long }',
    ],
    [
      'a callback over a variable',
      'let seen = 0; seen += 1;',
      '{ check: () => typeof window + seen }',
    ],
    [
      'a callback from a helper',
      'const unique = () => { const seen = new Set(); return { check: (a) => `${seen.add(a).size}` }; };',
      'unique()',
    ],
  ])('%s', async (_, before, rules) => {
    await expectCompiled({ 'main.ts': withRule(before, rules) });
  });

  test('other files, found as the bundler finds them', async () => {
    const imports = `import base, { text } from '@/base'; import * as limits from './limits';
      import data, { names } from './data.json'; import { LONGEST } from 'limits';`;
    const rules =
      '{ ...base, ...text(limits.MIN), includedIn: [...names, data.other], maxLength: LONGEST }';
    const { result } = await expectCompiled({
      'main.ts': withRule(imports, rules),
      'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./lib/*"] } } }',
      'lib/base.ts': `export default { required: true };
        export function text(minLength: number) { return { minLength }; }
        export const width = globalThis.innerWidth;`,
      'limits/index.ts': "export * from './min.js';",
      'limits/min.ts': 'export const MIN = 4;',
      'data.json': '{ "names": ["x"], "other": "y" }',
      'node_modules/limits/index.js': "export { LONGEST } from './more.js';",
      'node_modules/limits/more.js': 'export const LONGEST = 2;',
    });
    expect(result[0].a).toHaveLength(3);
  });
});

test('neither the module nor a callback runs in the build', async () => {
  const code =
    'globalThis.ranInBuild = 1; const s = schema({ a: { check: () => (globalThis.ranInBuild = 2) } });';
  expect((await bundle({ 'main.js': checking(code) })).warnings).toEqual([]);
  expect(globalThis).not.toHaveProperty('ranInBuild');
});

describe('a schema is not compiled if it needs', () => {
  test.each([
    ['let n = 1;', 'n', '`n` is a variable'],
    ['var n = 9; n = 1;', 'n', '`n` is a variable'],
    ['', 'Date.now() > 0 ? 1 : 9', '`Date.now()` may give something else'],
    ['', 'new Date().getTime() > 0 ? 1 : 9', '`new Date()` may give'],
    ['', 'new Date(2020, 1, 1) ? 1 : 9', '`new Date(2020, 1, 1)` may give'],
    ['', '`${new Date(0)}` ? 1 : 9', 'may give something else'],
    ['', '[new Date(0)].join() ? 1 : 9', 'may give something else'],
    ['', '(1000).toLocaleString() ? 1 : 9', 'may give something else'],
    ['', 'Math.floor(Math.random())', '`Math.random()` may give'],
    ['', '[0].map(Math.random).length', 'may give something else'],
    ['', 'process.env.NO_SUCH ? 9 : 1', '`process` is only known at run time'],
    ['', "typeof window === 'undefined' ? 1 : 9", '`window` is only known at run time'],
    ['const o = { get n() { return 1; } };', 'o.n', 'may give something else'],
    ['const log = () => { console.assert(true); return 1; };', 'log()', '`console` is only known'],
    [
      'const ids = []; const next = () => ids.push(1);',
      'next()',
      '`ids` is changed by `ids.push(1)`',
    ],
    ['const next = ((n) => () => ++n)(0); next();', 'next()', '`n` is assigned more than once'],
    ['const f = () => 1; f.n = 1;', 'f.n', '`f.n` cannot be worked out'],
    ['const o = { n: 9 }; o.n = 1;', 'o.n', '`o` is changed by `o.n = 1`'],
    ['const o = { n: 9 }; delete o.n;', 'o.n ?? 1', '`o` is changed'],
    ['const o = { n: 9 }; Object.assign(o, { n: 1 });', 'o.n', '`o` is changed'],
    ['const o = { n: 9 }; const same = o; same.n = 1;', 'o.n', '`o` is changed'],
    ['const o = { n: 9 }; const box = { o }; box.o.n = 1;', 'o.n', '`o` is changed'],
    ['const o = { n: 9 }; const box = []; box.push(o); box[0].n = 1;', 'o.n', '`o` is changed'],
    ['const o = { n: 9 }; const set = (x) => { x.n = 1; }; set(o);', 'o.n', '`o` is changed'],
    ['const o = { n: 9 }; const get = () => o; get().n = 1;', 'o.n', '`o` is changed'],
    ['const o = { n: 9 }; [o].forEach((x) => { x.n = 1; });', 'o.n', '`o` is changed'],
    [
      'const o = { n: 9 }; [1].forEach(function () { this.n = 1; }, o);',
      'o.n',
      '`o` may be changed',
    ],
    [
      'const o = { x: { n: 9 } }; for (const [, x] of Object.entries(o)) x.n = 1;',
      'o.x.n',
      '`o` is changed',
    ],
    ['const o = Object.freeze({ x: { n: 9 } }); ({ ...o }).x.n = 1;', 'o.x.n', '`o` is changed'],
    ['const o = [{ n: 9 }]; o.find((x) => x.n).n = 1;', 'o[0].n', '`o` is changed'],
    ['const o = { n: 9, set() { this.n = 1; } }; o.set();', 'o.n', '`o` may be changed'],
    ['const o = { n: 9 }; globalThis.take?.(o);', 'o.n', 'freeze it or declare it `as const`'],
    [
      'const make = () => { const l = []; return { l, add: () => l.push(1) }; }; const { l: list, add } = make(); add();',
      'list.length',
      '`l` is changed',
    ],
  ])('%s %s', async (before, limit, reason) => {
    await expectFallback({ 'main.js': withRule(before, `{ maxLength: ${limit} }`) }, reason);
  });

  test('a parameter', async () => {
    const code =
      'const make = (n) => schema({ a: { maxLength: n } }); const s = make(1).partial();';
    await expectFallback({ 'main.js': checking(code) }, '`n` is a parameter');
  });

  test('a variable behind a fields function', async () => {
    const code = withRule('let n = 1;', '{ fields: () => ({ x: { min: n } }) }');
    await expectFallback({ 'main.js': code }, '`n` is a variable');
  });

  test('a list that a module elsewhere changes', async () => {
    const files = {
      'main.js': "import './setup.js'; export * from './rules.js';",
      'setup.js': "import * as all from './all.js'; all.ROLES.push('abc');",
      'all.js': "export * from './roles.js';",
      'roles.js': "export const ROLES = ['x'];",
      'rules.js': withRule("import { ROLES } from './roles.js';", '{ includedIn: ROLES }'),
    };
    await expectFallback(files, "`ROLES` is changed by `all.ROLES.push('abc')` (setup.js:1:34)");
  });

  test.each([
    "const { ROLES } = all; ROLES.push('abc');",
    "async () => (await import('./roles.js')).ROLES.pop();",
    "() => import('./roles.js').then((roles) => roles.ROLES.pop());",
  ])('a list that is changed by %s', async (code) => {
    const files = {
      'main.js': withRule(
        `import * as all from './roles.js'; ${code}`,
        '{ includedIn: all.ROLES }',
      ),
      'roles.js': "export const ROLES = ['x'];",
    };
    await expectFallback(files, '`ROLES` is changed');
  });

  test('a CommonJS module', async () => {
    const files = {
      'main.js': withRule("import { n } from './n.cjs';", '{ maxLength: n }'),
      'n.cjs': 'exports.n = 1;',
    };
    await expectFallback(files, '`n` comes from a module that cannot be read');
  });

  test.each([
    ['', 'import.meta.env.MAX', '`import.meta` is only known at run time'],
    ['const spin = () => { while (true); };', 'spin()', 'takes too long'],
    ['const deeper = () => deeper();', 'deeper()', 'throws RangeError'],
  ])('%s %s', async (before, limit, reason) => {
    const files = { 'main.js': withRule(before, `{ maxLength: ${limit} }`) };
    const { warnings } = await bundle(files, {}, { format: 'esm' });
    expect(warnings).toEqual([expect.stringContaining(reason)]);
  });
});
