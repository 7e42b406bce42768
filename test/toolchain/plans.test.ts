import { rmSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { runNode, scratchPackage } from './scratch.js';

let folder: string;
beforeAll(async () => {
  folder = await scratchPackage();
});
afterAll(() => rmSync(folder, { recursive: true }));

test.each([
  ['a server generates code', [], true],
  ['a browser makes no attempt', ['--conditions=browser'], false],
])('%s', async (_, flags, generates) => {
  const program = `
    let attempts = 0;
    globalThis.Function = new Proxy(Function, { construct: (real, args) => (attempts++, new real(...args)) });
    const { addValidator, safeValidate, schema } = await import('paramguard');
    const lite = await import('paramguard/lite');
    addValidator('isOdd', (value) => value % 2);
    const rules = { a: { isOdd: true } };
    for (let turn = 0; turn < 1000; turn++) safeValidate({ a: 1 }, rules);
    console.log(lite.schema(rules).is({ a: 1 }), schema(rules).is({ a: 2 }), attempts > 0);`;
  const { stdout } = await runNode([...flags, '--input-type=module', '-e', program], folder);
  expect(stdout.trim()).toBe(`true false ${generates}`);
});

test('a schema earns its code by many calls, or by a few on big data', async () => {
  const program = `
    let attempts = 0;
    globalThis.Function = new Proxy(Function, { construct: (real, args) => (attempts++, new real(...args)) });
    const { schema } = await import('paramguard');
    const callsUntilCode = (length) => {
      const { validate } = schema({ list: { each: { min: 0 } } });
      let calls = 0;
      for (attempts = 0; attempts === 0 && calls < 5000; calls++) validate({ list: Array(length).fill(1) });
      return calls;
    };
    console.log([0, 1000, 10_000].map(callsUntilCode).join());`;
  const { stdout } = await runNode(['--input-type=module', '-e', program], folder);
  expect(stdout.trim()).toBe('1001,5,1');
});
