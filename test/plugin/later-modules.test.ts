// What the plugin learns after it has compiled a module: from a component, or in the next build.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { context } from 'esbuild';
import paramguard from 'paramguard/plugin';
import { expect, onTestFinished, test } from 'vitest';
import { Build } from '../../src/plugin/build.js';
import { loadTools } from '../../src/plugin/tools.js';
import { useProjects } from './project.js';

const { bundle } = useProjects();

const FILES = {
  'main.js': "import './rules.js'; import './later.vue';",
  'rules.js': `import { schema } from 'paramguard/lite';
    export const ROLES = ['admin'];
    export const user = schema({ role: { includedIn: ROLES } });`,
  'later.vue': '',
};

/** The reports of a build in which a component's code comes last. */
async function reportsWith(component: string, rules = FILES['rules.js']) {
  const files = { ...FILES, 'rules.js': rules };
  const { folder } = await bundle(files, false, { loader: { '.vue': 'js' } });
  const resolve = async (name: string, importer: string) => createRequire(importer).resolve(name);
  const build = new Build({ forms: true, strict: false }, loadTools());
  for (const [file, code] of Object.entries({ ...files, 'later.vue': component })) {
    await build.transform(code, join(folder, file), resolve);
  }
  return build
    .reports()
    .map(({ isError, message }) => `${isError ? 'error' : 'warning'} ${message}`);
}

test.each([
  [
    "import { ROLES } from './rules.js'; ROLES.push('guest');",
    /^error .*later.vue:1:37: `ROLES` is changed/,
  ],
  [
    "import { ROLES } from './rules.js'; show(ROLES);",
    /^warning .*later.vue:1:37: `ROLES` may be changed/,
  ],
  ["import 'paramguard';", /^warning .*rules.js:1:1: this module was built without the date words/],
])('a component that does %s is reported', async (component, report) => {
  expect(await reportsWith(component)).toEqual([expect.stringMatching(report)]);
});

test('an unknown rule is a mistake only if no module adds it', async () => {
  const rules =
    "import { schema } from 'paramguard/lite'; export const s = schema({ n: { even: true } });";
  const adding =
    "import { addValidator } from 'paramguard/lite'; addValidator('even', () => true);";
  expect(await reportsWith(adding, rules)).toEqual([expect.stringMatching(/^warning .*rule even/)]);
  expect(await reportsWith('', rules)).toEqual([
    expect.stringMatching(/^error .*unknown rule "even"/),
  ]);
});

test('a rebuild sees a changed constant, and forgets the earlier reports', async () => {
  const { folder } = await bundle(
    {
      'main.js':
        "import { schema } from 'paramguard'; import { n } from './n.js'; schema({ a: { min: n } }).is({});",
      'n.js': 'export let n = 1;',
    },
    false,
  );
  const builder = await context({
    entryPoints: [join(folder, 'main.js')],
    bundle: true,
    write: false,
    logLevel: 'silent',
    external: ['*/library.cjs'],
    plugins: [paramguard.esbuild()],
  });
  onTestFinished(() => builder.dispose());
  expect((await builder.rebuild()).warnings).toHaveLength(1);
  writeFileSync(join(folder, 'n.js'), 'export const n = 2;');
  const { warnings, outputFiles } = await builder.rebuild();
  expect(warnings).toEqual([]);
  expect(outputFiles[0].text).toContain('compiledSchema');
});
