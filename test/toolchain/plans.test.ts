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
