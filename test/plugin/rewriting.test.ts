import { join } from 'node:path';
import { expect, test } from 'vitest';
import { projectRoot } from '../../scripts/entry-points.js';
import { Build } from '../../src/plugin/build.js';
import { loadTools } from '../../src/plugin/tools.js';

test('each line keeps its number, for loaders that drop the source map', async () => {
  const code = `import { schema } from 'paramguard';
    export const s = schema(
      { a: { check: () => 'third' } })
      .partial()
      .check(() => 'fifth');`;
  const build = new Build({ forms: true, strict: true }, loadTools());
  const library = async () => join(projectRoot, 'src/index.ts');
  const { output } = await build.transform(code, join(projectRoot, 'rules.js'), library);
  const lines = output?.code.split('\n');
  expect(lines?.[1]).toContain('compiledSchema');
  expect(lines?.[2]).toContain('third');
  expect(lines?.[4]).toContain('fifth');
});
