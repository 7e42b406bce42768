// Programs that need a compilation of their own: other libs, other augmentations, or a count.
import { fileURLToPath } from 'node:url';
import ts from 'typescript-5.9';
import { expect, test } from 'vitest';
import { program as benchmarkProgram } from '../../../bench/types/programs.js';

const fromHere = (path) => fileURLToPath(new URL(path, import.meta.url)).replaceAll('\\', '/');
const fileName = fromHere('./program.ts');

/** Checks `source` alone, with neither the DOM's types nor Node's. */
function compile(source: string) {
  const options = {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2023.d.ts'],
    types: [],
    paths: { paramguard: [fromHere('../../../src/lite.ts')] },
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === fileName ? source : ts.sys.readFile(name));
  const program = ts.createProgram([fileName], options, host);
  const errors = program
    .getSemanticDiagnostics(program.getSourceFile(fileName))
    .map((error) => ts.flattenDiagnosticMessageText(error.messageText, '\n'));
  return { errors, instantiations: program.getInstantiationCount() };
}

test('a file has a type where the platform declares no File', () => {
  const { errors } = compile(`
    import { validate } from 'paramguard';
    const { photo } = validate({}, { photo: { required: true, type: 'file' } });
    const size: number = photo.size;
    // @ts-expect-error not any
    photo.width;
  `);
  expect(errors).toEqual([]);
});

test('an entry in CustomRules beats a yielding key of its name', () => {
  const { errors } = compile(`
    import { type InferInput, schema } from 'paramguard';
    declare module 'paramguard' {
      interface CustomRules { catch: number; normalize: boolean; maxSize: string; mimeType: RegExp }
    }
    const own = schema({
      a: { required: true, includedIn: ['x'], catch: 1, normalize: true, maxSize: '5mb', mimeType: /a/ },
    });
    const output: 'x' = own.validate({}).a;
    const input: 'x' = ({} as InferInput<typeof own>).a;
    // @ts-expect-error declared as a string
    schema({ a: { maxSize: 5 } });
    // @ts-expect-error declared as a number
    schema({ a: { catch: 'none' } });
  `);
  expect(errors).toEqual([]);
});

test('a schema of fifteen fields takes few instantiations', () => {
  const count = 20;
  const { errors, instantiations } = compile(benchmarkProgram('schema', count, true));
  expect(errors).toEqual([]);
  expect(instantiations / count).toBeLessThan(6000);
});
