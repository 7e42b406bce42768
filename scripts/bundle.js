import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { build } from 'esbuild';
import { INTERNAL_NAMES } from './browser/internal-names.js';
import { phrasesByUse } from './browser/phrases.js';
import { withoutProse } from './browser/prose.js';
import { rewriting } from './browser/rewrite.js';
import { leanRules } from './browser/rules.js';
import { shortNames } from './browser/short-names.js';
import { noShortcuts } from './browser/shortcuts.js';
import { standIns } from './browser/stand-ins.js';
import { asCommonJs, yieldingToEsmInDeno } from './commonjs.js';
import { restoringConstants } from './constants.js';
import { entryPoints, projectRoot } from './entry-points.js';
import { withLazyDates } from './lazy-dates.js';
import { withOneCore } from './one-core.js';
import { withPureDeclarations } from './pure.js';

// esbuild imports chunks that an entry does not use, in case they have side effects. Ours have none.
const BARE_CHUNK_IMPORT = /^import "[./]*(?:chunks\/)?chunk-\w+\.js";\n/gm;

const portable = { plugins: [standIns('portable')] };

/** React Native's Babel preset cannot parse these. */
const forMetro = { supported: { 'class-static-blocks': false } };

const development = { plugins: [standIns('browser', 'portable')] };

const production = {
  plugins: [
    standIns('production', 'browser', 'portable'),
    rewriting(withoutProse, ...leanRules, noShortcuts, phrasesByUse),
  ],
  // `noShortcuts` leaves conditions that are always false.
  logOverride: { 'suspicious-logical-operator': 'silent' },
  mangleCache: shortNames(),
  mangleProps: new RegExp(`^(?:${INTERNAL_NAMES.join('|')})$`),
};

/** Writes the production build for browsers with its prose left in, for tests that quote it. */
export async function bundleWithProse(outdir) {
  const plugins = [
    standIns('browser', 'portable'),
    rewriting(...leanRules, noShortcuts, phrasesByUse),
  ];
  write(await buildWith({ ...production, plugins }), outdir);
}

/** Writes the JavaScript of every entry point to `outdir`, and the other builds beneath it. */
export async function bundle(outdir) {
  const server = await withOneCore((options) => buildWith(options, entryPoints()));
  write(withLazyDates(server), outdir);
  write((await asCommonJs(server)).map(yieldingToEsmInDeno), outdir);
  const withoutGenerator = await buildWith(portable);
  write(withoutGenerator, join(outdir, 'portable'));
  write(await asCommonJs(withoutGenerator, forMetro), join(outdir, 'portable'));
  write(await buildWith(production), join(outdir, 'browser'));
  write(await buildWith(development), join(outdir, 'browser/development'));
}

/** The plugin runs only where bundlers do. */
const runtimeEntries = () =>
  entryPoints().filter(({ specifier }) => specifier !== 'paramguard/plugin');

async function buildWith(options, entries = runtimeEntries()) {
  const outdir = join(projectRoot, 'dist');
  const { outputFiles, warnings } = await build({
    absWorkingDir: projectRoot,
    entryPoints: entries.map(({ source }) => source),
    outbase: join(projectRoot, 'src'),
    outdir,
    bundle: true,
    // Entry points share chunks, so an app holds one copy of the registries.
    splitting: true,
    chunkNames: 'chunks/[name]-[hash]',
    format: 'esm',
    platform: 'neutral',
    target: 'es2022',
    packages: 'external',
    charset: 'utf8',
    logLevel: 'warning',
    write: false,
    ...options,
  });
  // One of them is a bare import dropped because of `sideEffects`, which would lose code silently.
  if (warnings.length > 0) throw new Error('The bundler gave warnings; see above.');
  const withConstants = restoringConstants();
  return outputFiles.map(({ path, text }) => ({
    path: relative(outdir, path),
    text: withPureDeclarations(withConstants(text.replace(BARE_CHUNK_IMPORT, ''))),
  }));
}

function write(files, folder) {
  for (const { path, text } of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}
