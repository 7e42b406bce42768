import { existsSync } from 'node:fs';
import { join } from 'node:path';

/** An esbuild plugin by which `x.<suffix>.ts` stands in for `x.ts`. The first suffix found wins. */
export const standIns = (...suffixes) => ({
  name: 'stand-ins',
  setup(bundler) {
    bundler.onResolve({ filter: /^\..*\.js$/ }, ({ path, resolveDir }) => {
      const files = suffixes.map((one) => join(resolveDir, path.replace(/\.js$/, `.${one}.ts`)));
      const found = files.find((file) => existsSync(file));
      return found ? { path: found } : undefined;
    });
  },
});
