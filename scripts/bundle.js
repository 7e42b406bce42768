import { join } from 'node:path';
import { build } from 'esbuild';
import { entryPoints, projectRoot } from './entry-points.js';

/** Writes the JavaScript of every entry point to `outdir`. */
export async function bundle(outdir) {
  const { warnings } = await build({
    absWorkingDir: projectRoot,
    entryPoints: entryPoints().map(({ source }) => source),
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
  });
  // One of them is a bare import dropped because of `sideEffects`, which would lose code silently.
  if (warnings.length > 0) throw new Error('The bundler gave warnings; see above.');
}
