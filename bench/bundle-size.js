import { execFileSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { projectRoot } from '../scripts/entry-points.js';
import { charge } from './inputs.js';
import * as ours from './shapes/paramguard.js';
import * as zod from './shapes/zod.js';

const callingValidate = (entry) => `import { validate } from '${entry}';
  const rules = (${ours.charge})();
  const check = (input) => validate(input, rules);`;
const usingSchema = (entry) => `import { schema } from '${entry}';
  const check = schema((${ours.charge})()).validate;`;

/** Each defines `check` for the charge. */
const programs = {
  zod: `import * as z from 'zod'; const check = (${zod.charge})().parse;`,
  'lite, validate': callingValidate('paramguard/lite'),
  'lite, schema()': usingSchema('paramguard/lite'),
  'full, validate': callingValidate('paramguard'),
  'full, schema()': usingSchema('paramguard'),
};

async function bundle(program) {
  const contents = `${program}\nconsole.log(check(JSON.parse(process.argv[2])).amount);`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: projectRoot },
    // Otherwise a path alias could lead to src/ and not to what is published.
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    // Size matters in a page, and the package's exports give a page other code than a server.
    platform: 'browser',
    format: 'esm',
    target: 'es2022',
    write: false,
  });
  return outputFiles[0].text;
}

/** Maps each program to its bundle's bytes. Each bundle is run, to show that it is whole. */
export async function measureBundles() {
  const sizes = new Map();
  const args = ['--input-type=module', '-', JSON.stringify(charge(1))];
  for (const [name, program] of Object.entries(programs)) {
    const code = await bundle(program);
    const printed = execFileSync(process.execPath, args, { input: code, encoding: 'utf8' });
    if (!printed.includes(charge(1).amount)) throw new Error(`Bundle '${name}' printed ${printed}`);
    sizes.set(name, {
      minified: Buffer.byteLength(code),
      gzipped: gzipSync(code, { level: 9 }).length,
    });
  }
  return sizes;
}
