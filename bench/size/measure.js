// Bundles each program of pages.js for a browser, and runs the bundle to show that it is whole.
import { deepStrictEqual } from 'node:assert';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInThisContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { projectRoot } from '../../scripts/entry-points.js';
import { aCharge, compiledPages, plainPrograms } from './pages.js';

const folder = join(projectRoot, '.scratch/size');

/** The bundle's bytes, and the `check` that it sets. */
async function bundle(name, program, plugins = []) {
  const entry = join(folder, `${name.replace(/\W+/g, '-')}.js`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(entry, program);
  const { outputFiles } = await build({
    entryPoints: [entry],
    // Otherwise a path alias could lead to src/ and not to what is published.
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    // Size matters in a page, and the package's exports give a page other code than a server.
    platform: 'browser',
    format: 'esm',
    target: 'es2022',
    plugins,
    write: false,
  });
  const [{ text, contents }] = outputFiles;
  runInThisContext(`(() => { 'use strict'; ${text} })()`);
  const size = { minified: contents.length, gzipped: gzipSync(contents, { level: 9 }).length };
  return { size, check: globalThis.check };
}

/** Maps each program that is built without the plugin to its bundle's bytes. */
export async function measureBundles() {
  const sizes = new Map();
  for (const [name, program] of Object.entries(plainPrograms)) {
    const { size, check } = await bundle(name, program);
    deepStrictEqual(check(aCharge).amount, aCharge.amount, `Bundle '${name}' is not whole`);
    sizes.set(name, size);
  }
  return sizes;
}

/** The failures in each case, which must be those of the one field that it names. */
function failuresIn(cases, check, name) {
  return cases.map(({ at, input, fails }) => {
    const failures = check(at, input);
    const fields = [...new Set(failures.map(([field]) => field))];
    deepStrictEqual(fields, fails ? [fails] : [], `Bundle '${name}' is wrong on ${fails}`);
    return failures;
  });
}

/** For each page that is built with the plugin: its `title`, and the gzipped bytes in each library. */
export async function measurePages() {
  const { default: paramguard } = await import('paramguard/plugin');
  const pages = new Map();
  for (const [page, { title, options, programs, cases }] of Object.entries(compiledPages)) {
    const run = async (library, program, plugins) => {
      const name = `${page}, ${library}`;
      const { size, check } = await bundle(name, program, plugins);
      return { bytes: size.gzipped, failures: failuresIn(cases, check, name) };
    };
    const { paramguard: ours, ...peers } = programs;
    const compiled = await run('compiled', ours, [
      paramguard.esbuild({ ...options, strict: true }),
    ]);
    const plain = await run('plain', ours);
    deepStrictEqual(compiled.failures, plain.failures, `The plugin changes the words of '${page}'`);
    const bytes = { compiled: compiled.bytes, plain: plain.bytes };
    for (const [peer, program] of Object.entries(peers))
      bytes[peer] = (await run(peer, program)).bytes;
    pages.set(page, { title, bytes });
  }
  return pages;
}
