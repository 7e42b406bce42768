// esbuild makes a chunk for each set of entries that share a file, and Node must resolve, read and
// link every one. If all entries reach all of `paramguard/lite`, that is a single chunk.
// Only the emitter stays apart, so that a bundle which uses nothing else can leave the engine out.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { projectRoot } from './entry-points.js';

const ENTRY = '?entry';

/**
 * An esbuild plugin that puts a module in front of each entry, to import the core. The entry's own
 * file cannot do so: the core imports English, and a circle would change the order of evaluation.
 */
const importingCore = {
  name: 'one-core',
  setup(bundler) {
    bundler.onResolve({ filter: /\.ts$/ }, ({ path, kind, resolveDir }) =>
      kind === 'entry-point' ? { path: resolve(resolveDir, path), suffix: ENTRY } : undefined,
    );
    bundler.onLoad({ filter: /\.ts$/ }, ({ path, suffix }) => {
      if (suffix !== ENTRY) return undefined;
      const file = JSON.stringify(path);
      const hasDefault = /^export default /m.test(readFileSync(path, 'utf8'));
      const passOn = `export * from ${file}; ${hasDefault ? `export { default } from ${file};` : ''}`;
      return { contents: `import 'core:'; ${passOn}` };
    });
    // esbuild would drop a bare import of the file itself, which has no side effects.
    bundler.onResolve({ filter: /^core:$/ }, () => ({ path: 'core', namespace: 'core' }));
    bundler.onLoad({ filter: /^/, namespace: 'core' }, () => ({
      contents: "export * from './src/lite.ts';",
      resolveDir: projectRoot,
    }));
  },
};

const EMITTER_ENTRY = 'stdin.js';

/** Builds with as few chunks as can be. `build` takes esbuild's options and gives the files. */
export async function withOneCore(build) {
  const stdin = { contents: "export * from './src/events/emitter.ts';", resolveDir: projectRoot };
  const files = await build({ stdin, plugins: [importingCore] });
  return files.filter(({ path }) => path !== EMITTER_ENTRY);
}
