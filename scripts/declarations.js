// The types are declared once, as CommonJS, which both kinds of module can import. With two copies,
// a project that has both kinds would see its `CustomRules` in only one of them.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join, posix, relative, sep } from 'node:path';
import { COMMONJS } from './commonjs.js';
import { compilers } from './compilers.js';
import { entryPoints, projectRoot } from './entry-points.js';

/** These refer to vitest, whose types CommonJS cannot import. */
const ESM_ONLY = ['testing/vitest', 'testing/vitest-matchers'];

/** Written by hand, so the compiler does not emit it. */
const AUGMENTABLE = 'validators/augmentable.d.ts';

const sources = join(projectRoot, 'src');

const RELATIVE_IMPORT = /(?<=(?:from |import[ (])['"])(\.[^'"]*)\.js(?=['"])/g;

/** Writes the declarations to `dist`, with a file for each entry that leads ESM to them. */
export function declare(dist) {
  const options = ['--project', projectRoot, '--emitDeclarationOnly'];
  execFileSync(process.execPath, [compilers[7], ...options], { stdio: 'inherit' });
  writeFileSync(join(dist, AUGMENTABLE), augmentable());

  const entries = entryPoints().map(({ source }) => stemOf(relative(sources, source)));
  for (const file of readdirSync(dist, { recursive: true })) {
    if (!file.endsWith('.d.ts')) continue;
    const stem = stemOf(file);
    const text = readFileSync(join(dist, file), 'utf8');
    if (!ESM_ONLY.includes(stem)) {
      mkdirSync(dirname(join(dist, COMMONJS, file)), { recursive: true });
      renameSync(join(dist, file), join(dist, COMMONJS, file));
    }
    if (entries.includes(stem) || ESM_ONLY.includes(stem)) {
      writeFileSync(join(dist, file), forEsm(stem, text));
    }
  }
}

function augmentable() {
  const { version } = JSON.parse(readFileSync(join(projectRoot, 'package.json'), 'utf8'));
  const text = readFileSync(join(sources, AUGMENTABLE), 'utf8');
  return text.replaceAll('__paramguard', `$&_${version.replace(/\W/g, '_')}`);
}

const stemOf = (file) => file.replaceAll(sep, '/').replace(/(?:\.d)?\.ts$/, '');

function forEsm(stem, text) {
  const folder = posix.dirname(stem);
  const pathTo = (target) => {
    const home = ESM_ONLY.includes(target) ? target : posix.join(COMMONJS, target);
    return `${posix.relative(folder, home).replace(/^(?!\.)/, './')}.js`;
  };
  // `export *` leaves out a default export, so a locale's few lines are repeated.
  const isRepeated = ESM_ONLY.includes(stem) || /^export default /m.test(text);
  return isRepeated
    ? text.replace(RELATIVE_IMPORT, (_, path) => pathTo(posix.join(folder, path)))
    : `export * from '${pathTo(stem)}';\n`;
}
