import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { entryPoints, projectRoot } from './entry-points.js';

// esbuild imports chunks that an entry does not use, in case they have side effects. Ours have none.
const BARE_CHUNK_IMPORT = /^import "[./]*(?:chunks\/)?chunk-\w+\.js";\n/gm;

/** In the build for browsers, `x.browser.ts` stands in for `x.ts`. */
const browserFiles = {
  name: 'browser files',
  setup(bundler) {
    bundler.onResolve({ filter: /^\..*\.js$/ }, ({ path, resolveDir }) => {
      const own = join(resolveDir, path.replace(/\.js$/, '.browser.ts'));
      return existsSync(own) ? { path: own } : undefined;
    });
  },
};

/** Writes the JavaScript of every entry point to `outdir`, and again for browsers beneath it. */
export async function bundle(outdir) {
  await bundleWith([], outdir);
  await bundleWith([browserFiles], join(outdir, 'browser'));
}

async function bundleWith(plugins, outdir) {
  const { outputFiles, warnings } = await build({
    absWorkingDir: projectRoot,
    entryPoints: entryPoints().map(({ source }) => source),
    outbase: join(projectRoot, 'src'),
    outdir,
    plugins,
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
  });
  // One of them is a bare import dropped because of `sideEffects`, which would lose code silently.
  if (warnings.length > 0) throw new Error('The bundler gave warnings; see above.');
  for (const { path, text } of outputFiles) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text.replace(BARE_CHUNK_IMPORT, ''));
  }
}
